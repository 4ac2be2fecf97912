"""Street names, address numbers and ranges, and the matching of addresses to roads."""
