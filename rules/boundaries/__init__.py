"""The geometry behind the boundary rules and the tools that work from boundaries."""
