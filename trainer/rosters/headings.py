"""Finds a roster's row of headings, and what each column holds."""

import re
from dataclasses import dataclass

from question_bank.sheets import Row, Sheet, column_name
from trainer.errors import UserError
from trainer.people.names import folded

_PERSON = "(employee|emp|trainee|student|staff|dispatcher|member|personnel)"
_NUMBER = "(id|number|num|no)"
# Matched against the folded heading. Where two columns fit, the earlier pattern wins.
_PATTERNS = {
    "first_name": [f"{_PERSON}?(legal)?(first|given|f)names?", "first|given|forename|namefirst"],
    "last_name": [f"{_PERSON}?(legal)?(last|family|l|sur)name", "last|namelast"],
    "name": [f"{_PERSON}?(full|legal)?names?(lastfirst|firstlast)?", f"{_PERSON}|lastfirst"],
    "employee_id": [f"{_PERSON}{_NUMBER}+|eid", f"id{_NUMBER}?", f"(badge|payroll){_NUMBER}*"],
    "username": ["username|login(name|id)?|logon|userid|user"],
    "role": ["role|accesslevel"],
    "hire_date": ["hire(d|date|don)?|dateof(hire)|datehired|doh", "start(ed|date)|datestarted"],
    "certification_date": [
        "cert(ification|ified)?(date|on)|certified|date(of)?cert(ification|ified)"
    ],
    "group": ["group(name)?", "(academy)?class|academy|cohort", "shift|team|squad|watch"],
}
_ROWS_SEARCHED = 30


@dataclass(frozen=True)
class Headings:
    row: Row
    columns: dict[str, int]

    @property
    def ignored(self) -> list[str]:
        used = self.columns.values()
        return [text for column, text in enumerate(self.row.texts) if text and column not in used]


def find_headings(sheet: Sheet) -> Headings | None:
    """The row that names the most columns, a name among them. A title may stand above it."""
    rows = [Headings(row, _columns(row)) for row in sheet.rows[:_ROWS_SEARCHED]]
    named = [
        headings
        for headings in rows
        if "name" in headings.columns or {"first_name", "last_name"} <= headings.columns.keys()
    ]
    return max(named, key=lambda headings: len(headings.columns), default=None)


def refuse_repeats(headings: Headings) -> None:
    texts = [_key(text) for text in headings.row.texts]
    for column in headings.columns.values():
        if texts.count(texts[column]) > 1:
            again = texts.index(texts[column], column + 1)
            raise UserError(
                f"Row {headings.row.number}: columns {column_name(column)} and "
                f"{column_name(again)} have the same heading. Rename or remove one."
            )


def _columns(row: Row) -> dict[str, int]:
    keys = [_key(text) for text in row.texts]
    columns = {}
    for meaning, patterns in _PATTERNS.items():
        fits = (at for each in patterns for at, key in enumerate(keys) if re.fullmatch(each, key))
        if (column := next(fits, None)) is not None:
            columns[meaning] = column
    if {"first_name", "last_name"} <= columns.keys():
        columns.pop("name", None)
    return columns


def _key(heading: str) -> str:
    """Without any note in parentheses, as in `Hire date (MM/DD/YYYY)`."""
    key = folded(re.sub(r"\((?!(first|last)\)).*", "", heading.lower()).replace("#", "no"))
    return key[:40]
