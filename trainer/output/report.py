"""Reports on US Letter paper: add blocks in reading order, then call `pdf()`."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal

from reportlab import platypus
from reportlab.lib import pagesizes
from reportlab.lib.colors import HexColor, white

from trainer.output.charts import Chart
from trainer.output.fonts import BOLD, PDF_LOCK, SERIF_BOLD
from trainer.output.pdf_charts import chart_flowable
from trainer.output.pdf_pages import MARGIN, Pages
from trainer.output.pdf_tables import BASE_STYLE, grid
from trainer.output.tables import Table, display
from trainer.output.typesetting import CENTER, GOLD, INK, LEFT, MUTED, NAVY, RIGHT, WASH, Typesetter

Tone = Literal["none", "bad", "warn", "good"]
_TONES = {"none": "#F2F5F9", "bad": "#F3B9AF", "warn": "#FCE8B2", "good": "#CDE9D6"}
_TILES_ACROSS = 5
_SIGNATURES_ACROSS = 2
_HEAT_COLUMN = 46


@dataclass(frozen=True)
class Stat:
    label: str
    value: str
    note: str = ""


@dataclass(frozen=True)
class HeatCell:
    """`text` must carry the meaning by itself: many reports are printed in black and white."""

    text: str
    tone: Tone = "none"


def _shade(x: int, y: int, tone: Tone) -> tuple[Any, ...]:
    return ("BACKGROUND", (x, y), (x, y), HexColor(_TONES[tone]))


class Report:
    """`footer` is the place for who printed the report and when."""

    def __init__(
        self,
        title: str,
        *,
        agency: str,
        subtitle: str = "",
        footer: str = "",
        landscape: bool = False,
        demo: bool = False,
    ) -> None:
        size = pagesizes.landscape(pagesizes.LETTER) if landscape else pagesizes.LETTER
        self._text = text = Typesetter()
        self._pages = Pages(size, title, agency, footer, demo, text)
        self._width: float = size[0] - 2 * MARGIN
        self._story: list[Any] = [
            text.paragraph(agency, 10.5, BOLD, MUTED, spaceAfter=2),
            text.paragraph(title, 22, SERIF_BOLD, NAVY, spaceAfter=2),
            text.paragraph(subtitle, 10.5, color=MUTED),
            platypus.HRFlowable("100%", 1.2, color=GOLD, spaceBefore=8, spaceAfter=12),
        ]

    def heading(self, text: str, level: Literal[1, 2] = 1) -> None:
        """A heading, moved to the next page if there is no room for a few lines under it."""
        size, font = (13.5, SERIF_BOLD) if level == 1 else (10, BOLD)
        self._story += [
            platypus.CondPageBreak(100 if level == 1 else 75),
            self._text.paragraph(text, size, font, NAVY, spaceBefore=size, spaceAfter=5),
        ]

    def paragraph(self, text: str, *, bold: bool = False, indent: bool = False) -> None:
        font = {"font": BOLD} if bold else {}
        style: dict[str, Any] = {"spaceAfter": 6, "leftIndent": 18 if indent else 0, **font}
        self._story.append(self._text.paragraph(text, **style))

    def note(self, text: str) -> None:
        """Small print, such as a legend or how a figure is counted."""
        self._story.append(self._text.paragraph(text, 8, color=MUTED, spaceAfter=6))

    def stats(self, stats: Sequence[Stat]) -> None:
        for start in range(0, len(stats), _TILES_ACROSS):
            tiles = [self._tile(stat) for stat in stats[start : start + _TILES_ACROSS]]
            style = [
                *BASE_STYLE,
                ("BACKGROUND", (0, 0), (-1, -1), WASH),
                ("LINEBEFORE", (1, 0), (-1, -1), 6, white),
                ("LEFTPADDING", (0, 0), (-1, -1), 12),
                *((f"{side}PADDING", (0, 0), (-1, -1), 9) for side in ("TOP", "BOTTOM")),
            ]
            width = self._width / min(len(stats), _TILES_ACROSS)
            self._story.append(
                platypus.Table([tiles], width, style=style, hAlign="LEFT", spaceAfter=8)
            )

    def table(
        self, table: Table, *, empty: str = "Nothing to show.", tones: Sequence[Sequence[Tone]] = ()
    ) -> None:
        """A table under its title, if it has one. `tones` shades its cells, row by row."""
        if table.title:
            self.heading(table.title, 2)
        rows = [[display(value, kind) for value, kind in row] for row in table.cells()]
        if not rows:
            self.note(empty)
            return
        header = [column.name for column in table.columns]
        sides = [RIGHT if column.numeric else LEFT for column in table.columns]
        style: list[tuple[Any, ...]] = [("ROWBACKGROUNDS", (0, 1), (-1, -1), [white, WASH])]
        style += [
            _shade(x, y, tone)
            for y, line in enumerate(tones, start=1)
            for x, tone in enumerate(line)
            if tone != "none"
        ]
        self._story.append(grid([header, *rows], sides, self._width, self._text, style))

    def heat_map(
        self, corner: str, columns: Sequence[str], rows: Sequence[tuple[str, Sequence[HeatCell]]]
    ) -> None:
        """Named rows of shaded cells. Columns that do not fit continue in another table."""
        if any(len(cells) != len(columns) for _, cells in rows):
            raise ValueError("Every row of a heat map needs one cell for each column.")
        across = int((self._width - 110) // _HEAT_COLUMN)
        for start in range(0, len(columns), across):
            part = slice(start, start + across)
            lines = [[corner, *columns[part]]]
            lines += [[name, *(cell.text for cell in cells[part])] for name, cells in rows]
            style: list[tuple[Any, ...]] = [
                _shade(x, y, cell.tone)
                for y, (_, cells) in enumerate(rows, start=1)
                for x, cell in enumerate(cells[part], start=1)
            ]
            style += [
                ("GRID", (1, 1), (-1, -1), 1.2, white),
                ("VALIGN", (0, 1), (-1, -1), "MIDDLE"),
            ]
            sides = [LEFT] + [CENTER] * len(columns[part])
            self._story.append(grid(lines, sides, self._width, self._text, style))

    def chart(self, chart: Chart) -> None:
        with self.together():
            self.heading(chart.title, 2)
            self._story.append(chart_flowable(chart, self._width, self._text))

    def signatures(self, *labels: str, signed: Sequence[str] = ()) -> None:
        """A line for each label. `signed` holds what is already on each line, in order."""
        above = [*signed, *[""] * len(labels)]
        for start in range(0, len(labels), _SIGNATURES_ACROSS):
            names = labels[start : start + _SIGNATURES_ACROSS]
            rows: list[list[Any]] = [[], []]
            style = [
                *BASE_STYLE,
                ("LEFTPADDING", (0, 0), (-1, -1), 0),
                ("NOSPLIT", (0, 0), (-1, -1)),
            ]
            for index, label in enumerate(names):
                rows[0] += [self._text.paragraph(above[start + index]), ""]
                rows[1] += [self._text.paragraph(label, 8, color=MUTED), ""]
                style.append(("LINEBELOW", (2 * index, 0), (2 * index, 0), 0.6, INK))
            widths = [self._width / _SIGNATURES_ACROSS - 24, 24] * len(names)
            self._story.append(
                platypus.Table(rows, widths, style=style, hAlign="LEFT", spaceBefore=26)
            )

    @contextmanager
    def together(self) -> Iterator[None]:
        """Keep what is added inside the `with` block on one page, if a page can hold it."""
        start = len(self._story)
        yield
        block = []
        for item in self._story[start:]:
            # Neither of these can be measured inside a KeepTogether.
            if isinstance(item, platypus.KeepTogether):
                block += item._content
            elif not isinstance(item, platypus.CondPageBreak):
                block.append(item)
        del self._story[start:]
        # A heading just above the block goes wherever the block goes.
        while len(self._story) > 1 and isinstance(self._story[-2], platypus.CondPageBreak):
            block.insert(0, self._story.pop())
            self._story.pop()
        if block:
            self._story.append(platypus.KeepTogether(block))

    def page_break(self) -> None:
        self._story.append(platypus.PageBreak())

    def pdf(self) -> bytes:
        """Finish the report. Call it once: laying out uses up the blocks."""
        if not self._story:
            raise ValueError("This report has already been laid out.")
        file = io.BytesIO()
        with PDF_LOCK:
            self._pages.build(self._story, file)
        return file.getvalue()

    def _tile(self, stat: Stat) -> list[Any]:
        return [
            self._text.paragraph(stat.label, 8, color=MUTED),
            self._text.paragraph(
                stat.value, 18 if len(stat.value) < 8 else 12, BOLD, NAVY, leading=24
            ),
            self._text.paragraph(stat.note, 8, color=MUTED),
        ]
