"""The base of every form."""

from typing import Any

from flask_wtf import FlaskForm
from wtforms import Field, SelectMultipleField
from wtforms.widgets import CheckboxInput


class Form(FlaskForm):  # type: ignore[misc]
    """The gate checks the CSRF token of every post, so forms need no field for it."""

    class Meta:
        csrf = False


class CheckboxesField(SelectMultipleField):
    """Any number of the choices, shown as checkboxes."""

    option_widget = CheckboxInput()


def tidy(text: Any) -> Any:
    """A field filter: trims, and closes up runs of spaces."""
    return " ".join(text.split()) if isinstance(text, str) else text


def reject(field: Field, message: str) -> None:
    """Show an error that was found after validation, at its field."""
    field.errors = [*field.errors, message]
