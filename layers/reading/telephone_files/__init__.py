"""Reads an MSAG or an ALI extract as a telephone company sends it. Only the addresses leave this package."""

from .reading import read_telephone_file

__all__ = ["read_telephone_file"]
