"""Makes a profile from a state's template."""
