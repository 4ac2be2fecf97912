"""The zones that polygons give to points and to the sides of roads."""
