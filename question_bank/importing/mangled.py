"""Codes that a spreadsheet has turned into dates or numbers.

A code is repaired only where the rest of the table leaves one reading. Otherwise the finding
suggests a reading and the row waits for the user's correction.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.importing import mpds
from question_bank.importing.shapes import share
from question_bank.importing.table import Cause
from question_bank.sheets import Cell

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_MONTH = "|".join(_MONTHS)
_YEAR = r"(?P<year>(?:19|20)\d\d)"
_TIME = r"(?:[ T]\d\d?:\d\d(?::\d\d)?(?: [AP]M)?)?"
_DATES = [
    re.compile(pattern, re.A)
    for pattern in (
        rf"{_YEAR}-(?P<month>\d\d)-(?P<day>\d\d){_TIME}",
        rf"(?P<month>\d\d?)/(?P<day>\d\d?)/{_YEAR}{_TIME}",
        rf"(?P<day>\d\d?)\.(?P<month>\d\d?)\.{_YEAR}{_TIME}",
        rf"(?P<day>\d\d?)[- ](?P<month>{_MONTH})(?:[- ]\d\d(?:\d\d)?)?",
        rf"(?P<month>{_MONTH})[- ](?P<day>\d\d?)",
    )
]
_DASHED = re.compile(r"(\d\d?)-(\d\d?)(?!\d)", re.A)
_SCIENTIFIC = re.compile(r"\d(\.\d+)?E\+\d+", re.I)
_ERROR = re.compile(r"#(NAME\?|VALUE!|REF!|DIV/0!|NUM!|NULL!|N/A|#{2,})")
_RETYPE = "The row is not imported. Give its real code, or format the column as text and retype it."


@dataclass(frozen=True)
class Verdict:
    """The code to import (empty to leave the row out), and what to tell the user."""

    code: str
    cause: Cause | None = None
    message: str = ""
    suggestion: str = ""


def is_error(text: str) -> bool:
    return bool(_ERROR.fullmatch(text))


def _date_parts(text: str) -> tuple[int, int] | None:
    """The two numbers that were typed. 10-50 has no day 50, so it became October 1950."""
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)
    if not match:
        return None
    month, day, year = match["month"], int(match["day"]), int(match.groupdict().get("year", 0))
    if day == 1 and year and year % 100 > 30:
        day = year % 100
    return (_MONTHS.index(month) + 1 if month in _MONTHS else int(month)), day


class CodeColumn:
    """A table's codes, as evidence of what a mangled one was."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        texts = [cell.text for cell in cells]
        dashed = [m for text in texts if not _date_parts(text) and (m := _DASHED.match(text))]
        dates = list(filter(None, map(_date_parts, texts)))
        self._series = {int(m[1]) for m in dashed} | {month for month, day in dates if day > 31}
        self._padded = {m[2][0] == "0" for m in dashed if int(m[2]) < 10}
        self._mostly_dashed = len(dashed) > 0.6 * len(texts)
        self._has_decimals = any(re.fullmatch(r"\d+\.\d*[1-9]\d*", text) for text in texts)
        self._zero_widths = {len(text) for text in texts if re.fullmatch(r"0\d+", text)}
        self._lettered = share([re.fullmatch(r"\d+[A-Z]\d+[A-Z]?", t) for t in texts]) > 0.6

    def judge(self, cell: Cell) -> Verdict:
        text = cell.text
        if parts := _date_parts(text):
            return self._from_date(text, *parts)
        if cell.was_date or is_error(text) or _SCIENTIFIC.fullmatch(text):
            what = "a time" if cell.was_date else "an error" if is_error(text) else "a number"
            message = f'A spreadsheet turned this code into {what}, "{text}". {_RETYPE}'
            return Verdict("", Cause.MANGLED, message)
        if re.fullmatch(r"'[^']+", text):
            message = f"{text} was read as {text[1:]}: the apostrophe only marks it as text."
            return Verdict(text[1:], Cause.REPAIRED, message)
        if re.fullmatch(r"\d+\.0", text) and not self._has_decimals:
            message = f"{text} was read as {text[:-2]}: an export wrote the code as a decimal."
            return Verdict(text[:-2], Cause.REPAIRED, message)
        return self._doubt(text) if text.isascii() and text.isdigit() else Verdict(text)

    def _from_date(self, text: str, month: int, day: int) -> Verdict:
        if month not in self._series and day in self._series and month <= 31:
            month, day, sure = day, month, False
        else:
            sure = day > 31 or (month in self._series and (day == month or day not in self._series))
        sure = sure and (day >= 10 or len(self._padded) == 1)
        code = f"{month}-{day:02}" if self._padded == {True} else f"{month}-{day}"
        said = f'A spreadsheet turned this code into a date, "{text}".'
        if sure:
            return Verdict(code, Cause.REPAIRED, f"{said} It was restored to {code}.")
        return Verdict("", Cause.MANGLED, f"{said} It may have been {code}. {_RETYPE}", code)

    def _doubt(self, number: str) -> Verdict:
        """A plain number is kept, but queried where the other codes suggest that it is damaged."""
        suggestion = ""
        if len(self._zero_widths) == 1 and len(number) < min(self._zero_widths):
            suggestion = number.zfill(min(self._zero_widths))
            why = f"may have lost its leading zeros ({suggestion})"
        elif self._lettered and number.endswith("0"):
            why = "may be a code such as 9E01 that a spreadsheet read as a number"
        elif self._mostly_dashed and len(number) == 5 and "36526" <= number <= "55000":
            why = "may be a code such as 11-7 that a spreadsheet read as a date's serial number"
        else:
            return Verdict(number)
        return Verdict(number, Cause.DOUBTFUL, f"{number} is kept, but {why}.", suggestion)


def judge_echo(text: str, before: int | None, after: int | None) -> Verdict | None:
    """A number among MPDS codes, given the protocols of the codes around it.

    A small number may be the protocol's own number in a title, so it is repaired only when it
    stands among that protocol's codes.
    """
    readings = mpds.echo_readings(text)
    if not readings:
        return None
    code, value = readings[0], float(text.replace(",", ""))
    said = f'A spreadsheet turned this code into a number, "{text}".'
    among = before == mpds.protocol_of(code) and (after != value or before == value)
    if len(readings) == 1 and (value >= 50 or among or "E" in text.upper()):
        return Verdict(code, Cause.REPAIRED, f"{said} It was restored to {code}.")
    message = f'"{text}" may be a title, or {code} that a spreadsheet read as a number. {_RETYPE}'
    return Verdict("", Cause.MANGLED, message, code)
