"""Workbook values as the text that a spreadsheet program shows for them."""

import math
import re
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal

from question_bank.sheets.model import EMPTY, Cell, visible

_STYLE = re.compile(r"\[[^\]]*\]|[_*].")
_TOKEN = re.compile(r'"[^"]*"|\\.|.')
_DECIMAL = re.compile(r"([#,0]*0)(?:\.(0+))?(%?)")
_SCIENTIFIC = re.compile(r"#*0(?:\.(0+))?E\+0+", re.I)


def to_cell(value: object, number_format: str = "General") -> Cell:
    if value is None:
        return EMPTY
    if isinstance(value, bool):
        return Cell(str(value).upper())
    if isinstance(value, int | float):
        return Cell(visible(_number(value, number_format)), was_number=True)
    if isinstance(value, date | time | timedelta):
        return Cell(_moment(value), was_date=True)
    return Cell(visible(str(value)))


def _moment(value: date | time | timedelta) -> str:
    if isinstance(value, timedelta):
        hours, seconds = divmod(round(value.total_seconds()), 3600)
        return f"{hours}:{seconds // 60:02}:{seconds % 60:02}"
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return value.isoformat("seconds") if isinstance(value, time) else value.isoformat()


def _number(value: float, number_format: str) -> str:
    general = f"{value:.15G}"
    if not math.isfinite(value) or abs(value) >= 1e15:
        return general
    pattern = _STYLE.sub("", number_format).split(";")[0].strip()
    if scientific := _SCIENTIFIC.fullmatch(pattern):
        return f"{value:.{len(scientific[1] or '')}E}"
    if (decimal := _DECIMAL.fullmatch(pattern)) and len(decimal[2] or "") < 10:
        return _decimal(Decimal(general), *decimal.groups(""))
    if general.isdigit():
        return _masked(general, pattern) or general
    return general


def _decimal(value: Decimal, whole: str, fraction: str, percent: str) -> str:
    places = len(fraction)
    shown = (value * 100 if percent else value).quantize(Decimal(10) ** -places, ROUND_HALF_UP)
    if "," in whole:
        return f"{shown:,f}{percent}"
    width = whole.count("0") + (places + 1 if places else 0) + (shown < 0)
    return f"{shown:f}".zfill(width) + percent


def _masked(digits: str, pattern: str) -> str | None:
    """A whole number in a format such as `00-00` or `"10-"0`, which agencies use for codes."""
    tokens = _TOKEN.findall(pattern)
    slots = [at for at, token in enumerate(tokens) if token in ("0", "#")]
    if not slots or any(len(token) == 1 and token not in "0#-() " for token in tokens):
        return None
    shown = [token[1:].removesuffix('"') if len(token) > 1 else token for token in tokens]
    for at in reversed(slots):
        taken = digits if at == slots[0] else digits[-1:]
        digits = digits[:-1]
        shown[at] = taken or tokens[at].strip("#")
    return "".join(shown)
