"""A data set against its earlier version: which features are the same, and what became of them."""
