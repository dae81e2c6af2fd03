"""MPDS determinant codes, in the many ways that agencies write them."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import combinations, permutations

from question_bank.importing import headers
from question_bank.importing.layout import Role
from question_bank.importing.shapes import share
from question_bank.sheets import Row

# Fire protocols start at 51 and police protocols at 101.
_MEDICAL_PROTOCOLS = range(1, 50)
_ECHO_PROTOCOLS = (2, 6, 7, 9, 11, 14, 15, 31)
_GAP = r"[\s._/–—-]{0,3}"
_LEVEL = "ALPHA|ALFA|BRAVO|CHARLIE|DELTA|ECHO|OMEGA|[A-EOΩ]"
_START = rf"0?(\d\d?){_GAP}({_LEVEL}){_GAP}(\d\d?)"
_CODE = re.compile(rf"{_START}{_GAP}\(?([A-Z]{{0,2}})\)?", re.I | re.A)
_WITH_TEXT = re.compile(rf"({_START}(?:-?[A-Z])?)(?:\s*[-–—:=]\s*|\s+)(.{{3,}})", re.I | re.S)
_NAMED_PROTOCOL = re.compile(r"(?:(?:protocol|card) )?(\d\d?)(?:[\s.:–-]+[^\W\d]{3}.*)?", re.I)
_NUMBER = re.compile(r"\d{1,30}(\.\d{1,15})?(E\+\d\d)?", re.I | re.A)
_PARTS = {
    1: (Role.CODE,),
    2: (Role.PROTOCOL, Role.DETERMINANT),
    3: (Role.PROTOCOL, Role.LEVEL, Role.DETERMINANT),
}


def normalize(parts: Sequence[str]) -> str | None:
    """A code such as `17B01P` from its text, whole or in parts. None if it is no medical code."""
    texts = [unicodedata.normalize("NFKC", part).upper() for part in parts if part]
    texts = [text.replace("\u03a9", "O").removeprefix("'") for text in texts]
    if len(texts) > 1:
        if named := _NAMED_PROTOCOL.fullmatch(texts[0]):
            texts[0] = named[1]
        texts = [text.removesuffix(".0") for text in texts if text not in ("-", "N/A", "NONE")]
    match = _CODE.fullmatch(" ".join(texts))
    if not match or int(match[1]) not in _MEDICAL_PROTOCOLS:
        return None
    return f"{int(match[1])}{match[2][0]}{int(match[3]):02}{match[4]}"


def protocol_of(code: str) -> int:
    return int(re.split(r"\D", code)[0])


def split_code(text: str) -> tuple[str, str] | None:
    match = _WITH_TEXT.fullmatch(text)
    return (match[1], match[5]) if match and not normalize([text]) else None


def echo_readings(text: str) -> list[str]:
    """The Echo codes that a spreadsheet turns into this number: 9E01 is 9 times 10, or 90."""
    plain = text.replace(",", "")
    if not _NUMBER.fullmatch(plain):
        return []
    return [
        f"{protocol}E{power:02}"
        for protocol in _ECHO_PROTOCOLS
        for power in range(13)
        if protocol * 10**power == float(plain)
    ]


def find_code_columns(rows: Sequence[Row], names: dict[int, str]) -> dict[int, Role]:
    """The fewest, closest columns that together spell the most codes; empty if none do."""
    sample = [*rows[:10], *rows[10 :: max(1, len(rows) // 50)]]

    def merit(group: tuple[int, ...]) -> tuple[int, int]:
        found = sum(bool(normalize([row.cell(at).text for at in group])) for row in sample)
        return found, min(group) - max(group)

    best = max(_groups(sample, names), key=merit)
    joined = {at: sum(bool(split_code(row.cell(at).text)) for row in sample) for at in names}
    if max(joined.values()) > merit(best)[0]:
        return {max(joined, key=joined.__getitem__): Role.CODE_AND_DESCRIPTION}
    if merit(best)[0] <= (0 if headers.names_codes(names[best[0]]) else len(sample) / 10):
        return {}
    roles = dict(zip(best, _PARTS[len(best)], strict=True))
    return roles | dict.fromkeys(_suffix_column(rows, names, best), Role.SUFFIX)


def _groups(sample: Sequence[Row], names: dict[int, str]) -> list[tuple[int, ...]]:
    """Columns that might spell a code: left to right, unless a heading names the protocol."""
    named = [at for at, name in names.items() if headers.role_of(name) == Role.PROTOCOL][:2]
    short = [at for at in names if share([0 < len(r.cell(at).text) < 60 for r in sample]) > 0.2]
    rest = [at for at in short if at not in named][:10]
    groups: list[tuple[int, ...]] = [(at,) for at in names]
    for size in (1, 2):
        groups += [(first, *others) for first in named for others in permutations(rest, size)]
    return groups if named else [*groups, *combinations(rest, 2), *combinations(rest, 3)]


def fill_protocols(parts: Sequence[Sequence[str]]) -> list[str | None]:
    """Each row's code, in a plan that may give a protocol's number on its first row only."""
    numbers = [row[0] for row in parts if row[0]]
    grouped = len(set(numbers)) == len(numbers) <= len(parts) / 2
    codes, protocol = [], ""
    for first, *rest in parts:
        protocol = first or (protocol if grouped else "")
        codes.append(normalize([protocol, *rest]))
    return codes


def _suffix_column(rows: Sequence[Row], names: dict[int, str], code: tuple[int, ...]) -> list[int]:
    """The column headed as one, or else single letters that tell equal codes apart."""
    named = [at for at, name in names.items() if headers.role_of(name) == Role.SUFFIX]
    if named:
        return [at for at in named if at not in code][:1]
    after = code[-1] + 1
    if after not in names or headers.role_of(names[after]):
        return []
    coded = [(normalize([row.cell(at).text for at in code]), row.cell(after).text) for row in rows]
    pairs = {(found, letter) for found, letter in coded if found}
    letters = all(re.fullmatch("[A-Za-z]?", letter) for _, letter in pairs)
    return [after] if letters and len(pairs) > len(dict(pairs)) else []
