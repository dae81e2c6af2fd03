"""Pick out what a code's criteria text includes, and what it leaves out."""

import re
from dataclasses import dataclass

_LONGEST_TEXT = 5000
_LONGEST_ITEM = 160
_BULLET = re.compile(r"^\s*(?:[-*•–·]|\(?\w[.)](?=\s))\s*")
_SENTENCE_END = re.compile(r"(?<!e\.g)(?<!i\.e)(?<!\bvs)[.!?](?:\s+|$)", re.IGNORECASE)
_NOT_LIMITED = re.compile(r",?\s*but (?:is |are )?not limited to,?", re.IGNORECASE)
_MARKER = re.compile(
    r"""\b(?:
      (?P<out>exclu(?:des?|ding|ded|sions?)|except(?:ions?|\ for)?|other\ than|but\ not|unless
        |(?:(?:does|do|should|is|are)\ (?:not|never)|doesn['’]t|don['’]t|not|never)
         (?:\ to)?(?:\ be)?\ (?:includ\w+|appl\w+(?:\ to)?|cover\w*|used?(?:\ this(?:\ code)?)?
         (?:\ (?:for|when|if))?|for))
      |includ(?:es?|ing|ed)|inclusions?|such\ as|for\ example|examples?(?:\ (?:are|include))?
      |e\.g|i\.e|used?\ (?:this\ code\ )?(?:for|when)
    )\b[.,:]*""",
    re.IGNORECASE | re.VERBOSE,
)
_REDIRECT = re.compile(
    r"\b(?:see|refer to|instead|(?:coded?|entered|classified) (?:it |them )?as)\b"
    r"|(?-i:\b[Uu]se [A-Z0-9]{2})",
    re.IGNORECASE,
)
_LEAD_IN = re.compile(r"^(?:for|if|when)\s+", re.IGNORECASE)
_POINTER = re.compile(r"\(\s*(?:see|use|refer)\b[^)]*\)", re.IGNORECASE)
_BETWEEN = re.compile(r"[;,()]\s*(?:(?:and/or|and|or)\s+)?")
_LAST = re.compile(r"\s+(?:and/or|and|or)\s+")
_NO_ITEM = re.compile(
    r"(?:this|these|it|that|which|also|etc|and so on|the following|code|type|call|calls|may|is|are"
    r"|\W)*",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Criteria:
    included: tuple[str, ...]
    excluded: tuple[str, ...]


def _items(text: str) -> list[str]:
    """A list's members. Without a comma, "smoke or flames in a car" is one thing."""
    pieces = _BETWEEN.split(text.strip(" ,;()"))
    if len(pieces) > 1 and not re.search(r",\s*(and|or)\b", text):
        pieces[-1:] = _LAST.split(pieces[-1], maxsplit=1)
    trimmed = (" ".join(piece.split()).strip(" .:-") for piece in pieces)
    return [t for t in trimmed if len(t) <= _LONGEST_ITEM and not _NO_ITEM.fullmatch(t)]


def read_criteria(text: str) -> Criteria:
    """When in doubt an item counts as excluded, since an included one may become a key."""
    included: list[str] = []
    excluded: list[str] = []
    heading = None  # the list that a line such as "Excludes:" opened
    for line in _NOT_LIMITED.sub("", text[:_LONGEST_TEXT]).splitlines():
        for sentence in filter(str.strip, _SENTENCE_END.split(_BULLET.sub("", line))):
            markers = list(_MARKER.finditer(sentence))
            leaves_out = any(marker["out"] for marker in markers)
            if not leaves_out and (redirect := _REDIRECT.search(sentence)):
                sent_elsewhere = _LEAD_IN.sub("", sentence[: redirect.start()].strip())
                excluded += _items(sent_elsewhere or sentence)
                continue
            if not markers:
                if heading is not None:
                    heading += _items(sentence)
                continue
            out = False
            ends = [*(marker.start() for marker in markers[1:]), len(sentence)]
            for marker, end in zip(markers, ends, strict=True):
                out = out or bool(marker["out"])
                items = _items(_POINTER.sub("", sentence[marker.end() : end]))
                if marker["out"] and not items:  # "Grass fires are not included."
                    items = _items(sentence[: marker.start()])
                (excluded if out else included).extend(items)
            opens = out or not items
            heading = (excluded if out else included) if opens else None
    left_out = {item.casefold() for item in excluded}
    kept = (item for item in included if item.casefold() not in left_out)
    return Criteria(tuple(dict.fromkeys(kept)), tuple(dict.fromkeys(excluded)))
