"""Times whole processes on a generated county. Each module in `scenarios/` is one thing to time."""
