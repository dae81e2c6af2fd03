"""Rank the families that an agency's code may stand for."""

import re
from dataclasses import dataclass
from functools import cache

from question_bank.conditions import Condition
from question_bank.facts import SITUATION
from scenarios.library import Library, builtin_library
from scenarios.matching.criteria import read_criteria
from scenarios.matching.family import (
    Meaning,
    Outline,
    condition_of,
    meanings,
    members_of,
)
from scenarios.matching.scoring import Family, Match, Scorer
from scenarios.matching.words import Reader, phrase

_MOST = 5
_NEAR, _KEYWORD = 0.85, 0.8
"""What a match is worth by a near name, and by a situation's keyword."""
_BY_CODE, _BY_CRITERIA = 0.6, 0.55
"""What the code or a name's first part is worth, and the criteria, beside a whole name."""
_REMARK = re.compile(r"[-,;:(].*", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Suggestion:
    title: str
    situations: tuple[str, ...]
    when: Condition
    """Picks the fitting calls of those situations. Empty if all of them fit."""
    score: float
    """From 0 to 1: about how much of the code's name this accounts for."""
    confident: bool
    """Every word is accounted for, none is guessed, and no other family does as well."""

    @property
    def condition(self) -> Condition:
        """The whole condition of a rule that keys these calls to the code."""
        return {SITUATION: list(self.situations)} | self.when


class Matcher:
    def __init__(self, kind: str, library: Library) -> None:
        known = meanings(kind)
        self._outlines = {name: Outline(s) for name, s in library.situations.items()}
        families = [self._family(title, meaning) for title, meaning in known.families.items()]
        self._families = [family for family in families if family.members]
        self._families += self._by_keyword(library)
        self._scorer = Scorer(self._families, known.qualifiers, self._outlines)
        listed = (*known.families.values(), *known.qualifiers.values())
        names = [name for m in listed for name in (*m.names, *m.near, *m.implies)]
        self._reader = Reader(names, _spoken_words(library))

    def _family(self, title: str, meaning: Meaning) -> Family:
        names = dict.fromkeys(map(phrase, meaning.near), _NEAR)
        names |= dict.fromkeys(map(phrase, meaning.names), 1.0)
        members = members_of(meaning, self._outlines.values())
        return Family(title, members, names, frozenset().union(*map(phrase, meaning.implies)))

    def _by_keyword(self, library: Library) -> list[Family]:
        """A family for each other keyword, of situations that no fact gives a second meaning."""
        members = [member for family in self._families for member in family.members.items()]
        incidents = {i for name, _ in members for i in self._outlines[name].incidents}
        split = {name for name, conditions in members if conditions != [{}]}
        named = {name for family in self._families for name in family.names}
        found: dict[frozenset[str], Family] = {}
        for name, situation in library.situations.items():
            if name not in split and self._outlines[name].incidents & incidents:
                for keyword in situation.keywords:
                    if (words := phrase(keyword)) and words not in named:
                        family = Family(
                            keyword.capitalize(), {}, {words: _KEYWORD}, by_keyword=True
                        )
                        found.setdefault(words, family).members[name] = [{}]
        return list(found.values())

    def suggest(self, code: str, description: str, criteria: str = "") -> list[Suggestion]:
        name = description if any(map(str.isalnum, description)) else code
        matches = self._matches(name, 1)
        certain = [match for match in matches if match.score == 1]
        limits = read_criteria(criteria)
        if not matches:
            matches = self._matches(_REMARK.sub("", name), _BY_CODE)
        # Beside a description, a code counts only as plain words: numbers and initials are local.
        if not matches and all(term.sure for term in self._reader.read(code)):
            matches = self._matches(code, _BY_CODE)
        if not matches and len(name.split()) == 1:
            matches = self._scorer.matches(self._reader.read_squeezed(name), _BY_CODE)
        if not certain:
            matches += [m for text in limits.included for m in self._matches(text, _BY_CRITERIA)]
        # Criteria that leave something out may leave out some of these calls: a person must look.
        confident = certain[0] if len(certain) == 1 and not limits.excluded else None
        found: dict[str, Suggestion] = {}
        for match in sorted(matches, key=lambda match: -match.score):
            situations, when = tuple(match.members), condition_of(match.members)
            score = round(match.score, 3)
            suggestion = Suggestion(match.title, situations, when, score, match is confident)
            found.setdefault(repr(match.members), suggestion)
        return list(found.values())[:_MOST]

    def _matches(self, text: str, worth: float) -> list[Match]:
        return self._scorer.matches(self._reader.read(text), worth)


def _spoken_words(library: Library) -> set[str]:
    """The calls' own words, which serve as a dictionary of plain English."""
    beats = (beat for situation in library.situations.values() for beat in situation.beats)
    texts = (w.text for beat in beats for listed in beat.by_value.values() for w in listed)
    return set(re.findall("[a-z]+", " ".join(texts).lower()))


@cache
def _matcher(kind: str) -> Matcher:
    return Matcher(kind, builtin_library())


def suggest(kind: str, code: str, description: str, criteria: str = "") -> list[Suggestion]:
    """Best first, and empty when nothing fits. Only the first can be confident."""
    if kind not in ("nature", "disposition", "status"):
        raise ValueError(f"situations are suggested for nature, disposition or status, not {kind}")
    return _matcher(kind).suggest(code, description, criteria)
