"""Reads the scanned text of San Joaquin policy 3202, appendix A, without looking at the pack."""

import re
from dataclasses import dataclass

FIRST_RESPONSE = ("emr", "jrug", "lfd", "sfd", "ssjcfa", "lmfd")

PAGE_FURNITURE = re.compile(
    r"^(MPDS\nProtocol\n(?s:.*?)LMFD/MFD"
    r"|(MPDS MPDS|Protocol Level|Service Priority|EMS Policy No|Effective Feb|Page \d+ of).*)$",
    re.MULTILINE,
)
CODE = re.compile(
    r"^(?P<protocol>\d\d?)(?P<letter>[A-EQc]|[08](?=0\d\b))"
    r"(?P<number>[0-9OQol]{2,3}|(?: 2)|\)? \(\d\))"
    r"(?P<rest>-\d+|[a-z][-,a-z]*)?(?=\s)",
    re.MULTILINE,
)
CELL = r"No EMR|No|NRLS?|RLS|EFD"
CELLS = re.compile(
    r" (?P<level>BLS or ALS|BLS or MH|ALS|BLS|No)"
    r" (?P<priority>NRLS/ALS|N?RLS|N/A|EFD|Refer to|No EMS|No)"
    rf"(?P<first_response>(?: (?:{CELL}))+)$"
)
SPELLED_OUT = {
    "No": "No response",
    "No EMR": "No response",
    "NRL": "NRLS",
    "NRLS/ALS": "NRLS",
    "BLS or MH": "BLS or MH Crisis Response",
}
# The first of these words found under a row's first line names the referral.
REFERRALS = {
    "law/fire": "Refer to law or fire",
    "law": "Refer to law",
    "control": "Refer to poison control",
    "physician": "Refer to primary care physician",
    "efd": "Refer to EFD",
}
SUFFIX_LINE = re.compile(
    r"^(?:[Ss]uffix +|or(?=Y))?((?:[A-Z14,)]|(?<=,)l|(?<=,) | (?=K)|(?<=K) |(?<=R)\|)+)(?= |$)"
)


@dataclass
class PrintedRow:
    """One row of the scan. `cells` holds only the cells whose column is certain."""

    determinant: str
    numbers: list[int]
    suffixes: set[str]
    cells: dict[str, str]
    either_level: bool


def read_rows(scan: str) -> list[PrintedRow]:
    text = PAGE_FURNITURE.sub("", scan)
    codes = list(CODE.finditer(text))
    ends = [code.start() for code in codes[1:]] + [len(text)]
    return [_row(code, text[code.end() : end]) for code, end in zip(codes, ends, strict=True)]


def _row(code: re.Match[str], body: str) -> PrintedRow:
    letter = {"0": "O", "Q": "O", "8": "B"}.get(code["letter"], code["letter"].upper())
    number = int(code["number"].strip(" ()").translate(str.maketrans("OQol", "0001")))
    rest = code["rest"] or ""
    top, below = _top_line(body), body.partition("\n")[2]
    return PrintedRow(
        determinant=f"{code['protocol']}{letter}{number:02}",
        numbers=_numbers(number, rest, below),
        suffixes=_attached_suffixes(rest) or _listed_suffixes(below),
        cells=_cells(top, below),
        either_level="NRLS/ALS" in top,
    )


def _top_line(body: str) -> str:
    """The first line of each cell, in order. Some pages give each cell a paragraph of its own."""
    line = body.partition("\n")[0]
    if not line:
        cells = [paragraph.strip().partition("\n")[0] for paragraph in body.split("\n\n")]
        level = next(i for i, cell in enumerate(cells) if cell in ("ALS", "BLS"))
        line = " ".join(cells[level : level + 8])
    return " " + " ".join(line.replace("|", " ").split())


def _cells(top: str, below: str) -> dict[str, str]:
    found = CELLS.search(top)
    if not found:
        raise ValueError(f"No cells in {top!r}")
    printed = re.findall(CELL, found["first_response"])
    # A short row does not show which cells it lacks. Only a wrapped "No Response" gives away
    # its column, by where it breaks.
    if len(printed) < len(FIRST_RESPONSE):
        printed = printed[:4] if "Respo | Resp | Res" in below else []
    cells = {"level": found["level"], "priority": found["priority"]}
    cells |= dict(zip(FIRST_RESPONSE, printed, strict=False))
    if found["priority"].startswith(("No", "Refer")):
        cells["priority"] = next(name for word, name in REFERRALS.items() if word in below.lower())
    if "ssjcfa" in cells:
        cells["mke"] = "NRLS" if "MKE NRLS" in below else cells["ssjcfa"]
    return {field: SPELLED_OUT.get(value, value) for field, value in cells.items()}


def _numbers(first: int, rest: str, below: str) -> list[int]:
    """Every determinant number that a row covers: a range, less any gaps spelled out under it."""
    if not rest.startswith("-"):
        return [first]
    margin = re.findall(r"^\(?(?:[\d; ]|to)+", below, re.MULTILINE)
    spans = [(int(a), int(b)) for a, b in re.findall(r"(\d+) *to *(\d+)", " ".join(margin))]
    return [
        number
        for number in range(first, int(rest[1:]) + 1)
        if not spans or any(low <= number <= high for low, high in spans)
    ]


def _attached_suffixes(rest: str) -> set[str]:
    """Suffixes printed as part of the code, such as `a,t` or `a-e`."""
    if span := re.fullmatch(r"([a-z])-([a-z])", rest):
        return {chr(n).upper() for n in range(ord(span[1]), ord(span[2]) + 1)}
    return set(re.findall(r"[A-Z]", rest.upper()))


def _listed_suffixes(below: str) -> set[str]:
    """Suffixes printed under the code, where they share their lines with other columns."""
    if not re.search(r"^([Ss]uffix\b|A,B,)", below, re.MULTILINE):
        return set()
    lines = [line for line in below.splitlines() if not re.match(r"ALS|N?RLS|EFD", line)]
    letters = "".join(found[1] for line in lines if (found := SUFFIX_LINE.match(line)))
    bare = re.search(r"^((or )?none|unknown)\b", below, re.MULTILINE)
    return set(re.findall(r"[A-Z]", letters)) | ({"none"} if bare else set())
