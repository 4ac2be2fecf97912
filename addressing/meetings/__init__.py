"""Where roads touch, cross, overlie and just miss each other, judged with their names, levels and IDs."""
