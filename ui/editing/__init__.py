"""Fixing and accepting findings, and following the edits."""
