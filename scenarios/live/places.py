"""Find the location that a call gives, and compare it with what the trainee entered."""

import re
from typing import Literal

from rapidfuzz.distance import OSA

from scenarios.calls import Telling
from scenarios.live.script import Place

Fault = Literal["", "missing", "number", "street", "type"]

_LANDMARK_SLOTS = ("street", "highway", "lake", "airport", "park", "river")
_TYPES = {
    "street": ("st", "str"),
    "road": ("rd",),
    "avenue": ("ave", "av"),
    "lane": ("ln", "la"),
    "drive": ("dr", "drv"),
    "court": ("ct", "crt"),
    "way": ("wy",),
    "boulevard": ("blvd",),
    "place": ("pl",),
    "circle": ("cir",),
    "terrace": ("ter", "terr"),
    "parkway": ("pkwy",),
    "trail": ("trl",),
}
_OTHER_SHORT_FORMS = {
    "highway": ("hwy",),
    "route": ("rt", "rte"),
    "interstate": ("i",),
    "lake": ("lk",),
    "north": ("n",),
    "south": ("s",),
    "east": ("e",),
    "west": ("w",),
}
_IN_FULL = {s: word for word, short in (_TYPES | _OTHER_SHORT_FORMS).items() for s in short}
_JOINING = frozenset({"and", "at", "x", "the", "of", "corner", "intersection"})


def place_in(telling: Telling, said: str, whole_call: str) -> Place | None:
    """`said` is the reply to the address question, where the situation words its own."""
    cast, kind, said = telling.cast, telling.situation.place, said.lower()
    if kind == "address" or cast["address"].lower() in whole_call.lower():
        return Place(written=cast["address"], number=cast["number"], streets=(cast["street"],))
    if kind == "corner" or cast["corner"].lower() in said:
        return Place(written=cast["corner"], streets=(cast["street"], cast["street2"]))
    named = tuple(cast[slot] for slot in _LANDMARK_SLOTS if cast[slot].lower() in said)
    if cast["street"] in named:  # A highway or a lake alone is too long to search.
        return Place(written=", ".join(named), landmarks=named[:1])
    return Place(written=", ".join(named), landmarks=named) if named else None


def _words(text: str) -> list[str]:
    words = re.findall(r"[^\W\d_]+|\d+", re.sub("['\u2019]", "", text.casefold()))
    return [_IN_FULL.get(word, word) for word in words if word not in _JOINING]


def _untyped(street: list[str]) -> list[str]:
    return street[:-1] if len(street) > 1 and street[-1] in _TYPES else street


def _names(words: list[str], landmark: str) -> bool:
    """Whether the words hold the landmark, and not a street of that name and another type."""
    whole = _words(landmark)
    name = _untyped(whole)
    for start in range(len(words)):
        if words[start : start + len(name)] == name:
            after = words[start + len(name) :][:1]
            if name == whole or after == whole[-1:] or not set(after) & _TYPES.keys():
                return True
    return False


def address_fault(place: Place, entered: str) -> Fault:
    """Abbreviations, case, punctuation and the order of a corner's streets are all forgiven."""
    words = _words(entered)
    if not words:
        return "missing"
    if place.landmarks:
        return "" if any(_names(words, landmark) for landmark in place.landmarks) else "street"
    if place.number:
        if words[0] != place.number:
            return "number"
        words = words[1:]
    streets = [_words(street) for street in place.streets]
    for order in (streets, streets[::-1]):
        whole = [word for street in order for word in street]
        # A remark may follow, as in "12 Oak St, rear", but not a second street type.
        if words[: len(whole)] == whole and not set(words[len(whole) :][:1]) & _TYPES.keys():
            return ""
    bare = sorted(word for street in streets for word in _untyped(street))
    extra = [word for word in words if not any(word in street for street in streets)]
    if not extra and all(word in words for word in bare) and len(words) < sum(map(len, streets)):
        return "type"
    return "street"


def same_phone(wanted: str, entered: str) -> bool:
    return re.sub(r"\D", "", entered) == re.sub(r"\D", "", wanted)


def same_name(wanted: str, entered: str) -> bool:
    """Either order, and one letter out in each word: a name is taken down by ear."""
    ours, theirs = (re.findall(r"[^\W\d_]+", name.casefold()) for name in (wanted, entered))
    return len(ours) == len(theirs) and any(
        all(OSA.distance(a, b) <= 1 for a, b in zip(ours, order, strict=True))
        for order in (theirs, theirs[::-1])
    )
