"""The fonts embedded in PDFs, and what is printed for a character that they cannot show."""

import threading
import unicodedata
from functools import cache
from importlib.resources import files

SANS = "FiraSans-Regular"
BOLD = "FiraSans-SemiBold"
SERIF = "IBMPlexSerif-Regular"
SERIF_BOLD = "IBMPlexSerif-SemiBold"
STAND_IN_NOTE = (
    "A code in brackets that starts with U+ is the Unicode number of a character "
    "that this document cannot print."
)

_PACKAGES = {
    SANS: "fontpkg_fira_sans",
    BOLD: "fontpkg_fira_sans",
    SERIF: "fontpkg_ibm_plex_serif",
    SERIF_BOLD: "fontpkg_ibm_plex_serif",
}
# The soft hyphen, zero-width space and byte order mark ride along in pasted text.
_INVISIBLE = dict.fromkeys([0x00AD, 0x200B, 0xFEFF])

# ReportLab's fonts are shared by all threads, and it moves a cursor in them while embedding.
PDF_LOCK = threading.RLock()


@cache
def load(font: str) -> frozenset[str]:
    """Register a font with ReportLab on first use, and return the characters that it has."""
    from reportlab.pdfbase import pdfmetrics
    from reportlab.pdfbase.ttfonts import TTFont

    with PDF_LOCK:
        loaded = TTFont(font, str(files(_PACKAGES[font]) / "files" / f"{font}.ttf"))
        pdfmetrics.registerFont(loaded)
    return frozenset(chr(code) for code, glyph in loaded.face.charToGlyph.items() if glyph)


def unprintable(text: str) -> list[str]:
    """The distinct characters of `text` that a PDF shows as code points, in order."""
    return [char for char in dict.fromkeys(_normalize(text)) if not _prints(char)]


def printable(text: str) -> str:
    """`text` with a stand-in such as [U+674E] for each character that would print wrongly."""
    return "".join(char if _prints(char) else f"[U+{ord(char):04X}]" for char in _normalize(text))


def font_for(text: str, preferred: str) -> str:
    """`preferred`, unless it lacks part of the printable `text`: the serif has no Greek."""
    if set(text) <= load(preferred):
        return preferred
    fallback = BOLD if preferred in (BOLD, SERIF_BOLD) else SANS
    load(fallback)
    return fallback


def _normalize(text: str) -> str:
    lines = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).splitlines()
    return "\n".join(" ".join(line.split()) for line in lines)


def _prints(char: str) -> bool:
    """Glyphs are set left to right, unshaped, so marks and right-to-left letters are refused."""
    if char == "\n":
        return True
    needs_shaping = unicodedata.category(char)[0] in "MC"
    right_to_left = unicodedata.bidirectional(char) in ("R", "AL", "AN")
    return not (needs_shaping or right_to_left) and char in load(SANS) and char in load(BOLD)
