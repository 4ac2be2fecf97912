"""Lines, the road network, polygons and their coverage. Nothing here knows a street name."""
