"""Splits a name written in one cell."""

_SUFFIXES = {"jr", "sr", "ii", "iii", "iv"}
_PARTICLES = {"da", "de", "del", "della", "den", "der", "di", "dos", "du", "la", "las", "le"}
_PARTICLES |= {"los", "st", "van", "von", "al", "el", "bin", "ter"}


def split_name(text: str) -> tuple[str, str]:
    """(first, last) from `Last, First` or `First Last`. The first is empty if there is one word."""
    pieces = [piece.strip() for piece in text.split(",") if piece.strip()]
    suffixes = [piece for piece in pieces if _is(piece, _SUFFIXES)]
    pieces = [piece for piece in pieces if piece not in suffixes]
    if len(pieces) > 1:
        first, last = " ".join(pieces[1:]).split(), pieces[0].split()
        if len(first) > 1 and _is(first[-1], _SUFFIXES):
            suffixes.append(first.pop())
    else:
        words = " ".join(pieces).split()
        if len(words) > 2 and _is(words[-1], _SUFFIXES):
            suffixes.append(words.pop())
        start = max(len(words) - 1, 0)
        while start > 1 and _is(words[start - 1], _PARTICLES):
            start -= 1
        first, last = words[:start], words[start:]
    return " ".join(first), " ".join(last + suffixes)


def _is(word: str, kind: set[str]) -> bool:
    return word.lower().rstrip(".") in kind
