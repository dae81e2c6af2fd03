"""One person's levels by pack, topic, code and skill, with practice and exams side by side."""

from dataclasses import dataclass

from trainer.records.models import Result
from trainer.reports import counts
from trainer.reports.levels import (
    FOR_CODE,
    FOR_TOPIC,
    WEAK,
    Level,
    Rated,
    Tally,
    rate_pack,
    rated,
)
from trainer.reports.names import Names
from trainer.reports.scope import EVIDENCE, Scope
from trainer.reports.sheet import Cell, Grid, Kind, Style, drill_cell, level_cell

_LEVELS: list[tuple[str, Kind]] = [(name, "level") for name in EVIDENCE.values()]
_HIGHLIGHTS = 5

Spot = tuple[str, str]
"""A pack, and a topic or code in it."""


@dataclass(frozen=True)
class _Evidence:
    scope: Scope
    packs: dict[str, Rated]
    topics: dict[Spot, Rated]
    codes: dict[Spot, Rated]
    skills: dict[str, Rated]


def _gather(scope: Scope, names: Names) -> _Evidence:
    packs: dict[str, Rated] = {}
    topics: dict[Spot, Rated] = {}
    for pack, by_topic in counts.topic_tallies(scope, Result.pack).items():
        packs[pack], levels = rate_pack(by_topic, names.topics(pack))
        topics |= {(pack, topic): level for topic, level in levels.items()}
    by_code = counts.tallies(scope, Result.pack, Result.code)
    skills = {
        skill: rated(found.get(scope.people[0], Tally()), FOR_TOPIC)
        for skill, found in counts.skill_tallies(scope).items()
        if found
    }
    codes = {(pack, code): rated(tally, FOR_CODE) for (pack, code), tally in by_code.items()}
    return _Evidence(scope, packs, topics, codes, skills)


class Competency:
    def __init__(self, scope: Scope, names: Names) -> None:
        self._scope, self._names = scope, names
        self._both = [_gather(each, names) for each in scope.each_evidence()]
        self._packs = sorted({pack for each in self._both for pack in each.packs})

    def by_pack(self) -> Grid:
        rows = [
            [
                Cell(self._names.pack(pack)),
                *(level_cell(e.packs.get(pack), e.scope, pack=pack) for e in self._both),
            ]
            for pack in self._packs
        ]
        rows += [
            [
                Cell(skill, note="Live calls"),
                *(level_cell(e.skills.get(skill), e.scope, skill=skill) for e in self._both),
            ]
            for skill in counts.SKILLS
            if any(skill in each.skills for each in self._both)
        ]
        columns: list[tuple[str, Kind]] = [("Pack or skill", "text"), *_LEVELS]
        empty = "No answers in the last year. Levels appear after some practice or an exam."
        return Grid("packs", "By pack and skill", columns, rows, empty=empty)

    def by_topic(self) -> Grid:
        """Topics not yet tried are listed too: they are the gaps that no rate shows."""
        answered = sorted({spot for each in self._both for spot in each.topics})
        known = [(pack, topic) for pack in self._packs for topic in self._names.topics(pack)]
        rows = [
            self._row(spot, Cell(spot[1] or "Other"), "topic", [e.topics for e in self._both])
            for spot in dict.fromkeys([*known, *answered])
        ]
        style: Style = "folded" if len(rows) > 20 else ""
        columns, brief = self._columns("Topic"), len(self._packs) > 1
        return Grid("topics", "By topic", columns, rows, style=style, brief_on_paper=brief)

    def by_code(self) -> Grid:
        rows = [
            self._row(spot, self._names.code(*spot), "code", [e.codes for e in self._both])
            for spot in sorted({spot for each in self._both for spot in each.codes})
        ]
        columns, one_pack = self._columns("Code"), bool(self._scope.pack)
        return Grid("codes", "By code", columns, rows, style="folded", on_paper=one_pack)

    def strengths(self) -> Grid:
        rows = [row for _, row in self._highlights((Level.COMPETENT,), best_first=True)]
        columns: list[tuple[str, Kind]] = [("Topic", "text"), ("Level", "level")]
        empty = "No topic is at Competent yet."
        return Grid("strengths", "Strengths", columns, rows, empty=empty, style="half")

    def gaps(self) -> Grid:
        rows = [
            [*row, drill_cell(self._scope.drill(pack, topic=topic), topic)]
            for (pack, topic), row in self._highlights(WEAK, best_first=False)
        ]
        columns: list[tuple[str, Kind]] = [("Topic", "text"), ("Level", "level"), ("", "drill")]
        empty = "No topic with enough answers is below Competent."
        return Grid("gaps", "Gaps", columns, rows, empty=empty, style="half")

    def _highlights(
        self, levels: tuple[Level, ...], *, best_first: bool
    ) -> list[tuple[Spot, list[Cell]]]:
        found = [
            (levels.index(level.level), level.rate.share or 0, spot, level, each.scope)
            for each in self._both
            for spot, level in each.topics.items()
            if level.level in levels
        ]
        found.sort(key=lambda each: each[:3], reverse=best_first)
        return [
            (
                (pack, topic),
                [
                    Cell(topic or "Other", note=self._source(pack, scope)),
                    level_cell(level, scope, pack=pack, topic=topic),
                ],
            )
            for _, _, (pack, topic), level, scope in found[:_HIGHLIGHTS]
        ]

    def _source(self, pack: str, scope: Scope) -> str:
        evidence = EVIDENCE[scope.evidence]
        return f"{evidence}, {self._names.pack(pack)}" if len(self._packs) > 1 else evidence

    def _columns(self, name: str) -> list[tuple[str, Kind]]:
        pack: list[tuple[str, Kind]] = [("Pack", "text")] if len(self._packs) > 1 else []
        return [(name, "text"), *pack, *_LEVELS, ("", "drill")]

    def _row(self, spot: Spot, name: Cell, by: str, found: list[dict[Spot, Rated]]) -> list[Cell]:
        pack, narrower = spot[0], {by: spot[1]}
        levels = [each.get(spot) for each in found]
        weak = any(
            level and level.level != Level.COMPETENT and level.rate.count < level.rate.of
            for level in levels
        )
        return [
            name,
            *([Cell(self._names.pack(pack))] if len(self._packs) > 1 else []),
            *(
                level_cell(level, each.scope, pack=pack, **narrower)
                for level, each in zip(levels, self._both, strict=True)
            ),
            drill_cell(self._scope.drill(pack, **narrower), name.text) if weak else Cell(),
        ]
