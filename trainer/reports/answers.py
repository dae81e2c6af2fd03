"""The answers behind a figure, as a list and as raw rows."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import ColumnElement, Row, func, select, tuple_

from trainer.assignments.models import Assignment
from trainer.current import agency
from trainer.db import db
from trainer.drills.work import DRILL
from trainer.errors import UserError
from trainer.live.models import CallMeasure
from trainer.output.tables import Cell, Column, Table
from trainer.people.models import BY_NAME, Person
from trainer.records.models import WRITTEN, Result
from trainer.reports import drill_effects, quality
from trainer.reports.counts import SKILLS
from trainer.reports.mistakes import MISSES
from trainer.reports.scope import Scope

OUTCOMES: dict[str, tuple[str, ColumnElement[bool]]] = {
    "counted": ("Counted", ~Result.voided),
    "missed": ("Missed", ~Result.voided & ~Result.correct),
    **{kind: (MISSES[kind], Result.miss == kind) for kind in ("under", "over", "wrong_code")},
    "critical": (MISSES["critical"], Result.critical.is_(True)),
    "voided": ("Voided", Result.voided.is_(True)),
}
MOST_IN_XLSX = 200_000
"""A workbook cannot be sent until it is whole, and a browser will not wait for a larger one."""
_BATCH = 500
_LONGEST_REST = 0.25
_EXPORTED = (
    *("question_id", "run_id", "kind", "delivery", "pack", "task", "topic", "code", "rule"),
    *("difficulty", "chosen", "correct", "miss", "critical", "guessed", "voided"),
)
_HEADINGS = {"question_id": "Question", "run_id": "Run", "code": "Key"}


@dataclass
class Narrowing:
    conditions: list[ColumnElement[bool]] = field(default_factory=list)
    words: list[str] = field(default_factory=list)

    def add(self, words: str, condition: ColumnElement[bool]) -> None:
        self.words += [words] if words else []
        self.conditions.append(condition)


def narrowing(scope: Scope, asked: Mapping[str, str]) -> Narrowing:
    """Whatever is asked can only narrow the scope, which holds the reader's permissions."""
    found = Narrowing(scope.answers())
    for name in ("topic", "code", "chosen", "rule"):
        if value := asked.get(name, "").replace("\0", ""):
            found.add(
                f"{_HEADINGS.get(name, name.capitalize())}: {value}", getattr(Result, name) == value
            )
    if outcome := asked.get("outcome"):
        found.add("", _one_of(OUTCOMES, outcome)[1])
    if delivery := asked.get("delivery"):
        written = _one_of({"written": True, "live": False}, delivery)
        condition = Result.delivery == WRITTEN if written else Result.delivery != WRITTEN
        found.add(f"{delivery.capitalize()} calls", condition)
    if skill := asked.get("skill"):
        measured = select(CallMeasure).where(CallMeasure.question_id == Result.question_id)
        found.add(skill, measured.where(_one_of(SKILLS, skill)[0] > 0).exists())
    if asked.get("exam"):
        _by_exam(found, scope, asked)
    if asked.get("drill"):
        _by_drill(found, scope, asked)
    return found


def _one_of(options: Mapping[str, Any], name: str) -> Any:
    if name not in options:
        raise UserError(f"{name!r} is not one of {', '.join(options)}.")
    return options[name]


def _number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise UserError(f"{text!r} is not a number that fits here.")
    return int(text)


def _by_exam(found: Narrowing, scope: Scope, asked: Mapping[str, str]) -> None:
    """The dates choose whole attempts, by when they ended, as the exam's report does."""
    attempts, words = quality.attempts(scope, _number(asked["exam"]) or -1), "One exam"
    if asked.get("first"):
        attempts, words = quality.firsts(attempts), "First attempts at one exam"
    if asked.get("band"):
        band = _number(asked["band"]) - 1
        attempts = [each for each in attempts if quality.tenth(each) == band]
        words += f", scoring in the {10 * band}s"
    runs = [each.id for each in attempts if each.id not in scope.closed_runs]
    found.conditions[: len(scope.answers())] = [Result.pack == scope.pack] if scope.pack else []
    found.add(words, Result.run_id.in_(runs))


