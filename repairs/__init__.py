"""How a fault is mended: ranges, splits, flips, values, areas and new IDs."""
