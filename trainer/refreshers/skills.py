"""What there is to remember in a pack: its codes, and the lines between them."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import lru_cache

from question_bank.pack import Pack
from question_bank.table import Entry
from scenarios.generator import Generator, generator_for
from scenarios.twins import code_task

Pair = tuple[str, str]
"""Two codes in sorted order."""


@dataclass(frozen=True)
class Skill:
    """One code, or in a response plan the rows of one protocol that share a response."""

    codes: tuple[str, ...]
    topic: str
    routine: bool
    """It has a response plan's most common response."""
    high_stakes: bool


@dataclass(frozen=True)
class Syllabus:
    pack: Pack
    skill_of: dict[str, Skill]
    """For each code that can be asked."""
    lines: dict[Pair, set[str]]
    """For two codes that one fact separates, the ids of the rules on either side."""

    @property
    def skills(self) -> list[Skill]:
        return list(dict.fromkeys(self.skill_of.values()))


def pair_of(one: str, other: str) -> Pair:
    return min(one, other), max(one, other)


def syllabus_of(pack: Pack) -> Syllabus:
    return _syllabus(generator_for(pack))


@lru_cache(maxsize=16)
def _syllabus(generator: Generator) -> Syllabus:
    pack = generator.pack
    askable = [e for e in pack.entries if any(e.code in by for by in generator.askable.values())]
    is_plan = pack.kind == "mpds"
    responses = Counter(map(_response, askable))
    usual = max(responses, key=responses.__getitem__, default=None) if is_plan else None
    groups: dict[object, list[Entry]] = defaultdict(list)
    for entry in askable:
        groups[(entry.topic, _response(entry)) if is_plan else entry.code].append(entry)
    skill_of: dict[str, Skill] = {}
    for entries in groups.values():
        first, codes = entries[0], tuple(entry.code for entry in entries)
        routine = _response(first) == usual
        skill = Skill(codes, first.topic, routine, not routine and _is_high_stakes(pack, first))
        skill_of |= dict.fromkeys(codes, skill)
    return Syllabus(pack, skill_of, _lines(generator))


def _response(entry: Entry) -> tuple[object, ...]:
    return tuple(entry.cells.items())


def _is_high_stakes(pack: Pack, entry: Entry) -> bool:
    """It needs something vital, or stands two steps above the least response of a ranking.

    A set, such as the disciplines, says who goes and not how urgently, so it is left out.
    """
    needs = (
        field.option(cell[0])
        for field in pack.fields
        if field.type != "set" and (cell := entry.cells.get(field.name))
    )
    vital = any(option and option.vital for option in needs)
    return vital or any(entry.code in ranking[2:] for ranking in pack.rankings)


def _lines(generator: Generator) -> dict[Pair, set[str]]:
    lines = defaultdict(set)
    for code, cases in generator.askable[code_task(generator)].items():
        for case in cases:
            assert case.ruling is not None
            for _, twin in case.twins:
                lines[pair_of(code, twin.code)].add(case.ruling.rule.id)
    return dict(lines)
