"""Whether the values and IDs are legal."""
