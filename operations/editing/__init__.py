"""Tools that fill in one layer's IDs, parity or name parts. `docs/editing-tools.md` describes them."""
