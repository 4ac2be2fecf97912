"""The roads as strands and edges: worked out once for the rules about the network."""
