"""First drafts of calls for a code that no situation fits. An instructor edits and confirms."""

import re
from dataclasses import dataclass

from scenarios.matching.criteria import read_criteria

_MOST = 6
_CLAUSE = re.compile(r"\b(is|are|was|were|has|have|had|cannot|can't|will|won't|needs|wants)\b")
_RELATIVE = re.compile(r"\b(who|that|which|where|when)\b")
_HEAD_END = re.compile(r" (?:in|on|at|of|with|from|by|to|for|near|over|that|who|\w+ing|\w+ed)\b")
_DETERMINED = re.compile(r"(a|an|the|some\w*|several|two|no|my|\d+)\b")
_UNCOUNTED = re.compile(
    r"(ing|smoke|water|debris|ice|snow|oil|fuel|gas|trash|garbage|graffiti|noise|music|damage"
    r"|pain|livestock|cattle|glass|mud|gravel|sewage|traffic|property|equipment|people|children"
    r"|sand|grain|grass|bark|chlorine|gasoline|paint|rage|vegetation|theft|vandalism|abuse)$"
)
_PLAINER = {
    r"^(?:any |all )?(?:reports?|complaints?|calls?) (?:of|about|for|regarding) ": "",
    r"^(?:any|all|when|if) ": "",
    r"\b(?:an? )?(?:subject|individual|person)\b": "someone",
    r"\b(?:subjects|individuals|persons)\b": "people",
    r"\b(?:motor )?vehicle(s?)\b": r"car\1",
    r"\bjuvenile(s?)\b": r"kid\1",
    r"\broadway(s?)\b": r"road\1",
    r"\b(?:residence|dwelling)(s?)\b": r"house\1",
    r"\bstructure(s?)\b": r"building\1",
    r"\bfirearm(s?)\b": r"gun\1",
    r"\bodor(s?)\b": r"smell\1",
    r"\bdeceased\b": "dead",
    r"\bintoxicated\b": "drunk",
    r"\bmalfunctioning\b": "broken",
    r"\bobstructing\b": "blocking",
}
_ABOUT_A_THING = (
    "Hi, I'm calling about {}. Can you send somebody?",
    "Yeah, we've got {} over here.",
    "I don't know if this is the right number, but I want to report {}.",
    "Can someone come out? It's about {}.",
)
_STATING = ("Hi, {}. Can you send somebody?", "Yeah, I'm calling because {}.")


@dataclass(frozen=True, slots=True)
class Draft:
    text: str
    cue: str
    """The words of `text` that decide the call."""
    source: str
    """The words of the criteria that it was made from."""


@dataclass(frozen=True, slots=True)
class Drafts:
    calls: tuple[Draft, ...]
    near_misses: tuple[Draft, ...]
    """From what the criteria exclude. These must never be keyed to the code."""


def _in_plain_words(item: str) -> str:
    text = item.lower() if item.isupper() or item.istitle() else item
    if not re.match("[A-Z]{2}", text):
        text = text[0].lower() + text[1:]
    for pattern, plainer in _PLAINER.items():
        text = re.sub(pattern, plainer, text)
    head = _HEAD_END.split(text)[0]
    if _DETERMINED.match(text) or _UNCOUNTED.search(head) or re.search(r"[^su]s$", head):
        return text
    return f"{'an' if re.match('[aeioAEIO]|u[nprt]', text) else 'a'} {text}"


def _draft(item: str, number: int) -> Draft:
    cue = _in_plain_words(item)
    frames = _STATING if _CLAUSE.search(_RELATIVE.split(cue)[0]) else _ABOUT_A_THING
    return Draft(frames[number % len(frames)].replace("{}", cue), cue, item)


def draft_calls(code: str, description: str, criteria: str) -> Drafts:
    """None that only says the code's name back: that is plain recall, and no call."""
    found = read_criteria(criteria)
    names = {code.strip().casefold(), description.strip().casefold()}
    included = [item for item in found.included if item.casefold() not in names]
    calls, near_misses = (
        tuple(_draft(item, number) for number, item in enumerate(items[:_MOST]))
        for items in (included, found.excluded)
    )
    return Drafts(calls, near_misses)
