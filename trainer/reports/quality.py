"""How well an exam measures: its scores, and each rule's difficulty and discrimination."""

import json
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sqlalchemy import Text, and_, cast, select

from trainer.db import db
from trainer.exams.models import Attempt
from trainer.records.models import FinalAnswer, Result
from trainer.reports.measures import Rate, discrimination
from trainer.reports.scope import Scope

FOR_DIFFICULTY, FOR_DISCRIMINATION = 5, 20
"""The answers that each figure needs."""
AGREEING = 3


class Scored(NamedTuple):
    id: int
    exam_id: int
    person_id: int
    correct: int
    counted: int
    passed: bool

    @property
    def score(self) -> float:
        return self.correct / self.counted


@dataclass
class RuleRecord:
    """Every first-attempt answer that one rule decided."""

    pack: str
    rule: str
    code: str
    question_id: int
    answers: list[tuple[bool, float]] = field(default_factory=list)
    """Whether each was right, with its attempt's score on the other questions."""
    strong: set[int] = field(default_factory=set)
    """The attempts in the upper half that met this rule."""
    dissent: dict[str, set[int]] = field(default_factory=lambda: defaultdict(set))
    """Those of them that gave each wrong answer."""

    @property
    def rate(self) -> Rate:
        return Rate(sum(right for right, _ in self.answers), len(self.answers))

    @property
    def discrimination(self) -> float | None:
        return discrimination(self.answers) if len(self.answers) >= FOR_DISCRIMINATION else None

    @property
    def rival(self) -> tuple[dict[str, str], Rate] | None:
        """An answer other than the key on which most strong trainees agree."""
        given = max(self.dissent, key=lambda each: len(self.dissent[each]), default=None)
        agreeing = len(self.dissent[given]) if given else 0
        if given is None or agreeing < AGREEING or 2 * agreeing <= len(self.strong):
            return None
        return json.loads(given), Rate(agreeing, len(self.strong))


def attempts(scope: Scope, exam_id: int | None = None) -> list[Scored]:
    """Finished ones, oldest first."""
    found = select(*(getattr(Attempt, name) for name in Scored._fields)).where(
        Attempt.person_id.in_(scope.people), Attempt.counted > 0, *scope.during(Attempt.finished_at)
    )
    if exam_id:
        found = found.where(Attempt.exam_id == exam_id)
    return [Scored(*row) for row in db.session.execute(found.order_by(Attempt.id))]


def firsts(scored: Sequence[Scored]) -> list[Scored]:
    """Each person's earliest: a retake is no independent evidence about a rule."""
    return list({each.person_id: each for each in reversed(scored)}.values())


def pass_rate(scored: Sequence[Scored]) -> Rate:
    return Rate(sum(each.passed for each in scored), len(scored))


def passed_in_the_end(scored: Sequence[Scored]) -> Rate:
    passed = {each.person_id for each in scored if each.passed}
    return Rate(len(passed), len({each.person_id for each in scored}))


def tenth(attempt: Scored) -> int:
    """From 0 to 9. A perfect score is in the last."""
    return min(9, 10 * attempt.correct // attempt.counted)


def distribution(scored: Sequence[Scored]) -> list[int]:
    found = Counter(map(tenth, scored))
    return [found[index] for index in range(10)]


def upper_half(scored: Sequence[Scored]) -> set[int]:
    """The ids of attempts that at least as many others score under as over."""
    scores = sorted(each.score for each in scored)
    return {
        each.id
        for each in scored
        if bisect_left(scores, each.score) >= len(scores) - bisect_right(scores, each.score)
    }


def rule_records(first: Sequence[Scored], scope: Scope) -> list[RuleRecord]:
    by_id = {each.id: each for each in first if each.id not in scope.closed_runs}
    strong = upper_half(first)
    wrong = and_(FinalAnswer.question_id == Result.question_id, ~Result.correct)
    query = (
        select(Result.pack, Result.rule, Result.code, Result.question_id)
        .add_columns(Result.run_id, Result.correct, cast(FinalAnswer.given, Text))
        .outerjoin(FinalAnswer, wrong)
        .where(Result.run_id.in_(by_id), ~Result.voided)
    )
    records: dict[tuple[str, str], RuleRecord] = {}
    for pack, rule, code, question_id, run_id, right, given in db.session.execute(query).all():
        record = records.get((pack, rule))
        if record is None:
            record = records[pack, rule] = RuleRecord(pack, rule, code, question_id)
        attempt = by_id[run_id]
        record.answers.append((right, (attempt.correct - right) / max(attempt.counted - 1, 1)))
        if run_id in strong:
            record.strong.add(run_id)
            if given and (answer := json.loads(given)):
                record.dissent[json.dumps(answer, sort_keys=True)].add(run_id)
    return [each for each in records.values() if scope.pack in ("", each.pack)]
