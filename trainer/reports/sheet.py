"""What a report says, apart from how it is shown. Signed reports store this: only add to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from trainer import formats
from trainer.output.charts import BarChart, Histogram, LineChart
from trainer.reports.levels import SPANS, Level, Rated
from trainer.reports.measures import Rate
from trainer.reports.scope import Scope

Kind = Literal["text", "integer", "number", "date", "percent", "rate", "level", "drill"]
Style = Literal["", "half", "folded", "heat"]
_LEVEL_TONES = {Level.NEEDS_WORK: "bad", Level.DEVELOPING: "warn", Level.COMPETENT: "ok"}


@dataclass(frozen=True)
class Cell:
    text: str = formats.MISSING
    href: str = ""
    value: int | float | date | None = None
    """What a spreadsheet gets in a column of numbers or dates."""
    rate: Rate | None = None
    level: str = ""
    tone: str = ""
    note: str = ""
    drill: str = ""
    """Where to post for a drill on it."""


@dataclass(frozen=True)
class Grid:
    """A table. Its key names it in the address of its CSV and XLSX files."""

    key: str
    title: str
    columns: Sequence[tuple[str, Kind]]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    empty: str = "Nothing to show."
    style: Style = ""
    on_paper: bool = True
    brief_on_paper: bool = False
    """Print only the rows that have enough evidence for a level."""


@dataclass(frozen=True)
class Figure:
    chart: LineChart | BarChart | Histogram
    data: Grid
    """For the CSV and XLSX files."""


@dataclass(frozen=True)
class Sheet:
    title: str
    subject: str
    about: str
    """The filters, in words."""
    tiles: Sequence[tuple[str, Cell]] = ()
    blocks: Sequence[Grid | Figure] = ()
    notes: Sequence[str] = ()

    @property
    def grids(self) -> list[Grid]:
        return [block.data if isinstance(block, Figure) else block for block in self.blocks]


def rate_cell(rate: Rate, href: str = "") -> Cell:
    """Under 10% it keeps a decimal, so that a rare error never reads as 0%."""
    if rate.share is None:
        return Cell()
    text = f"{max(rate.share, 0.001):.1%}" if 0 < rate.share < 0.1 else formats.percent(rate.share)
    return Cell(text, href, rate=rate)


def level_cell(rated: Rated | None, scope: Scope, drill: str = "", **narrower: object) -> Cell:
    """It opens onto the days that the level rests on."""
    if rated is None or not rated.rate.of:
        return Cell()
    first = scope.first_of_last(rated.days)
    cut_short = rated.days != SPANS[-1] and first != scope.start
    notes = (f"last {rated.days} days" if cut_short else "", rated.held_back)
    return Cell(
        formats.percent(rated.rate.share),
        scope.link(start=first, **narrower),
        rate=rated.rate,
        level=rated.level.value,
        tone=_LEVEL_TONES.get(rated.level, ""),
        note="; ".join(filter(None, notes)),
        drill=drill,
    )


def count_cell(count: int, href: str = "") -> Cell:
    return Cell(f"{count:,}", href if count else "", count)


def date_cell(day: date | None, href: str = "") -> Cell:
    return Cell(formats.date(day), href, day)


def drill_cell(action: str, subject: str) -> Cell:
    return Cell(subject, drill=action)
