"""Turns a file into a roster: one line a person, each with its problems."""

import re
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from question_bank.sheets import Row, Sheet, read_file
from trainer.errors import UserError
from trainer.forms import tidy
from trainer.groups.changes import LONGEST_GROUP_NAME
from trainer.people.models import Role
from trainer.people.names import LONGEST_ID, LONGEST_NAME, USERNAME, USERNAME_RULE, folded
from trainer.rosters import dates
from trainer.rosters.full_names import split_name
from trainer.rosters.headings import Headings, find_headings, refuse_repeats

MOST_PEOPLE = 2000
_DATES = {"hire_date": "hire date", "certification_date": "certification date"}
_NOTHING = {"-", "--", "–", "—", "n/a", "#n/a", "tbd", "pending"}
_ROLES = {role.value: role for role in Role} | {"administrator": Role.ADMIN}
_ROLES |= dict.fromkeys(("student", "dispatcher", "calltaker", "telecommunicator"), Role.TRAINEE)
_NOT_IN_NAMES = re.compile(r"[<>*=@:;|#]")
_ROUNDED_NUMBER = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)


@dataclass
class Line:
    number: int
    details: dict[str, Any] = field(default_factory=dict)
    """Columns of a person. What the row leaves blank is left out."""
    group: str = ""
    problems: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.details['first_name']} {self.details['last_name']}".strip()


@dataclass
class Roster:
    lines: list[Line]
    notes: list[str]
    sheet: str
    sheets: list[str]
    """Every sheet in the file that looks like a roster."""
    day_first: bool
    dates_are_ambiguous: bool


def read_roster(data: bytes, today: date, sheet: str = "", day_first: bool | None = None) -> Roster:
    """`day_first` is used only if the file's own dates do not show their order."""
    rosters = _roster_sheets(data)
    chosen, headings = rosters.get(sheet) or next(iter(rosters.values()))
    refuse_repeats(headings)
    notes = list(chosen.warnings)
    if headings.ignored:
        notes.append(f"Columns not used: {', '.join(headings.ignored)}.")
    rows = _rows_of_people(chosen, headings, notes)

    written = [_text(row, headings, column) for row in rows for column in _DATES]
    order = dates.shown_order(written)
    unclear = [text for text in written if dates.is_ambiguous(text)] if order is None else []
    if order is None:
        # Americans rarely write a date with dots, and those who do put the day first.
        order = any("." in text for text in unclear) if day_first is None else day_first
    if unclear:
        first = "day" if order else "month"
        notes.append(f"A date such as {unclear[0]} can be read two ways. It is read {first} first.")
    lines = [_line(row, headings, order, today) for row in rows]
    return Roster(lines, notes, chosen.name, list(rosters), order, bool(unclear))


def _roster_sheets(data: bytes) -> dict[str, tuple[Sheet, Headings]]:
    sheets = sorted(read_file(data), key=lambda sheet: sheet.hidden)
    found = {each.name: (each, headings) for each in sheets if (headings := find_headings(each))}
    if not found:
        raise UserError(
            "No row of headings was found. Above the people, put “Name”, "
            "or “First name” and “Last name”."
        )
    return found


def _rows_of_people(sheet: Sheet, headings: Headings, notes: list[str]) -> list[Row]:
    rows = []
    for row in sheet.rows:
        if row.number <= headings.row.number or row.texts == headings.row.texts:
            continue
        names = (headings.columns.get(name, -1) for name in ("name", "last_name"))
        if row.hidden or any(row.cell(column).struck_out for column in names):
            how = "hidden" if row.hidden else "struck out"
            notes.append(f"Row {row.number} is {how}, so it is left out.")
        else:
            rows.append(row)
    if not rows:
        raise UserError(f"There are no people below the headings in row {headings.row.number}.")
    if len(rows) > MOST_PEOPLE:
        raise UserError(f"A roster can hold {MOST_PEOPLE:,} people. Split this one.")
    return rows


def _text(row: Row, headings: Headings, meaning: str) -> str:
    text: str = tidy(row.cell(headings.columns.get(meaning, -1)).text)
    return "" if text.lower() in _NOTHING else text


def _line(row: Row, headings: Headings, day_first: bool, today: date) -> Line:
    line = Line(row.number, group=_text(row, headings, "group"))
    if len(line.group) > LONGEST_GROUP_NAME:
        line.problems.append(f"The group's name is over {LONGEST_GROUP_NAME} characters.")
    _read_name(line, row, headings)
    _read_identifiers(line, _text(row, headings, "employee_id"), _text(row, headings, "username"))
    if role := _text(row, headings, "role"):
        if folded(role) in _ROLES:
            line.details["role"] = _ROLES[folded(role)]
        else:
            line.problems.append(f"“{role}” is not a role. Use trainee, supervisor or admin.")
    for column, label in _DATES.items():
        if text := _text(row, headings, column):
            try:
                line.details[column] = dates.read_date(text, day_first=day_first, today=today)
            except ValueError:
                order = "day/month/year" if day_first else "month/day/year"
                line.problems.append(f"The {label} “{text}” is not a date ({order}).")
    return line


def _read_name(line: Line, row: Row, headings: Headings) -> None:
    if len(headings.row.cells) == 1:  # A plain list, whose commas were taken for separators.
        first, last = split_name(tidy(", ".join(row.texts)))
    elif "name" in headings.columns:
        first, last = split_name(_text(row, headings, "name"))
    else:
        first, last = _text(row, headings, "first_name"), _text(row, headings, "last_name")
    line.details.update(first_name=first, last_name=last)
    if 1 < len(headings.row.cells) < len(row.cells):
        line.problems.append(
            f"“{row.texts[-1]}” has no heading above it. Add one, or if a comma in a name "
            "pushed it there, put quotes around the name."
        )
    if not (first and last):
        line.problems.append("A first and a last name are needed.")
    elif not all(map(_could_be_a_name, (first, last))):
        line.problems.append(f"“{line.name}” does not look like a name.")
    elif max(len(first), len(last)) > LONGEST_NAME:
        line.problems.append(f"The name is over {LONGEST_NAME} characters.")
    elif "?" in line.name or "\ufffd" in line.name:
        line.problems.append("A letter was lost from the name. Save the file as XLSX or CSV UTF-8.")


def _could_be_a_name(text: str) -> bool:
    """Not a total, a formula, an email address or leftover markup."""
    return any(map(str.isalpha, text)) and not _NOT_IN_NAMES.search(text)


def _read_identifiers(line: Line, employee_id: str, username: str) -> None:
    # Spreadsheets guard leading zeros as '00123 or ="00123".
    if employee_id := re.sub(r'^="(.*)"$|^\'', r"\1", employee_id):
        line.details["employee_id"] = employee_id
        if len(employee_id) > LONGEST_ID:
            line.problems.append(f"The employee ID is over {LONGEST_ID} characters.")
        elif _ROUNDED_NUMBER.fullmatch(employee_id):
            line.problems.append(f"The ID {employee_id} was rounded. Format the column as text.")
    if username:
        line.details["username"] = username.lower()
        if not USERNAME.match(username.lower()):
            line.problems.append(f"“{username}” cannot be a username. {USERNAME_RULE}")
