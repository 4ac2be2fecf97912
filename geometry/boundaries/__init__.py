"""What polygons cover, and where roads cross their edges."""
