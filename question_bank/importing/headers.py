"""What column headings mean."""

import re
from functools import lru_cache

from question_bank.importing.layout import Kind, Role
from question_bank.sheets import Row


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


DISCIPLINE_WORDS = _set("law police pd sheriff so le fire fd ems medical med ambulance rescue")
_KIND_WORDS: dict[Kind, frozenset[str]] = {
    "disposition": _set("disposition dispo disp clearance outcome"),
    "status": _set("status"),
    "nature": _set("nature type problem"),
}
# Each of these heads the codes in some tables, and their descriptions or groups in others.
_SUBJECTS = _set("call incident event complaint determinant determin det").union(
    *_KIND_WORDS.values()
)
_FILLERS = DISCIPLINE_WORDS | _set(
    "cad unit of the and or to for short long full default initial final dispatch radio ten plain "
    "language english mpds ampds emd proqa agency service chief new current enforcement level "
    "required list value"
)
# The first role with a word in the heading wins: "Priority Code" is a priority.
_KEYWORDS = {
    Role.PRIORITY: _set("priority pri prio pty severity"),
    Role.RESPONSE: _set("response resource apparatus assignment plan mode"),
    Role.CRITERIA: _set("criteria definition guideline include exclude when use usage detail"),
    Role.CATEGORY: _set("category group topic class classification section"),
    Role.DISCIPLINES: _set("discipline responder"),
    Role.DESCRIPTION: _set(
        "description desc descr descriptor meaning name title text literal translation label "
        "explanation"
    ),
    Role.SUFFIX: _set("suffix modifier"),
    Role.PROTOCOL: _set("protocol card"),
    Role.CODE: _set("code cd abbreviation abbrev abbr signal mnemonic command"),
    Role.EXTRA: _set("note comment remark"),
}
# Keywords that are unlikely in the description of a call.
_TELLING = _set(
    "code description desc descr descriptor meaning definition name title literal priority pri "
    "criteria category response discipline level suffix"
)
_IDENTIFIERS = _set("id no num number key")
_KNOWN = _SUBJECTS.union(_FILLERS, _IDENTIFIERS, *_KEYWORDS.values())
_TWO_WORDS = re.compile("(call|nature|incident|event|unit|type|dispo|status)(type|code|desc)")


@lru_cache(maxsize=4096)
def words(heading: str) -> frozenset[str]:
    """A heading's words in the singular, however they are joined."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", heading).casefold()
    spaced = re.sub(r"\b(10|ten)[- ]?(?=codes?\b)|\(s\)", "", _TWO_WORDS.sub(r"\1 \2", spaced))
    found = re.findall(r"[^\W_]+", re.sub(r"ies\b", "y", spaced))
    return frozenset(w if w in _KNOWN or w[:-1] not in _KNOWN else w.rstrip("s") for w in found)


def is_heading(text: str) -> bool:
    return len(text) <= 60 and bool(words(text)) and words(text) <= _KNOWN


def names_subject(heading: str) -> bool:
    """Whether a heading such as "Call Type" says what the table lists, but not in what form."""
    return is_heading(heading) and role_of(heading) is None and bool(words(heading) & _SUBJECTS)


def names_identifier(heading: str) -> bool:
    return heading == "#" or (is_heading(heading) and bool(words(heading) & _IDENTIFIERS))


def role_of(heading: str) -> Role | None:
    found = words(heading)
    role = next((role for role, keywords in _KEYWORDS.items() if found & keywords), None)
    if role == Role.DESCRIPTION and found & {"protocol", "card", "category", "group"}:
        return Role.CATEGORY
    if role is None and found and found <= {"agency", "service", "type"} and found != {"type"}:
        return Role.DISCIPLINES
    if role is None and "unit" in found and not found & _SUBJECTS:
        return Role.RESPONSE
    if role in (Role.CODE, Role.CATEGORY) and not is_heading(heading):
        return None
    return role


def names_codes(heading: str) -> bool:
    return role_of(heading) in (Role.CODE, Role.PROTOCOL) or names_subject(heading)


def is_header(row: Row) -> bool:
    """Whether a row names columns. Codes such as `EVENT, Event detail` come close."""
    texts = [text for text in row.texts if text]
    known = [text for text in texts if is_heading(text)]
    if not known or any(text[0].isdigit() and text not in known for text in texts[:3]):
        return False
    if len(texts) == 1:
        return {Role.CODE, Role.DESCRIPTION} <= _roles_in(texts[0])
    if any(words(text) in ({"description"}, {"meaning"}) for text in known):
        return True
    telling = [text for text in known if words(text) & _TELLING]
    return any(names_codes(code) and code != other for code in known for other in telling)


def _roles_in(heading: str) -> set[Role]:
    return {role for role, keywords in _KEYWORDS.items() if words(heading) & keywords}


def kind_named(row: Row) -> Kind | None:
    """The kind of code that a header's first heading names, if any."""
    first = words(next(text for text in row.texts if text))
    return next((kind for kind, named in _KIND_WORDS.items() if first & named), None)


def same_headings(first: list[str], second: list[str]) -> bool:
    return any(first) and [words(text) for text in first] == [words(text) for text in second]
