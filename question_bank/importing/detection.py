"""Finds a sheet's header, its blocks and where its table ends."""

import re
from collections.abc import Sequence
from itertools import pairwise

from question_bank.importing import headers
from question_bank.importing.columns import Profile, find_block, profile_columns
from question_bank.importing.layout import CODE_ROLES, Block, Kind, Layout, Role
from question_bank.importing.shapes import Shape, has_digit, share, split_code
from question_bank.sheets import Row, Sheet

_SAMPLE_CELLS = 60_000
_LEGEND = re.compile(r"(\w+ )?(legend|abbreviations|footnotes):?|(key|notes):", re.I)


def detect_layout(sheet: Sheet, kind: Kind, header_row: int | None = None) -> Layout | None:
    """The likeliest layout, or None if no column holds codes.

    `header_row` overrides the search for a header; 0 says that there is none.
    """
    if header_row is None:
        header = _find_header(sheet.rows, kind)
    else:
        header = next((row for row in sheet.rows if row.number == header_row), None)
    start = header.number if header else header_row or 0
    body = [row for row in sheet.rows if row.number > start]
    width = sheet.width
    names = {at: " ".join(header.cell(at).text.split()) if header else "" for at in range(width)}
    if header and body and _continues_header(header, body[0]):
        second = body.pop(0)
        start = second.number
        names = {at: " ".join(second.cell(at).text.split()) or names[at] for at in names}
    end = _table_end(body, header, kind)
    sample = [
        row for row in body[:end][: _SAMPLE_CELLS // max(width, 1)] if not headers.is_header(row)
    ]
    blocks = _find_blocks(sample, names, kind) if sample else ()
    if not blocks:
        return None
    return Layout(
        sheet=sheet.name,
        header_row=start or None,
        last_row=body[end - 1].number if end < len(body) else None,
        blocks=blocks,
    )


def holds_codes(layout: Layout, sheet: Sheet) -> bool:
    """A stricter test, which keeps cover sheets and field lists out of the choice of sheets."""
    block = layout.blocks[0]
    code = block.having(*CODE_ROLES)[0]
    if headers.names_codes(code.name):
        return True
    rows = [row for row in sheet.rows if layout.covers(row)][:500]
    values = [text for row in rows if (text := row.cell(code.index).text)]
    coded = code.role != Role.CODE or Profile(code.index, code.name, values, len(rows)).coded
    about_fields = headers.words(code.name) & {"field", "column", "date", "version", "revision"}
    return coded and len(values) > 1 and not about_fields


def _find_header(rows: Sequence[Row], kind: Kind) -> Row | None:
    """The first header, unless it names another kind of code and a later one names this kind."""
    found = [row for row in rows if headers.is_header(row)]
    if not found or _has_codes_above(rows, found[0]):
        return _unknown_header(rows)
    if headers.kind_named(found[0]) not in (None, kind):
        return next((row for row in found if headers.kind_named(row) == kind), found[0])
    return found[0]


def _has_codes_above(rows: Sequence[Row], header: Row) -> bool:
    """Whether a table starts above the row, which is then a code that only sounds like a header."""
    above = [row.texts for row in rows if row.number < header.number and _filled(row) > 1]
    firsts = [next(text for text in texts if text) for texts in above]
    coded = [first for first in firsts if first == first.upper() and not first.endswith(":")]
    return len(coded) > 5 and len(coded) > 0.8 * len(firsts)


def _unknown_header(rows: Sequence[Row]) -> Row | None:
    """A first row whose words we do not know, but which is unlike the codes below it."""
    wide = [row for row in rows[:200] if _filled(row) > 1]
    if len(wide) < 0.3 * len(rows[:200]):
        lone = [row for row in rows[:3] if _filled(row) == 1]
        return next((row for row in lone if _heads_codes(row.texts[-1])), None)
    usual = sorted(map(_filled, wide))[len(wide) // 2] if wide else 0
    full = [row for row in wide if _filled(row) >= usual]
    if full and _heads_codes(next(filter(None, full[0].texts))):
        return full[0]
    if len(full) < 3 or any(map(has_digit, full[0].texts)):
        return None
    first, *rest = full
    at = next(at for at, text in enumerate(first.texts) if text)
    text, shape = first.cell(at).text, Shape.of([row.cell(at).text for row in rest])
    unlike = shape.capitals and text != text.upper()
    return first if unlike and not _abbreviates(text, first.cell(at + 1).text) else None


def _abbreviates(short: str, long: str) -> bool:
    letters = iter(long.casefold())
    return all(letter in letters for letter in short.casefold())


def _heads_codes(text: str) -> bool:
    """`Code` and `Call Type` do, but `STATUS` alone may itself be a code."""
    phrase = len(headers.words(text)) > 1 or not text.isupper()
    return headers.role_of(text) == Role.CODE or (phrase and headers.names_subject(text))


def _filled(row: Row) -> int:
    return sum(bool(cell.text) for cell in row.cells)


def _continues_header(header: Row, row: Row) -> bool:
    """Whether the row holds subheadings, such as Law, Fire and EMS under Response."""
    first = row.cell(next(at for at, text in enumerate(header.texts) if text))
    own = [cell.text for cell in row.cells if cell.text and not cell.merged]
    return (
        row.number == header.number + 1
        and (first.merged or not first.text)
        and len(own) > 1
        and all(headers.is_heading(text) or text in ("ALS", "BLS") for text in own)
    )


def _table_end(body: Sequence[Row], header: Row | None, kind: Kind) -> int:
    """How many rows come before a legend, or before a table of another kind or shape."""
    legend = None
    for at, row in enumerate(body):
        if at and header and headers.is_header(row) and _starts_table(row, body[at - 1]):
            other_kind = headers.kind_named(row) not in (None, kind, headers.kind_named(header))
            if other_kind or not _same_roles(header, row):
                return legend or at
            legend = None
        elif at > 1 and not legend and _filled(row) == 1 and _LEGEND.fullmatch(row.texts[-1]):
            legend = at
    return legend if legend and kind != "mpds" else len(body)


def _starts_table(row: Row, above: Row) -> bool:
    """A second header is set off from the rows above it, or plainly says "code"."""
    set_off = above.number < row.number - 1 or _filled(above) == 1
    return set_off or any(headers.role_of(text) == Role.CODE for text in row.texts)


def _same_roles(header: Row, other: Row) -> bool:
    def role(text: str) -> Role | None:
        return Role.CODE if headers.names_subject(text) else headers.role_of(text)

    return all(
        role(text) == role(header.cell(at).text) for at, text in enumerate(other.texts) if text
    )


def _find_blocks(rows: Sequence[Row], names: dict[int, str], kind: Kind) -> tuple[Block, ...]:
    starts = _repeated_headings(names) if any(names.values()) else _repeated_pairs(rows, names)
    if len(starts) > 1:
        spans = pairwise([0, *starts[1:], len(names)])
        found = [find_block(rows, {at: names[at] for at in range(*span)}, kind) for span in spans]
        if len(blocks := tuple(filter(None, found))) > 1:
            return blocks
    whole = find_block(rows, names, kind)
    return (whole,) if whole else ()


def _repeated_headings(names: dict[int, str]) -> list[int]:
    """Where the first two headings come again, or headings for codes follow an empty column."""
    named = [
        (at, headers.words(name) - headers.DISCIPLINE_WORDS) for at, name in names.items() if name
    ]
    pairs = [(at, (first, second)) for (at, first), (_, second) in pairwise(named)]
    repeats = [at for at, pair in pairs if pair == pairs[0][1] and any(pair)]
    if len(repeats) > 1:
        return repeats
    return [
        at
        for at, name in names.items()
        if not names.get(at - 1)
        and headers.names_codes(name)
        and headers.role_of(names.get(at + 1, "")) == Role.DESCRIPTION
    ]


def _repeated_pairs(rows: Sequence[Row], names: dict[int, str]) -> list[int]:
    """Without a header: each column of codes that has a column of longer words after it."""
    used = [column for column in profile_columns(rows, names) if column.values]
    if used and all(share([split_code(value) for value in c.values]) > 0.8 for c in used):
        return [column.index for column in used]
    starts: list[int] = []
    taken = -1
    for code, text in pairwise(used):
        is_pair = code.coded and text.worded and text.distinct > 0.6 and text.length > code.length
        if is_pair and code.index > taken and code.distinct > 0.8 and code.length > 1:
            starts.append(code.index)
            taken = text.index
    return starts
