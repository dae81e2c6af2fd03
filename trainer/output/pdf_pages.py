"""A report's pages: margins, the running header and the numbered footer."""

from dataclasses import dataclass
from typing import IO, Any

from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate

from trainer.output.fonts import BOLD, SANS, STAND_IN_NOTE
from trainer.output.typesetting import ALERT, DEMO_MARK, MUTED, RULE, Typesetter

MARGIN = 50
_TOP, _BOTTOM = 56, 62


class _NumberingCanvas(Canvas):  # type: ignore[misc]
    """Each page refers to a form that is filled in last, when the page count is known."""

    def save(self) -> None:
        total = self.getPageNumber() - 1
        for page in range(1, total + 1):
            self.beginForm(f"number{page}")
            self.setFont(SANS, 7.5)
            self.setFillColor(MUTED)
            self.drawRightString(self._pagesize[0] - MARGIN, 32, f"Page {page} of {total}")
            self.endForm()
        super().save()


@dataclass(frozen=True)
class Pages:
    size: tuple[float, float]
    title: str
    agency: str
    footer: str
    demo: bool
    text: Typesetter

    def build(self, story: list[Any], file: IO[bytes]) -> None:
        width, height = self.size
        frame = Frame(MARGIN, _BOTTOM, width - 2 * MARGIN, height - _TOP - _BOTTOM, 0, 0, 0, 0)
        BaseDocTemplate(
            file,
            pagesize=self.size,
            pageTemplates=[PageTemplate(frames=[frame], onPage=self._decorate)],
            title=self.title,
            author=self.agency,
            creator="Dispatch Trainer",
            lang="en-US",
            initialFontName=SANS,
        ).build(story, canvasmaker=_NumberingCanvas)

    def _decorate(self, canvas: Any, document: Any) -> None:
        right, top = self.size[0] - MARGIN, self.size[1] - 38
        room = right - MARGIN - 100
        canvas.saveState()
        canvas.setFont(SANS, 7.5)
        canvas.setFillColor(MUTED)
        canvas.setStrokeColor(RULE)
        canvas.setLineWidth(0.5)
        if document.page > 1:
            header = f"{self.title} · {self.agency}"
            canvas.drawString(MARGIN, top, self.text.shorten(header, 7.5, room))
        canvas.line(MARGIN, 44, right, 44)
        canvas.drawString(MARGIN, 32, self.text.shorten(self.footer or self.agency, 7.5, room))
        canvas.doForm(f"number{document.page}")
        if self.text.used_stand_in:
            canvas.drawString(MARGIN, 49, STAND_IN_NOTE)
        if self.demo:
            canvas.setFont(BOLD, 8)
            canvas.setFillColor(ALERT)
            canvas.drawRightString(right, top, DEMO_MARK)
        canvas.restoreState()
