"""The error that a person, not a programmer, can put right."""


class UserError(Exception):
    """Its message is shown as it stands: one line in a terminal, or a page in a browser."""
