"""Pick out what a code's criteria text includes, and what it leaves out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_LONGEST_TEXT = 5000
_LONGEST_ITEM = 160
_BULLET = re.compile(r"^\s*(?:[-*•–·]|\(?\w[.)](?=\s))\s*")
_SENTENCE_END = re.compile(r"(?<!e\.g)(?<!i\.e)(?<!\bvs)[.!?](?:\s+|$)", re.IGNORECASE)
_NOT_LIMITED = re.compile(r",?\s*but (?:is |are )?not limited to,?", re.IGNORECASE)
_MARKER = re.compile(
    r"""\b(?:
      (?P<out>exclu(?:des?|ding|ded|sions?)|except(?:ions?|\ for)?|other\ than|but\ not
        |(?:(?:does|do|should|is|are)\ (?:not|never)|doesn['’]t|don['’]t|not|never)
         (?:\ to)?(?:\ be)?\ (?:includ\w+|appl\w+(?:\ to)?|cover\w*
         |belong|qualify|count|used?(?:\ this(?:\ code)?)?
         (?:\ (?:for|when|if))?|for))
      |includ(?:es?|ing|ed)|inclusions?|such\ as|for\ example|examples?(?:\ (?:are|include))?
      |e\.g|i\.e|used?\ (?:this\ code\ )?(?:for|when)
    )\b[.,:]*""",
    re.IGNORECASE | re.VERBOSE,
)
_REDIRECT = re.compile(
    r"\b(?:see|refer to|instead|(?:is |are )?(?:coded?|entered|classified) (?:it |them )?as)\b"
    r"|(?-i:\b(?:[Uu]se|is|are)(?: coded)? [A-Z]{2}|\b[Uu]se \d)",
    re.IGNORECASE,
)
_LEAD_IN = re.compile(r"^(?:for|if|when)\s+", re.IGNORECASE)
_ASIDE = re.compile(r"\s*\([^()]*\)")
_BETWEEN = re.compile(r"[;,()]\s*(?:(?:and/or|and|or)\s+)?")
_LAST = re.compile(r"\s+(?:and/or|and|or)\s+")
_FRAGMENT = re.compile(
    r"(?:when )?(?:this|these|its?|that|which|also|etc|and|or|but|if|so|at|to|by|for|in|on|with|as"
    r"|based|may|is|are|has|have|do|does|the following|anything|code|type|calls?$|here)\b|[\W\d]*$",
    re.IGNORECASE,
)
"""How a piece starts when it is the rest of a sentence, and no member of a list."""
_CONDITION = re.compile(r"\b(?:unless|until|in case|as long as)\b.*|:\s.*", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Criteria:
    included: tuple[str, ...]
    excluded: tuple[str, ...]


def _items(text: str) -> list[str]:
    """A list's members. Without a comma, "smoke or flames in a car" is one thing."""
    pieces = _BETWEEN.split(_CONDITION.sub("", text).strip(" ,;()"))
    if len(pieces) > 1 and not re.search(r",\s*(and|or)\b", text):
        pieces[-1:] = _LAST.split(pieces[-1], maxsplit=1)
    trimmed = (" ".join(piece.split()).strip(" .:-") for piece in pieces)
    return [t for t in trimmed if len(t) <= _LONGEST_ITEM and not _FRAGMENT.match(t)]


def _listed(sentence: str) -> tuple[list[str], list[str]]:
    """What one sentence includes and excludes. All that follows an exclusion is excluded."""
    markers = list(_MARKER.finditer(sentence))
    ends = [*(marker.start() for marker in markers[1:]), len(sentence)]
    included: list[str] = []
    excluded: list[str] = []
    out = False
    for marker, end in zip(markers, ends, strict=False):
        out = out or bool(marker["out"])
        items = _items(sentence[marker.end() : end])
        if marker["out"] and not items:  # "Spills, such as oil, are not included."
            return [], _items(sentence[: markers[0].start()]) + included + excluded
        (excluded if out else included).extend(items)
    return included, excluded


def _sentences(text: str) -> Iterator[str]:
    for line in _NOT_LIMITED.sub("", text[:_LONGEST_TEXT]).splitlines():
        for sentence in _SENTENCE_END.split(_BULLET.sub("", line)):
            plain = _ASIDE.sub(lambda m: m[0] if _MARKER.search(m[0]) else "", sentence)
            parts = plain.split(";") if _REDIRECT.search(plain) else [plain]
            yield from filter(str.strip, parts)


def read_criteria(text: str) -> Criteria:
    """When in doubt an item counts as excluded, since an included one may become a key."""
    included: list[str] = []
    excluded: list[str] = []
    heading = None  # the list that a line such as "Excludes:" opened
    for sentence in _sentences(text):
        markers = list(_MARKER.finditer(sentence))
        out = any(marker["out"] for marker in markers)
        if not out and (redirect := _REDIRECT.search(sentence)):
            sent_elsewhere = _LEAD_IN.sub("", sentence[: redirect.start()].strip())
            excluded += _items(sent_elsewhere)
        elif markers:
            inside, outside = _listed(sentence)
            included += inside
            excluded += outside
            opens = not sentence[markers[-1].end() :].strip() or sentence.rstrip().endswith(":")
            heading = (excluded if out else included) if opens else None
        elif heading is not None:
            heading += _items(sentence)
    left_out = {item.casefold() for item in excluded}
    kept = (item for item in included if item.casefold() not in left_out)
    return Criteria(tuple(dict.fromkeys(kept)), tuple(dict.fromkeys(excluded)))
