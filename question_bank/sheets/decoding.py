"""Bytes to text. What a file marks is trusted; a code page is a guess, and is reported."""

import codecs
import re

from question_bank.sheets.model import SheetError

_SAMPLE_BYTES = 64 * 1024
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp850": "DOS code page 850"}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
# Accents and signs in the places where English, Spanish or French text has them.
_LIKELY = re.compile(
    r"(?<=[A-Za-z])[áéíóúñüöäèçêàôîâ](?![A-Z])|[áéíóúüöà](?=[a-z])"
    r"|(?<![a-z])[ÁÉÍÓÚÑÜ](?=[A-Z])|(?<=[A-Z]{2})[ÁÉÍÓÚ]|(?<!\w)[ÁÉ](?=[a-z])"
    r"|(?<=\w)’(?=(?:[stdmST]|re|ve|ll)\b)|(?<=s)’(?!\w)|(?<!\w)[“‘¿¡](?=\w)|(?<=[\w.!?])[”…](?!\w)"
    r"|(?<=[\d ])[–—](?=[\d ])|(?<=\d)[°½¼]|[≥≤§±](?= ?\d)|•(?= )|\xa0"
)
_UNLIKELY = re.compile(r"(?<=[a-z])[À-ÞŽŠŒŸ]|(?<!\w)[ñóÐÑ](?!\w)|[\ufffd\u2500-\u259f‡†ƒ¤ˆ˜]")
_INVALID = re.compile("[\udc80-\udcff]")
_VALID = re.compile("[^\x00-\x7f\udc80-\udcff]")
_FOREIGN_WORD = re.compile(rb"([\x80-\xff])(?!\1)[\x80-\xff]{3}")
_GARBLED = re.compile("Ã[\xa0-\xbf]|â€|\ufffd")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text, and warnings about how it was read."""
    known = encoding or _wide_encoding(data)
    if known:
        text, warnings = _decode_as(data, known), list[str]()
    else:
        text, warnings = _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    text = text.rstrip("\x00\x1a")
    if len(_CONTROL.findall(text, 0, _SAMPLE_BYTES)) > min(len(text), _SAMPLE_BYTES) / 50:
        raise SheetError("The file is not text or a workbook. Use CSV, TSV, XLSX or XLS.")
    if garbled := _GARBLED.search(text):
        line = text.count("\n", 0, garbled.start()) + 1
        warnings.append(
            f'Line {line} has "{garbled[0]}", a sign that an earlier program garbled the '
            "file's accents or quotation marks. The text is kept as it is."
        )
    return text, warnings


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise SheetError(f"{encoding!r} is not a known text encoding.") from None
    except ValueError:
        raise SheetError(f"The file is not valid {encoding} text. Save it as UTF-8.") from None


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, by its byte-order mark or by where Latin text leaves zero bytes."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:4096].rstrip(b"\0")
    zeros = tuple(sample[at::4].count(0) > len(sample) / 12 for at in range(4))
    patterns: dict[tuple[bool, ...], str] = {
        (False, True, False, True): "utf-16-le",
        (True, False, True, False): "utf-16-be",
        (False, True, True, True): "utf-32-le",
        (True, True, True, False): "utf-32-be",
    }
    return patterns.get(zeros)


def _decode_narrow(data: bytes) -> tuple[str, list[str]]:
    """UTF-8 where it is valid, since another program may have added text in a code page."""
    text = data.decode("utf-8", "surrogateescape")
    invalid = _INVALID.search(text)
    if not invalid:
        return text, []
    at = text.count("\n", 0, invalid.start())
    page = _guess_code_page(_legacy_sample(text))
    if page in _WESTERN and _VALID.search(text):
        text = text.translate(
            {0xDC00 + byte: bytes([byte]).decode(page, "replace") for byte in range(128, 256)}
        )
    else:
        text = data.decode(page, "replace")
    example = " ".join(text.split("\n", at + 1)[: at + 1][-1][:80].split())
    return text, [
        f"The file is not all UTF-8, so it was read as {_WESTERN.get(page, page)}, which is a "
        f"guess. If line {at + 1} looks wrong ({example!r}), save the file as CSV UTF-8."
    ]


def _legacy_sample(text: str) -> bytes:
    """The lines that are not UTF-8, without their valid characters where those prevail."""
    lines = "\n".join(filter(_INVALID.search, text.splitlines()))[:_SAMPLE_BYTES]
    if len(_VALID.findall(lines)) >= len(_INVALID.findall(lines)):
        lines = _VALID.sub("a", lines)
    return lines.encode("utf-8", "surrogateescape")


def _guess_code_page(sample: bytes) -> str:
    """Statistics find other scripts, but cannot place the few accents of an English table."""
    if len(_FOREIGN_WORD.findall(sample)) > 2:
        import charset_normalizer  # large, and seldom needed

        match = charset_normalizer.from_bytes(sample).best()
        if match:
            return match.encoding

    def likelihood(page: str) -> int:
        text = sample.decode(page, "replace")
        return len(_LIKELY.findall(text)) - len(_UNLIKELY.findall(text))

    return max(_WESTERN, key=likelihood)
