"""Fixes, made in the edit buffer or on a copy."""
