"""Whether the layers and fields are the ones that the standard asks for."""
