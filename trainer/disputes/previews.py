"""Work out exactly what a decision would change, without changing anything."""

import hashlib
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from sqlalchemy import select
from sqlalchemy.orm import joinedload, selectinload

from trainer import access
from trainer.db import db
from trainer.disputes.matching import Reach, others_like
from trainer.disputes.models import Dispute, Verdict
from trainer.errors import FieldError, UserError
from trainer.exams.models import Attempt
from trainer.people.models import BY_NAME, Person
from trainer.records.models import AskedQuestion, Result

MOST_ANSWERS = 1000


@dataclass(frozen=True)
class Standing:
    """How one answer counts."""

    correct: bool
    critical: bool = False
    voided: bool = False
    guessed: bool = False

    @property
    def words(self) -> str:
        if self.voided:
            return "Voided"
        if self.correct:
            return "Correct, but guessed" if self.guessed else "Correct"
        return "Critical error" if self.critical else "Wrong"


@dataclass(frozen=True)
class Change:
    person: Person
    asked: AskedQuestion
    before: Standing
    after: Standing
    dispute: Dispute | None
    """An open one, which the decision closes."""


@dataclass(frozen=True)
class Rescore:
    attempt: Attempt
    correct: int
    counted: int
    critical: int

    @property
    def passed(self) -> bool:
        return self.attempt.blueprint.passes(self.correct, self.counted, self.critical)


@dataclass(frozen=True)
class Preview:
    verdict: Verdict
    changes: list[Change]
    """The answer being decided comes first."""
    rescores: list[Rescore]
    fingerprint: str
    """Differs if anything listed does."""
    outside: dict[int, int] = field(default_factory=dict)
    """How many matching answers are left alone, by the id of each person outside their groups."""
    own: int = 0
    """How many of the supervisor's own are left alone."""


def standing_of(result: Result) -> Standing:
    return Standing(result.correct, result.critical, result.voided, result.guessed)


def _after(asked: AskedQuestion, verdict: Verdict) -> Standing:
    assert asked.answer is not None and asked.result is not None
    final = asked.answer
    critical = bool(final.given) and final.grade.critical
    return {
        "upheld": standing_of(asked.result),
        "accepted": Standing(correct=True),
        "voided": Standing(correct=False, voided=True),
        "restored": Standing(final.grade.correct, critical, guessed=final.guessed),
    }[verdict]


def verdicts_for(asked: AskedQuestion, dispute: Dispute | None) -> list[Verdict]:
    """Those that would do something. A blank has no answer to accept."""
    assert asked.answer is not None and asked.result is not None
    verdicts: list[Verdict] = ["upheld"] if dispute and dispute.decision is None else []
    changing: list[Verdict] = ["accepted", "voided"] if asked.answer.given else ["voided"]
    if asked.regrades:
        changing.append("restored")
    return verdicts + [v for v in changing if _after(asked, v) != standing_of(asked.result)]


def preview(by: Person, asked: AskedQuestion, verdict: Verdict, reach: Reach = "one") -> Preview:
    person = db.session.get_one(Person, asked.run.person_id)
    if not access.supervises(by, person):
        raise UserError("Only another supervisor of this person can decide on their answer.")
    if asked.answer is None:
        raise UserError("That question has no answer to decide on.")
    others = others_like(asked, verdict, reach)
    theirs = set(db.session.scalars(access.visible_person_ids(by))) - {by.id}
    reached = [question_id for question_id, person_id in others.items() if person_id in theirs]
    if len(reached) >= MOST_ANSWERS:
        raise FieldError(
            "reach",
            f"That reaches {len(reached) + 1:,} answers, and one decision can change at most "
            f"{MOST_ANSWERS:,}. Extend it to exam answers only.",
        )
    outside: dict[int, int] = defaultdict(int)
    for person_id in others.values():
        if person_id not in theirs:
            outside[person_id] += 1
    own = outside.pop(by.id, 0)
    found = effects(by, asked.id, reached, verdict)
    return Preview(verdict, found.changes, found.rescores, found.fingerprint, dict(outside), own)


def effects(by: Person, first: int, others: Collection[int], verdict: Verdict) -> Preview:
    """On just these questions, read afresh in a fixed number of queries."""
    ids = [first, *others]
    rows = db.session.execute(
        select(AskedQuestion, Person)
        .join(Result, Result.question_id == AskedQuestion.id)
        .join(Person, Person.id == Result.person_id)
        .where(AskedQuestion.id.in_(ids))
        .options(*map(joinedload, (AskedQuestion.run, AskedQuestion.answer, AskedQuestion.result)))
        .options(selectinload(AskedQuestion.regrades))
        .order_by(AskedQuestion.id != first, *BY_NAME, AskedQuestion.id)
        .execution_options(populate_existing=True)
    ).all()
    waiting = select(Dispute).where(Dispute.question_id.in_(ids), ~Dispute.decision.has())
    disputes = {dispute.question_id: dispute for dispute in db.session.scalars(waiting)}
    changes = [
        Change(
            person, asked, _after(asked, "upheld"), _after(asked, verdict), disputes.get(asked.id)
        )
        for asked, person in rows
    ]
    if verdict not in verdicts_for(changes[0].asked, changes[0].dispute):
        raise FieldError("verdict", "This answer has been decided meanwhile. Look at it again.")
    rescores = [] if verdict == "upheld" else _rescores(changes)
    listed = (
        [(c.asked.id, len(c.asked.regrades), c.dispute and c.dispute.id) for c in changes],
        [(r.attempt.id, r.correct, r.counted, r.critical) for r in rescores],
    )
    fingerprint = hashlib.sha256(repr((by.id, verdict, listed)).encode()).hexdigest()[:32]
    return Preview(verdict, changes, rescores, fingerprint)


def _rescores(changes: list[Change]) -> list[Rescore]:
    by_run = defaultdict(list)
    for change in changes:
        by_run[change.asked.run_id].append(change)
    attempts = select(Attempt).where(Attempt.id.in_(by_run)).order_by(Attempt.id)
    rescores = []
    for attempt in db.session.scalars(attempts.execution_options(populate_existing=True)):
        moved = by_run[attempt.id]
        correct = sum(c.after.correct - c.before.correct for c in moved)
        voided = sum(c.after.voided - c.before.voided for c in moved)
        critical = sum(c.after.critical - c.before.critical for c in moved)
        rescores.append(
            Rescore(
                attempt,
                (attempt.correct or 0) + correct,
                (attempt.counted or 0) - voided,
                (attempt.critical or 0) + critical,
            )
        )
    return rescores
