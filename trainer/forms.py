"""The base of every form."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask_wtf import FlaskForm
from wtforms import Field, SelectMultipleField, ValidationError
from wtforms.widgets import CheckboxInput

from trainer.errors import FieldError

YEARS = range(1940, 2101)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f]")


class Form(FlaskForm):  # type: ignore[misc]
    """The gate checks the CSRF token of every post, so forms need no field for it."""

    class Meta:
        csrf = False

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        """A `FieldError` ends the block and is shown at its field."""
        try:
            yield
        except FieldError as error:
            reject(self[error.field], str(error))


class CheckboxesField(SelectMultipleField):
    """Any number of the choices, shown as checkboxes."""

    option_widget = CheckboxInput()


def tidy(text: Any) -> Any:
    """A field filter for one line of text: trims, and closes up runs of spaces."""
    if not isinstance(text, str):
        return text
    return " ".join(_CONTROL_CHARACTER.sub(" ", unicodedata.normalize("NFC", text)).split())


def plausible_year(_form: object, field: Field) -> None:
    """A validator for dates: typing `26` into a browser's date box gives the year 0026."""
    if field.data and field.data.year not in YEARS:
        raise ValidationError("Check the year.")


def reject(field: Field, message: str) -> None:
    """Show an error that was found after validation, at its field."""
    field.errors = [*field.errors, message]
