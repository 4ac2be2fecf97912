"""Whether the ranges, the address points and the telephone records agree."""
