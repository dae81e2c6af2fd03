"""An agency's competency certificate, on one landscape US Letter page."""

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import segno
from reportlab.lib.colors import HexColor, black, white
from reportlab.pdfgen.canvas import Canvas

from trainer.output import fonts
from trainer.output.fonts import BOLD, SANS, SERIF, SERIF_BOLD
from trainer.output.tables import display
from trainer.output.typesetting import ALERT, CENTER, DEMO_MARK, GOLD, INK, MUTED, NAVY, Typesetter

_WIDTH, _HEIGHT = 792, 612
_MIDDLE = _WIDTH / 2
_PAPER = HexColor("#FFFEFA")


@dataclass(frozen=True, kw_only=True)
class CertificateFace:
    """What is printed. `policies` holds (name, version) pairs; `score` is a fraction."""

    holder: str
    title: str
    agency: str
    policies: Sequence[tuple[str, str]]
    score: float
    issued: date
    expires: date | None
    serial: str
    verify_url: str
    demo: bool = False


def certificate_pdf(face: CertificateFace) -> bytes:
    file = io.BytesIO()
    with fonts.PDF_LOCK:
        fonts.load(SANS)
        canvas = Canvas(file, (_WIDTH, _HEIGHT), initialFontName=SANS, lang="en-US")
        canvas.setTitle(f"{face.title}: {face.holder}")
        canvas.setAuthor(face.agency)
        canvas.setCreator("Dispatch Trainer")
        _border(canvas)
        _seal(canvas, 118, 140)
        _qr_code(canvas, face.verify_url, 632, 102, 84)
        _Lettering(canvas).write(face)
        canvas.save()
    return file.getvalue()


class _Lettering:
    def __init__(self, canvas: Any) -> None:
        self.canvas, self.text = canvas, Typesetter()

    def write(self, face: CertificateFace) -> None:
        if face.demo:
            self._fit(f"{DEMO_MARK} · NOT A REAL CERTIFICATE", 556, 14, 9, BOLD, ALERT)
        self._award(face)
        self._facts(face)
        self._fit("Scan to verify", 96, 12, 7.5, color=MUTED, x=674, width=90)
        self._fit(f"Certificate {face.serial}", 124, 16, 9.5, BOLD, width=430)
        self._fit(f"Verify at {face.verify_url}", 107, 22, 8, color=MUTED, width=430)
        self.canvas.linkURL(face.verify_url, (180, 96, 612, 118), thickness=0)
        scope = (
            "This is the issuing agency’s own certificate of competency. "
            "It is not a certificate or license of any certifying body."
        )
        self._fit(scope, 68, 12, 8, color=MUTED)
        if self.text.used_stand_in:
            self._fit(fonts.STAND_IN_NOTE, 56, 12, 8, color=MUTED)

    def _award(self, face: CertificateFace) -> None:
        self._fit(face.agency, 526, 36, 15, BOLD, NAVY)
        self._fit("Certificate of Competency", 480, 50, 37, SERIF, NAVY)
        _divider(self.canvas, 441, 90)
        self._fit("This certifies that", 416, 20, 12.5, SERIF, MUTED)
        self._fit(face.holder, 373, 58, 42, SERIF_BOLD, width=560)
        self.canvas.line(_MIDDLE - 280, 337, _MIDDLE + 280, 337)
        self._fit("has met this agency’s standard for", 317, 20, 12.5, SERIF, MUTED)
        self._fit(face.title, 284, 42, 23, SERIF_BOLD, NAVY)
        policies = [f"{name}, version {version}" for name, version in face.policies]
        self._fit(("\n" if len(policies) < 5 else " · ").join(policies), 233, 54, 10.5, color=MUTED)

    def _facts(self, face: CertificateFace) -> None:
        facts = {
            "SCORE": display(face.score, "percent"),
            "ISSUED": _long_date(face.issued),
            "EXPIRES": _long_date(face.expires) if face.expires else "Does not expire",
        }
        for offset, (label, value) in zip((-140, 0, 140), facts.items(), strict=True):
            self._fit(label, 178, 12, 7.5, BOLD, MUTED, _MIDDLE + offset, 130)
            self._fit(value, 161, 18, 12.5, SERIF_BOLD, INK, _MIDDLE + offset, 130)
        for x in (_MIDDLE - 70, _MIDDLE + 70):
            self.canvas.line(x, 151, x, 184)

    def _fit(
        self,
        words: str,
        y: float,
        height: float,
        size: float,
        font: str = SANS,
        color: Any = INK,
        x: float = _MIDDLE,
        width: float = 640,
    ) -> None:
        """Center text on (x, y), shrinking and then wrapping it to its box. Nothing is cut."""
        while True:
            block = self.text.paragraph(
                words, size, font, color, alignment=CENTER, leading=size * 1.25
            )
            used = block.wrap(width, height)[1]
            if used <= height:
                block.drawOn(self.canvas, x - width / 2, y - used / 2)
                return
            size *= 0.96