def _by_drill(found: Narrowing, scope: Scope, asked: Mapping[str, str]) -> None:
    drill, phase = db.session.get(Assignment, _number(asked["drill"])), asked.get("phase", "during")
    if drill is None or drill.kind != DRILL:
        raise UserError("There is no such drill.")
    words = _one_of(drill_effects.PHASES, phase)
    done = drill_effects.finishers([drill], scope)[drill.id]
    found.add(
        words if phase == "during" else f"{words} a drill",
        drill_effects.in_phase(drill, phase, done),
    )


def how_many(found: Narrowing) -> int:
    return db.session.scalar(select(func.count()).select_from(Result).where(*found.conditions)) or 0


def newest(found: Narrowing, skip: int, count: int) -> Sequence[Row[Result, Person, CallMeasure]]:
    """Each with its person and any live measures. They are chosen on the index, then loaded."""
    order = (Result.answered_at.desc(), Result.question_id.desc())
    ids = select(Result.question_id).where(*found.conditions).order_by(*order)
    return db.session.execute(
        select(Result, Person, CallMeasure)
        .join(Person, Person.id == Result.person_id)
        .outerjoin(CallMeasure, CallMeasure.question_id == Result.question_id)
        .where(Result.question_id.in_(db.session.scalars(ids.offset(skip).limit(count)).all()))
        .order_by(*order)
    ).all()


def raw_table(scope: Scope, found: Narrowing) -> Table:
    columns = [Column("Person"), Column("Username"), Column("Employee ID")]
    columns += [Column(f"Answered ({agency().time_zone})", "datetime"), Column("Seconds", "number")]
    columns += [Column(_HEADINGS.get(name, name.capitalize())) for name in _EXPORTED]
    return Table("Answers", columns, _raw_rows(scope, found))


def _raw_rows(scope: Scope, found: Narrowing) -> Iterator[Sequence[Cell]]:
    """In small batches. Between them it holds no connection, and rests to give others a turn."""
    zone = agency().zone
    names = select(
        Person.id, Person.first_name, Person.last_name, Person.username, Person.employee_id
    )
    people = db.session.execute(names.where(Person.id.in_(scope.people)).order_by(*BY_NAME)).all()
    place = (Result.answered_at, Result.question_id)
    query = select(Result.answered_at, Result.seconds, *(getattr(Result, n) for n in _EXPORTED))
    rests = _rests(time.thread_time(), time.process_time())
    for person_id, first_name, last_name, *ids in people:
        name = f"{first_name} {last_name}".strip()
        theirs = query.where(Result.person_id == person_id, *found.conditions)
        remaining = theirs = theirs.order_by(*place).limit(_BATCH)
        while True:
            rows = db.session.execute(remaining).all()
            db.session.close()
            for at, *rest in rows:
                yield (name, *ids, at.astimezone(zone).replace(tzinfo=None), *rest)
            time.sleep(next(rests))
            if len(rows) < _BATCH:
                break
            last = rows[-1]
            after = tuple_(*place) > (last.answered_at, last.question_id)
            remaining = theirs.where(Result.answered_at >= last.answered_at, after)


def _rests(thread_cpu: float, worker_cpu: float) -> Iterator[float]:
    """Seconds to rest after each batch: the busier the worker is with others, the longer."""
    while True:
        own, everyone = time.thread_time() - thread_cpu, time.process_time() - worker_cpu
        thread_cpu, worker_cpu = thread_cpu + own, worker_cpu + everyone
        yield min(_LONGEST_REST, max(0.0, own / 2 + 3 * (everyone - own)))
