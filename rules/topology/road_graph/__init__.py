"""Where roads touch, cross, overlie and just miss each other: worked out once for the rules that report it."""
