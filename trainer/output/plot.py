"""Chart geometry, shared by pages and PDFs.

Positions are fractions of the plot, from its left and bottom, so it can take any size.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

from trainer.output.charts import BarChart, Histogram, LineChart, Point, values
from trainer.output.tables import display

_MAX_LABELS = 10

# Each series has its own marker and dashes, so that color is never the only difference.
MARKERS: list[list[tuple[float, float]]] = [
    [(4 * math.cos(i * math.pi / 8), 4 * math.sin(i * math.pi / 8)) for i in range(16)],
    [(-3.6, -3.6), (3.6, -3.6), (3.6, 3.6), (-3.6, 3.6)],
    [(0, 5), (4.6, -3.6), (-4.6, -3.6)],
    [(0, 5), (5, 0), (0, -5), (-5, 0)],
]
DASHES: list[list[int]] = [[], [7, 4], [2, 4], [9, 3, 2, 3]]


@dataclass(frozen=True)
class Mark:
    x: float
    y: float
    series: int
    point: Point


@dataclass(frozen=True)
class Plot:
    ticks: list[tuple[float, str]]
    labels: list[tuple[float, str]]
    marks: list[Mark]
    segments: list[tuple[Mark, Mark]]
    slot: float
    baseline: float
    target: float | None


def lay_out(chart: LineChart | Histogram) -> Plot:
    """Place a chart that has at least one value. A line breaks where a value is missing."""
    target = chart.target if isinstance(chart, LineChart) else None
    ticks = _ticks(values(chart) + ([] if target is None else [target]), chart)
    points = chart.series[0].points
    slot = 1 / len(points)

    def height(value: float) -> float:
        return (value - ticks[0]) / (ticks[-1] - ticks[0])

    rows = [
        [
            None if point.value is None else Mark((i + 0.5) * slot, height(point.value), n, point)
            for i, point in enumerate(series.points)
        ]
        for n, series in enumerate(chart.series)
    ]
    every = math.ceil(len(points) / _MAX_LABELS)
    return Plot(
        ticks=[(height(tick), display(tick, chart.unit)) for tick in ticks],
        labels=[((i + 0.5) * slot, p.label) for i, p in enumerate(points) if i % every == 0],
        marks=[mark for row in rows for mark in row if mark],
        segments=[(a, b) for row in rows for a, b in pairwise(row) if a and b],
        slot=slot,
        baseline=height(0),
        target=None if target is None else height(target),
    )


def bar_spans(chart: BarChart) -> list[tuple[float, float]]:
    """Each bar's start and length. A negative value runs leftward from zero."""
    low, high = _extent(values(chart), chart.unit == "percent")
    amounts = [point.value or 0 for point in chart.points]
    return [((min(v, 0) - low) / (high - low), abs(v) / (high - low)) for v in amounts]


def target_text(chart: LineChart) -> str:
    return f"{chart.target_name} {display(chart.target, chart.unit)}"


def _extent(amounts: list[float], percent: bool) -> tuple[float, float]:
    """Scales include zero, and all of 0-100% for rates, so small differences look small."""
    low, high = min([0, *amounts]), max([1 if percent else 0, *amounts])
    return low, high if high > low else 1


def _ticks(amounts: list[float], chart: LineChart | Histogram) -> list[float]:
    low, high = _extent(amounts, chart.unit == "percent")
    rough = max((high - low) / 5, 1 if chart.unit == "integer" else 0.01)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [i * step for i in range(first, max(last, first + 1) + 1)]
