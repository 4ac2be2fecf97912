"""Decides what each layer is for, which standard the data follows, and what its fields mean."""

from .binding import likely_field
from .recognizer import Recognition, might_have_role, recognize
from .roles import Offered
from .suggestions import likeliest_fields

__all__ = ["Offered", "Recognition", "likeliest_fields", "likely_field", "might_have_role", "recognize"]
