"""What a chart shows. The same values are drawn on pages and in PDFs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from trainer.output.tables import display

Unit = Literal["integer", "number", "percent"]
MAX_SERIES = 4


@dataclass(frozen=True)
class Point:
    """A `value` of None means no evidence, not zero. `note` is for the count: "8 of 10"."""

    label: str
    value: float | None
    note: str = ""
    href: str = ""

    def reading(self, unit: Unit) -> str:
        value = "No data" if self.value is None else display(self.value, unit)
        return f"{value} ({self.note})" if self.note else value


@dataclass(frozen=True)
class Series:
    name: str
    points: Sequence[Point]


@dataclass(frozen=True)
class LineChart:
    """Up to four series over the same evenly spaced labels, with an optional target line."""

    title: str
    series: Sequence[Series]
    unit: Unit = "percent"
    label_heading: str = "Period"
    target: float | None = None
    target_name: str = "Target"

    def __post_init__(self) -> None:
        if len(self.series) > MAX_SERIES:
            raise ValueError(f"A line chart can tell at most {MAX_SERIES} series apart.")
        if len({tuple(point.label for point in each.points) for each in self.series}) > 1:
            raise ValueError("Every series needs the same labels; use None for a missing value.")


@dataclass(frozen=True)
class _OneSeries:
    title: str
    points: Sequence[Point]
    unit: Unit = "integer"
    label_heading: str = "Item"
    value_heading: str = "Value"

    @property
    def series(self) -> Sequence[Series]:
        return [Series(self.value_heading, self.points)]


@dataclass(frozen=True)
class BarChart(_OneSeries):
    """Horizontal bars from zero, in the order given. Labels can be long."""


@dataclass(frozen=True)
class Histogram(_OneSeries):
    """Adjoining columns, a point for each bin. Keep labels short: "70–79"."""

    label_heading: str = "Range"
    value_heading: str = "Count"


Chart = LineChart | BarChart | Histogram


def values(chart: Chart) -> list[float]:
    return [p.value for each in chart.series for p in each.points if p.value is not None]