def _long_date(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def _polygon(canvas: Any, corners: Sequence[tuple[float, float]], fill: bool = True) -> None:
    path = canvas.beginPath()
    path.moveTo(*corners[0])
    for corner in corners[1:]:
        path.lineTo(*corner)
    path.close()
    canvas.drawPath(path, stroke=not fill, fill=fill)


def _diamond(canvas: Any, x: float, y: float, reach: float) -> None:
    _polygon(canvas, [(x - reach, y), (x, y + reach), (x + reach, y), (x, y - reach)])


def _divider(canvas: Any, y: float, reach: float) -> None:
    canvas.setStrokeColor(GOLD)
    canvas.setFillColor(GOLD)
    canvas.setLineWidth(0.6)
    for side in (-1, 1):
        canvas.line(_MIDDLE + side * 10, y, _MIDDLE + side * reach, y)
    _diamond(canvas, _MIDDLE, y, 4)


def _border(canvas: Any) -> None:
    canvas.setFillColor(_PAPER)
    for inset, weight, color in ((26, 7, NAVY), (34, 1.2, GOLD), (38, 0.4, GOLD)):
        canvas.setStrokeColor(color)
        canvas.setLineWidth(weight)
        canvas.rect(inset, inset, _WIDTH - 2 * inset, _HEIGHT - 2 * inset, fill=True)
    canvas.setFillColor(GOLD)
    for x in (50, _WIDTH - 50):
        for y in (50, _HEIGHT - 50):
            _diamond(canvas, x, y, 4)


def _seal(canvas: Any, x: float, y: float) -> None:
    """A plain rosette with a star: an ornament that imitates no official seal."""

    def star(points: int, outer: float, inner: float) -> list[tuple[float, float]]:
        steps = [(i * math.pi / points, inner if i % 2 else outer) for i in range(2 * points)]
        return [(x + reach * math.sin(turn), y + reach * math.cos(turn)) for turn, reach in steps]

    canvas.setFillColor(GOLD)
    _polygon(canvas, star(40, 46, 42))
    canvas.setFillColor(NAVY)
    canvas.circle(x, y, 37, stroke=False, fill=True)
    canvas.setStrokeColor(_PAPER)
    canvas.circle(x, y, 33)
    canvas.setFillColor(_PAPER)
    _polygon(canvas, star(5, 23, 9))


def _qr_code(canvas: Any, url: str, left: float, bottom: float, side: float) -> None:
    """Drawn as one vector path, so that it prints sharply and shows no seams."""
    rows = [list(row) for row in segno.make_qr(url, error="m").matrix_iter(border=4)]
    unit = side / len(rows)
    canvas.setFillColor(white)
    canvas.rect(left, bottom, side, side, stroke=False, fill=True)
    path = canvas.beginPath()
    for down, row in enumerate(rows, start=1):
        for across, dark in enumerate(row):
            if dark:
                path.rect(left + across * unit, bottom + side - down * unit, unit, unit)
    canvas.setFillColor(black)
    canvas.drawPath(path, stroke=False, fill=True)
