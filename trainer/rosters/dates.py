"""Reads a date however a roster spells it."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from trainer.forms import YEARS

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*")
_TIME = re.compile(r"(t|,? +(at +)?)\d{1,2}:\d\d.*")
_PART = re.compile(r"(\d+)(?:st|nd|rd|th)?|(?!of\b)(?<![a-z])([a-z]+)", re.ASCII)
_SPREADSHEET_DAY = re.compile(r"([1-7]\d{4})([.,]\d+)?", re.ASCII)
_SPREADSHEET_EPOCH = date(1899, 12, 30)


def read_date(text: str, *, day_first: bool, today: date) -> date:
    """`day_first` settles 01/02/2024. Raises ValueError unless `text` is a whole, real date."""
    if days := _SPREADSHEET_DAY.fullmatch(text):
        result = _SPREADSHEET_EPOCH + timedelta(days=int(days[1]))
    else:
        year, month, day = _year_month_day(_parts(text), day_first)
        result = date(_full_year(year, today), _month(month), int(day[:3]))
    if result.year not in YEARS:
        raise ValueError(text)
    return result


def shown_order(texts: Iterable[str]) -> bool | None:
    """Whether these dates put the day first, or None if none of them shows."""
    for first, second in filter(None, map(_day_and_month, texts)):
        if min(first, second) <= 12 < max(first, second):
            return first > 12
    return None


def is_ambiguous(text: str) -> bool:
    pair = _day_and_month(text)
    return pair is not None and pair[0] != pair[1] and max(pair) <= 12


def _parts(text: str) -> list[str]:
    text = _TIME.sub("", _WEEKDAY.sub("", text.lower()))
    if re.fullmatch(r"(19|20)\d{6}", text):
        return [text[:4], text[4:6], text[6:]]
    return [number or word for number, word in _PART.findall(text)]


def _day_and_month(text: str) -> tuple[int, int] | None:
    """The first two numbers of an all-numeric date that ends in its year."""
    parts = _parts(text)
    if len(parts) == 3 and all(part.isdigit() and len(part) <= 2 for part in parts[:2]):
        return int(parts[0]), int(parts[1])
    return None


def _year_month_day(parts: list[str], day_first: bool) -> tuple[str, str, str]:
    first, second, third = parts
    if first.isdigit() and len(first) == 4:
        return first, second, third
    if second.isalpha() or (day_first and first.isdigit()):
        return third, second, first
    return third, first, second


def _month(text: str) -> int:
    if text.isdigit():
        return int(text[:3])
    named = [number for number, name in enumerate(_MONTHS, 1) if name.startswith(text)]
    return named[0] if len(text) >= 3 and named else 0


def _full_year(text: str, today: date) -> int:
    """Two digits mean the latest such year that is at most five years ahead."""
    if len(text) != 2:
        return int(text[:5])
    latest = today.year + 5
    return latest - (latest - int(text)) % 100
