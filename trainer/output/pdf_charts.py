"""Charts as ReportLab flowables."""

from typing import Any

from reportlab.graphics.shapes import Drawing, Line, Polygon, Rect, String
from reportlab.lib.colors import HexColor
from reportlab.platypus import Table

from trainer.output.charts import BarChart, Chart, Histogram, LineChart, values
from trainer.output.fonts import SANS
from trainer.output.pdf_tables import BASE_STYLE
from trainer.output.plot import DASHES, MARKERS, bar_spans, lay_out, target_text
from trainer.output.typesetting import INK, MUTED, RIGHT, RULE, WASH, Typesetter

_COLORS = [HexColor(code) for code in ("#24589E", "#B45309", "#0F766E", "#86399B")]
_LEFT, _BOTTOM, _HEIGHT = 34, 20, 125


def chart_flowable(chart: Chart, width: float, text: Typesetter) -> Any:
    if not values(chart):
        return text.paragraph("No data yet.", color=MUTED, spaceAfter=8)
    if isinstance(chart, BarChart):
        return _bars(chart, width, text)
    return _Plotter(chart, width, text).draw()


def _bars(chart: BarChart, width: float, text: Typesetter) -> Any:
    """A table of bars, so that labels wrap and a long chart continues on the next page."""
    track = width * 0.42
    rows = []
    for point, (start, length) in zip(chart.points, bar_spans(chart), strict=True):
        bar = Drawing(track, 9)
        bar.add(Rect(0, 0, track, 9, fillColor=WASH, strokeColor=None))
        bar.add(Rect(start * track, 0, length * track, 9, fillColor=_COLORS[0], strokeColor=None))
        reading = text.paragraph(point.reading(chart.unit), 8.5, alignment=RIGHT)
        rows.append([text.paragraph(point.label, 8.5), bar, reading])
    style = [
        *BASE_STYLE,
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("LEFTPADDING", (0, 0), (1, -1), 0),
    ]
    return Table(rows, [width * 0.39, track, width * 0.19], style=style, spaceAfter=10)


class _Plotter:
    def __init__(self, chart: LineChart | Histogram, width: float, text: Typesetter) -> None:
        self.chart, self.text, self.plot = chart, text, lay_out(chart)
        self.span = width - _LEFT
        self.drawing = Drawing(width, _BOTTOM + _HEIGHT + 26)

    def draw(self) -> Any:
        self._axes()
        if isinstance(self.chart, LineChart):
            self._lines(self.chart)
        else:
            self._columns(self.chart)
        return self.drawing

    def _at(self, x: float, y: float) -> tuple[float, float]:
        return _LEFT + x * self.span, _BOTTOM + y * _HEIGHT

    def _label(self, x: float, y: float, words: str, anchor: str, room: float) -> None:
        words = self.text.shorten(words, 7.5, room)
        self.drawing.add(
            String(x, y, words, fontName=SANS, fontSize=7.5, fillColor=MUTED, textAnchor=anchor)
        )

    def _level(self, y: float, color: Any) -> None:
        self.drawing.add(Line(*self._at(0, y), *self._at(1, y), strokeColor=color, strokeWidth=0.6))

    def _axes(self) -> None:
        for y, words in self.plot.ticks:
            if isinstance(self.chart, LineChart) or y == self.plot.baseline:
                self._level(y, RULE)  # A grid would strike through the values above columns.
            self._label(_LEFT - 5, self._at(0, y)[1] - 2.5, words, "end", 60)
        room = self.span / len(self.plot.labels) - 3
        for x, words in self.plot.labels:
            self._label(self._at(x, 0)[0], _BOTTOM - 12, words, "middle", room)

    def _columns(self, chart: Histogram) -> None:
        width = self.plot.slot * self.span * 0.94
        for mark in self.plot.marks:
            x, y = self._at(mark.x, min(mark.y, self.plot.baseline))
            height = abs(mark.y - self.plot.baseline) * _HEIGHT
            self.drawing.add(
                Rect(x - width / 2, y, width, height, fillColor=_COLORS[0], strokeColor=None)
            )
            self._label(x, y + height + 3, mark.point.reading(chart.unit), "middle", width)
        caption = f"{chart.value_heading} by {chart.label_heading.lower()}"
        self._label(0, _BOTTOM + _HEIGHT + 16, caption, "start", self.span)

    def _lines(self, chart: LineChart) -> None:
        if self.plot.target is not None:
            self._level(self.plot.target, INK)
        for a, b in self.plot.segments:
            self._segment(a.series, *self._at(a.x, a.y), *self._at(b.x, b.y))
        for mark in self.plot.marks:
            self._marker(mark.series, *self._at(mark.x, mark.y))
        self._legend(chart)

    def _legend(self, chart: LineChart) -> None:
        x, y = 0.0, _BOTTOM + _HEIGHT + 17
        room = self.span / (len(chart.series) + 1) - 34
        for number, series in enumerate(chart.series):
            self._segment(number, x, y, x + 24, y)
            self._marker(number, x + 12, y)
            self._label(x + 28, y - 2.5, series.name, "start", room)
            x += 40 + min(room, self.text.width(series.name, 7.5))
        if chart.target is not None:
            self.drawing.add(Line(x, y, x + 24, y, strokeColor=INK, strokeWidth=0.6))
            self._label(x + 28, y - 2.5, target_text(chart), "start", room)

    def _segment(self, series: int, *ends: float) -> None:
        dashes = [length * 0.6 for length in DASHES[series]] or None
        self.drawing.add(
            Line(*ends, strokeColor=_COLORS[series], strokeWidth=1.4, strokeDashArray=dashes)
        )

    def _marker(self, series: int, x: float, y: float) -> None:
        corners = [part for dx, dy in MARKERS[series] for part in (x + dx * 0.7, y + dy * 0.7)]
        self.drawing.add(Polygon(corners, fillColor=_COLORS[series], strokeColor=None))
