"""Files and loaded layers, read into tables."""
