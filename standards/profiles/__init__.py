"""The standards as data, and users' profiles on top of them. `docs/profiles.md` describes the format."""

from .builtin import AUTO, FIRST_STANDARDS, LOCAL, PROFILE_NAMES, load_profile, standard_names
from .user import Overlay, dump_user_profile, load_profile_file, parse_overlay, parse_profile, read_overlay

__all__ = [
    "AUTO",
    "FIRST_STANDARDS",
    "LOCAL",
    "PROFILE_NAMES",
    "Overlay",
    "dump_user_profile",
    "load_profile",
    "load_profile_file",
    "parse_overlay",
    "parse_profile",
    "read_overlay",
    "standard_names",
]
