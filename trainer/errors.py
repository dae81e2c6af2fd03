"""The error that a person, not a programmer, can put right."""


class UserError(Exception):
    """Its message is shown as it stands: one line in a terminal, or a page in a browser."""


class FieldError(UserError):
    """The fault lies in one value, so a form can show the message at that field."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field
