"""The checks, the engine that runs them, and the standards that tune them."""
