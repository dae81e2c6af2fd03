"""Rank the families that an agency's code may stand for."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from question_bank.conditions import Condition
from question_bank.facts import SITUATION
from scenarios.library import Library, builtin_library
from scenarios.matching.criteria import read_criteria
from scenarios.matching.family import (
    Meaning,
    Members,
    Outline,
    condition_of,
    meanings,
    members_of,
)
from scenarios.matching.words import Reader, Term, phrase, shorthand, stem, tokens

_MOST = 5
_LEAST_SCORE = 0.27
_NEAR, _KEYWORD, _GUESSED = 0.85, 0.8, 0.95
"""What a match is worth by a near name, by a situation's keyword, and through guessed shorthand."""
_BY_CODE, _BY_CRITERIA = 0.6, 0.55
"""What the code or a name's first part is worth, and the criteria, beside a whole name."""
_MODIFIER = 0.25
_NOT_THE_HEAD = 0.7
"""A name starts with what it is about: "stroke, with fever" is a stroke."""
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


@dataclass(frozen=True, slots=True)
class _Family:
    title: str
    members: Members
    names: dict[frozenset[str], float]
    implies: frozenset[str] = frozenset()
    by_keyword: bool = False


@dataclass(frozen=True, slots=True)
class _Match:
    title: str
    members: Members
    used: frozenset[int]
    """The positions of the terms that it accounts for."""
    score: float
    by_keyword: bool

    def gives_way_to(self, other: "_Match") -> bool:
        """A burglary alarm is no burglary: the family that reads more of the name has it."""
        if other.by_keyword:
            return self.by_keyword and self.used < other.used
        return self.used <= other.used if self.by_keyword else self.used < other.used


def _weight(term: Term) -> float:
    if term.stems & _stems("fillers"):
        return 0
    bare = {s.removeprefix("no-") for s in term.stems}
    slight = bare & _stems("modifiers") or all(len(s) < 3 or s[0].isdigit() for s in bare)
    return _MODIFIER if slight else 1


@cache
def _stems(listed: str) -> frozenset[str]:
    return frozenset(map(stem, getattr(shorthand(), listed)))


def _positions(name: frozenset[str], terms: Sequence[Term], skip: Iterable[int] = ()) -> set[int]:
    """Where the name's words stand, in any order. Empty unless each has a term of its own."""
    found = {n for n, term in enumerate(terms) if term.stems & name} - set(skip)
    whole = len(found) >= len(name) and all(any(w in terms[n].stems for n in found) for w in name)
    return found if whole else set()


def _is_denied(position: int, terms: Sequence[Term], taken: set[int]) -> bool:
    """Whether a "no" reaches over another word to this one, as in "no apparent injury"."""
    before = position - 1
    return before >= 0 and before not in taken and min(terms[before].stems).startswith("no-")


class Matcher:
    def __init__(self, kind: str, library: Library) -> None:
        known = meanings(kind)
        self._outlines = {name: Outline(s) for name, s in library.situations.items()}
        families = [self._family(title, meaning) for title, meaning in known.families.items()]
        self._families = [family for family in families if family.members]
        self._families += self._by_keyword(library)
        qualifiers = [(phrase(n), t, q) for t, q in known.qualifiers.items() for n in q.names]
        self._qualifiers = sorted(qualifiers, key=lambda qualifier: -len(qualifier[0]))
        listed = (*known.families.values(), *known.qualifiers.values())
        names = [name for m in listed for name in (*m.names, *m.near, *m.implies)]
        self._reader = Reader((w for name in names for w in tokens(name)), _spoken_words(library))

    def _family(self, title: str, meaning: Meaning) -> _Family:
        names = dict.fromkeys(map(phrase, meaning.near), _NEAR)
        names |= dict.fromkeys(map(phrase, meaning.names), 1.0)
        members = members_of(meaning, self._outlines.values())
        return _Family(title, members, names, frozenset().union(*map(phrase, meaning.implies)))

    def _by_keyword(self, library: Library) -> list[_Family]:
        """A family for each other keyword, of situations that no fact gives a second meaning."""
        members = [member for family in self._families for member in family.members.items()]
        incidents = {i for name, _ in members for i in self._outlines[name].incidents}
        split = {name for name, conditions in members if conditions != [{}]}
        named = {name for family in self._families for name in family.names}
        found: dict[frozenset[str], _Family] = {}
        for name, situation in library.situations.items():
            if name not in split and self._outlines[name].incidents & incidents:
                for keyword in situation.keywords:
                    if (words := phrase(keyword)) and words not in named:
                        family = _Family(keyword.capitalize(), {}, {words: _KEYWORD}, by_keyword=True)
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

    def _matches(self, text: str, worth: float) -> list[_Match]:
        terms = self._reader.read(text)
        present = frozenset().union(*(term.stems for term in terms))
        matches = [
            match
            for family in self._families
            if any(name <= present for name in family.names)
            and (match := self._match(family, terms, worth))
        ]
        return [
            match
            for match in matches
            if match.score >= _LEAST_SCORE and not any(match.gives_way_to(m) for m in matches)
        ]

    def _match(self, family: _Family, terms: list[Term], worth: float) -> _Match | None:
        found = [(at, w) for name, w in family.names.items() if (at := _positions(name, terms))]
        if not found:
            return None
        worth *= max(found, key=lambda name: (len(name[0]), name[1]))[1]
        used = {n for at, _ in found for n in at}
        used |= {n for n, term in enumerate(terms) if term.stems & family.implies}
        titles, members = [family.title], family.members
        for at, title, qualifier in self._qualifiers_in(terms, used):
            if narrowed := self._narrowed(members, qualifier):
                titles += [title] * (narrowed != members)
                members, used = narrowed, used | at
            elif not (members := self._silent_on(members, qualifier)):
                return None
        weights = [max(_weight(term), _MODIFIER * (n in used)) for n, term in enumerate(terms)]
        worth *= _NOT_THE_HEAD if 1 in weights and weights.index(1) not in used else 1
        sure = {word for term in terms if term.sure for word in term.stems}
        worth *= 1 if all(term.stems & sure for term in terms) else _GUESSED
        score = worth * sum(weights[n] for n in used) / sum(weights)
        return _Match(", ".join(titles), members, frozenset(used), score, family.by_keyword)

    def _qualifiers_in(
        self, terms: list[Term], used: set[int]
    ) -> Iterator[tuple[set[int], str, Meaning]]:
        taken = set(used)
        for name, title, qualifier in self._qualifiers:
            at = _positions(name, terms, skip=taken)
            if at and not _is_denied(min(at), terms, taken):
                taken |= at
                yield at, title, qualifier

    def _narrowed(self, members: Members, qualifier: Meaning) -> Members:
        found = {n: self._outlines[n].both(c, qualifier.when) for n, c in members.items()}
        return {name: conditions for name, conditions in found.items() if conditions}

    def _silent_on(self, members: Members, qualifier: Meaning) -> Members:
        """Those that do not contradict the qualifier, since its facts never come up in them."""
        facts = {name for condition in qualifier.when for name in condition} - {SITUATION}
        return {n: c for n, c in members.items() if not facts & self._outlines[n].facts}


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
