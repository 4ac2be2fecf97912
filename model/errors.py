"""The failures that a user can cause, and so can mend."""


class InputError(Exception):
    """An input or output cannot be used. The message names the cause and is shown as it is."""


class CanceledError(Exception):
    """The user stopped the run."""


class NothingRecognizedError(InputError):
    """None of the layers has a role."""
