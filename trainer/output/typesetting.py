"""The colors and text handling that all PDFs share."""

from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Paragraph

from trainer.output.fonts import SANS, font_for, printable, unprintable

INK = HexColor("#1B2430")
NAVY = HexColor("#16335B")
MUTED = HexColor("#566273")
RULE = HexColor("#CFD6E0")
WASH = HexColor("#F2F5F9")
GOLD = HexColor("#A9843A")
ALERT = HexColor("#A3311E")
DEMO_MARK = "MADE-UP DEMO DATA"
LEFT, CENTER, RIGHT = 0, 1, 2


class Typesetter:
    """Sets one document's text, and remembers whether it needs the stand-in footnote."""

    def __init__(self) -> None:
        self.used_stand_in = False

    def clean(self, text: str) -> str:
        self.used_stand_in = self.used_stand_in or bool(unprintable(text))
        return printable(text)

    def paragraph(
        self, text: str, size: float = 9.5, font: str = SANS, color: Any = INK, **style: Any
    ) -> Any:
        """Wrapping text. Line breaks are kept, and markup is printed rather than obeyed."""
        text = self.clean(text)
        face = font_for(text.replace("\n", ""), font)
        style = {"leading": size * 1.35, **style}
        return Paragraph(
            escape(text).replace("\n", "<br/>"),
            ParagraphStyle("text", fontName=face, fontSize=size, textColor=color, **style),
        )

    def width(self, text: str, size: float, font: str = SANS) -> float:
        text = printable(text).replace("\n", " ")
        return float(stringWidth(text, font_for(text, font), size))

    def shorten(self, text: str, size: float, room: float) -> str:
        """One line, cut with an ellipsis if need be. For text that is also given in full."""
        text = self.clean(text).replace("\n", " ")
        while len(text) > 1 and self.width(text, size) > room:
            text = text[: min(len(text) - 2, int(room))] + "…"
        return text
