"""Errors whose message is one line that a user can act on."""


class ContentError(ValueError):
    """A pack, a library file or a request about them is wrong."""
