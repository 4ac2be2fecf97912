"""Whether all that was given could be read and understood. These rules join every check."""
