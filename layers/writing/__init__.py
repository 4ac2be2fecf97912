"""Tables, written to files."""
