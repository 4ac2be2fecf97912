"""Whether the geometry, the road network and the boundaries are sound."""
