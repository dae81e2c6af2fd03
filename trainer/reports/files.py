"""A sheet as CSV, XLSX and PDF."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from datetime import datetime
from typing import TYPE_CHECKING

from trainer import formats
from trainer.current import agency
from trainer.output import tables
from trainer.output.tables import Column, Table
from trainer.people.models import Person
from trainer.reports.levels import Level
from trainer.reports.sheet import Cell, Figure, Grid, Kind, Sheet

if TYPE_CHECKING:
    from trainer.output.report import Report, Tone

_LETTERS: dict[str, str] = {
    Level.COMPETENT: "C",
    Level.DEVELOPING: "D",
    Level.NEEDS_WORK: "NW",
    Level.UNKNOWN: "?",
}
_HEAT_ROWS_ON_A_PAGE = 10
_PAPER_TONES: dict[str, "Tone"] = {"ok": "good", "warn": "warn", "bad": "bad"}


def spreadsheet(grid: Grid) -> Table:
    """A rate becomes three columns, so that its counts can be summed."""
    noted = [any(row[index].note for row in grid.rows) for index in range(len(grid.columns))]
    columns = [
        column
        for (name, kind), has_note in zip(grid.columns, noted, strict=True)
        for column in [*_columns(name, kind), *[Column(f"{name}: detail")] * has_note]
    ]
    rows = (
        [
            value
            for cell, (_, kind), has_note in zip(row, grid.columns, noted, strict=True)
            for value in [*_values(cell, kind), *[cell.note] * has_note]
        ]
        for row in grid.rows
    )
    return Table(grid.title, columns, rows)


def _columns(name: str, kind: Kind) -> Iterator[Column]:
    if kind == "level":
        yield Column(f"{name}: level")
    if kind == "level" or kind == "rate":
        yield Column(name, "percent")
        yield Column(f"{name}: count", "integer")
        yield Column(f"{name}: out of", "integer")
    elif kind != "drill":
        yield Column(name, kind)


def _values(cell: Cell, kind: Kind) -> Sequence[tables.Cell]:
    if kind in ("level", "rate"):
        rate = cell.rate
        figures = [rate.share, rate.count, rate.of] if rate else [None] * 3
        return [cell.level or None, *figures] if kind == "level" else figures
    if kind == "text":
        return [None if cell.text == formats.MISSING else cell.text]
    return [] if kind == "drill" else [cell.value]


def paper(
    sheet: Sheet, by: Person, now: datetime, close: Callable[["Report"], None], *, landscape: bool
) -> bytes:
    """`close` adds the signatures."""
    from trainer.output.report import Report, Stat

    report = Report(
        f"{sheet.title}: {sheet.subject}",
        agency=agency().name,
        subtitle=sheet.about,
        footer=f"Printed by {by.name}, {formats.datetime(now)}",
        landscape=landscape,
        demo=agency().is_demo,
    )
    report.stats([Stat(name, c.text, str(c.rate or c.note)) for name, c in sheet.tiles])
    for block in sheet.blocks:
        if isinstance(block, Figure):
            report.chart(block.chart)
        elif block.on_paper:
            _print_grid(report, block)
    with report.together():  # So that a signature never stands alone on a page.
        if sheet.notes:
            report.heading("How this is counted", 2)
        for note in sheet.notes:
            report.note(note)
        close(report)
    return report.pdf()


def _print_grid(report: "Report", grid: Grid) -> None:
    if grid.style == "heat" and grid.rows:
        with report.together() if len(grid.rows) <= _HEAT_ROWS_ON_A_PAGE else nullcontext():
            _print_heat_map(report, grid)
    else:
        _print_table(report, grid)
    if grid.note and grid.rows:
        report.note(grid.note)


def _print_heat_map(report: "Report", grid: Grid) -> None:
    from trainer.output.report import HeatCell

    report.heading(grid.title, 2)
    shaded = [
        (name.text, [HeatCell(_in_brief(c), _PAPER_TONES.get(c.tone, "none")) for c in cells])
        for name, *cells in grid.rows
    ]
    report.heat_map(grid.columns[0][0], [name for name, _ in grid.columns[1:]], shaded)
    report.note("; ".join(f"{letter}: {level}" for level, letter in _LETTERS.items()) + ".")


def _print_table(report: "Report", grid: Grid) -> None:
    kept = [(i, name, kind) for i, (name, kind) in enumerate(grid.columns) if kind != "drill"]
    columns = [
        Column(name, "number" if kind in ("integer", "number", "percent") else "text")
        for _, name, kind in kept
    ]
    lines = [
        [row[index] for index, _, _ in kept]
        for row in grid.rows
        if not grid.brief_on_paper or any(cell.tone for cell in row)
    ]
    rows = (list(map(_in_words, line)) for line in lines)
    tones = [[_PAPER_TONES.get(cell.tone, "none") for cell in line] for line in lines]
    report.table(Table(grid.title, columns, rows), empty=grid.empty, tones=tones)
    if left_out := len(grid.rows) - len(lines):
        report.note(f"Not listed: {left_out} with too little evidence for a level.")


def _in_brief(cell: Cell) -> str:
    if cell.rate is None:
        return cell.text
    return f"{_LETTERS[cell.level]} {cell.text}\n{cell.rate.count}/{cell.rate.of}"


def _in_words(cell: Cell) -> str:
    text = f"{cell.text} ({cell.rate})" if cell.rate else cell.text
    if cell.level:
        return ", ".join(filter(None, (cell.level, cell.note))) + f"\n{text}"
    return f"{text} ({cell.note})" if cell.note else text
