"""What changed since an earlier version, as lists and trends."""
