"""Tables as ReportLab flowables: cells wrap, and the header repeats on every page."""

from collections.abc import Sequence
from typing import Any

from reportlab.lib.colors import white
from reportlab.platypus import LongTable

from trainer.output.fonts import BOLD, SANS
from trainer.output.typesetting import NAVY, RULE, Typesetter

BASE_STYLE = [("FONTNAME", (0, 0), (-1, -1), SANS), ("VALIGN", (0, 0), (-1, -1), "TOP")]
_PADDING = 5
_SIZES = (8.5, 7.5, 6.5)


def grid(
    rows: Sequence[Sequence[str]],
    alignments: Sequence[int],
    width: float,
    text: Typesetter,
    style: Sequence[tuple[Any, ...]],
) -> Any:
    """Lay out `rows`, of which the first is the header, in the largest type that fits."""
    least, most = _column_needs(rows, text)
    room = width - 2 * _PADDING * len(alignments)
    size = next((size for size in _SIZES if sum(least) * size <= room), _SIZES[-1])
    if room < size * len(alignments):
        raise ValueError(f"{len(alignments)} columns do not fit on a page. Split the table.")
    widths = [(share * size) + 2 * _PADDING for share in _share(least, most, room / size)]
    cells = [
        [
            text.paragraph(cell, size, alignment=side)
            if number
            else text.paragraph(cell, size, BOLD, white, alignment=side)
            for cell, side in zip(row, alignments, strict=True)
        ]
        for number, row in enumerate(rows)
    ]
    commands = [
        *BASE_STYLE,
        ("BACKGROUND", (0, 0), (-1, 0), NAVY),
        ("VALIGN", (0, 0), (-1, 0), "BOTTOM"),
        ("LINEBELOW", (0, 1), (-1, -1), 0.4, RULE),
        *((f"{side}PADDING", (0, 0), (-1, -1), _PADDING) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", (0, 0), (-1, -1), 4) for side in ("TOP", "BOTTOM")),
        *style,
    ]
    # Only a row taller than a page is split inside, since it could not be placed otherwise.
    tall = any(
        len(cell) * size * size / room_ + cell.count("\n") * size * 1.35 > 350
        for row in rows
        for cell, room_ in zip(row, widths, strict=True)
    )
    return LongTable(
        cells, widths, style=commands, repeatRows=1, splitInRow=30 if tall else 0, spaceAfter=10
    )


def _column_needs(
    rows: Sequence[Sequence[str]], text: Typesetter
) -> tuple[list[float], list[float]]:
    """In ems, each column's longest word, and its longest line below the header."""
    least, most = [], []
    for heading, *cells in zip(*rows, strict=True):
        lines = {line for cell in cells for line in cell.splitlines()}
        words = {word for line in (heading, *lines) for word in line.split()}
        word = min(max([1, *(text.width(each, 1, BOLD) for each in words)]), 14) + 0.1
        least.append(word)
        most.append(max([word, *(text.width(line, 1, BOLD) + 0.1 for line in lines)]))
    return least, most


def _share(least: list[float], most: list[float], room: float) -> list[float]:
    """Keep words whole first, then keep short cells on one line, and let long ones wrap."""
    if sum(least) >= room or sum(most) <= room:
        needs = least if sum(least) >= room else most
        return [need * room / sum(needs) for need in needs]
    widths, spare = list(least), room - sum(least)
    order = sorted(range(len(least)), key=lambda i: most[i] - least[i])
    for done, index in enumerate(order):
        extra = min(most[index] - least[index], spare / (len(order) - done))
        widths[index] += extra
        spare -= extra
    return widths
