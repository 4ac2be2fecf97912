"""From one schema to another: templates, conversion and submissions. `docs/converting.md` describes them."""
