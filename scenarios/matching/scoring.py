"""How much of a name each family accounts for, once the name's other words have narrowed it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from question_bank.conditions import Condition
from question_bank.facts import SITUATION
from scenarios.matching.family import Meaning, Members, Outline
from scenarios.matching.words import Term, phrase, shorthand, stem

_LEAST_SCORE = 0.25
_GUESSED = 0.95
_MODIFIER = 0.25
_NOT_THE_HEAD = 0.7
"""A name starts with what it is about: "stroke, with fever" is a stroke."""


@dataclass(frozen=True, slots=True)
class Family:
    title: str
    members: Members
    names: dict[frozenset[str], float]
    implies: frozenset[str] = frozenset()
    by_keyword: bool = False


@dataclass(frozen=True, slots=True)
class _Narrowing:
    title: str
    when: tuple[Condition, ...]
    at: frozenset[int]

    @property
    def facts(self) -> set[str]:
        return {name for condition in self.when for name in condition} - {SITUATION}


@dataclass(frozen=True, slots=True)
class Match:
    title: str
    members: Members
    used: frozenset[int]
    """The positions of the terms that it accounts for."""
    score: float
    by_keyword: bool

    def gives_way_to(self, other: "Match") -> bool:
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


class Scorer:
    def __init__(
        self, families: list[Family], qualifiers: dict[str, Meaning], outlines: dict[str, Outline]
    ) -> None:
        self._families, self._outlines = families, outlines
        named = [(phrase(name), title, q) for title, q in qualifiers.items() for name in q.names]
        self._qualifiers = sorted(named, key=lambda qualifier: -len(qualifier[0]))

    def matches(self, terms: list[Term], worth: float) -> list[Match]:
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

    def _match(self, family: Family, terms: list[Term], worth: float) -> Match | None:
        found = [(at, w) for name, w in family.names.items() if (at := _positions(name, terms))]
        if not found:
            return None
        worth *= max(found, key=lambda name: (len(name[0]), name[1]))[1]
        used = {n for at, _ in found for n in at}
        used |= {n for n, term in enumerate(terms) if term.stems & family.implies}
        titles, members = [family.title], family.members
        for qualifier in self._qualifiers_in(terms, used):
            if narrowed := self._narrowed(members, qualifier):
                titles += [qualifier.title] * (narrowed != members)
                members, used = narrowed, used | qualifier.at
            elif not (members := self._silent_on(members, qualifier)):
                return None
        weights = [max(_weight(term), _MODIFIER * (n in used)) for n, term in enumerate(terms)]
        worth *= _NOT_THE_HEAD if 1 in weights and weights.index(1) not in used else 1
        sure = {word for term in terms if term.sure for word in term.stems}
        worth *= 1 if all(term.stems & sure for term in terms) else _GUESSED
        score = worth * sum(weights[n] for n in used) / sum(weights)
        if family.by_keyword:  # a modifier more is no reason to prefer it to a written family
            used = {n for n in used if weights[n] == 1}
        return Match(", ".join(titles), members, frozenset(used), score, family.by_keyword)

    def _qualifiers_in(self, terms: list[Term], used: set[int]) -> list[_Narrowing]:
        """Two about the same fact, as in "RES/COMM", are alternatives."""
        taken, found = set(used), list[_Narrowing]()
        for name, title, qualifier in self._qualifiers:
            at = _positions(name, terms, skip=taken)
            if not at or _is_denied(min(at), terms, taken):
                continue
            taken |= at
            new = _Narrowing(title, qualifier.when, frozenset(at))
            if same := next((other for other in found if other.facts == new.facts), None):
                found.remove(same)
                titles = " or ".join(dict.fromkeys((same.title, title)))
                new = _Narrowing(titles, same.when + new.when, same.at | at)
            found.append(new)
        return found

    def _narrowed(self, members: Members, qualifier: _Narrowing) -> Members:
        found = {n: self._outlines[n].both(c, qualifier.when) for n, c in members.items()}
        return {name: conditions for name, conditions in found.items() if conditions}

    def _silent_on(self, members: Members, qualifier: _Narrowing) -> Members:
        """Those that do not contradict the qualifier, since its facts never come up in them."""
        return {n: c for n, c in members.items() if not qualifier.facts & self._outlines[n].facts}
