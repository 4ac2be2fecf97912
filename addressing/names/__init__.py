"""The parts of street names and addresses, and the ways in which they are written."""
