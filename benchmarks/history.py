"""Fill an empty installation with a year of made-up history, fast.

Questions and grades come from the real generator and grader, but a few thousand are reused and
the rows are inserted in bulk, in order of time. A live call gets its measures and no transcript.
"""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from itertools import islice
from typing import Any

from sqlalchemy import insert, text

from question_bank.answers import Answer, best_answer
from question_bank.catalog import builtin_pack
from question_bank.grading import grade
from question_bank.keys import CODE, Key, values_of
from question_bank.pack import Pack
from scenarios.generator import generator_for
from trainer.assignments.changes import assign
from trainer.certificates.issuing import issue
from trainer.current import agency
from trainer.db import Base, db, writing
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.exams.models import Exam
from trainer.hours.ledger import catch_up
from trainer.hours.requirements import save_requirement
from trainer.people.models import Group, Person, Role
from trainer.records import catalog
from trainer.records.models import EXAM, WRITTEN
from trainer.signin.passwords import hash_password

PASSWORD = "benchmark password"
PACKS = ("tompkins", "san-joaquin", "apco")
GROUP_SIZE = 25
_SHARES = (6, 3, 1)
_YEAR = timedelta(days=365)
_EXAMS, _EXAM_LENGTH, _RUN_LENGTH, _POOL = 4, 50, 20, 1500
_TABLES = ("runs", "questions", "answers", "results", "live_measures", "sittings", "attempts")

Row = dict[str, Any]


@dataclass(frozen=True)
class History:
    """Everyone's password is `PASSWORD`. The supervisor has the first group."""

    admin: Person
    supervisor: Person
    people: list[Person]
    groups: list[Group]
    exams: list[Exam]


@dataclass(frozen=True)
class _Item:
    question: Row
    hardness: float
    outcomes: list[tuple[Row, Row]]
    """The `answers` and `results` columns of the right answer, then of some wrong ones."""


def seed_history(
    people: int, answers: int, now: datetime, packs: Sequence[str] = PACKS, seed: int = 1
) -> History:
    """Call it in an application context. Exam answers are among `answers`, shared out evenly."""
    dice = random.Random(seed)
    history = _agency(people, packs, now - _YEAR)
    writer = _Writer({name: _pool(builtin_pack(name), dice, now) for name in packs}, dice)
    exams = history.exams[: answers // people // _EXAM_LENGTH // 2]
    sessions: list[tuple[datetime, int, int, Row | None]] = []
    for number, exam in enumerate(exams):
        day = now - _YEAR * (len(exams) - number - 0.8) / len(exams)
        for group in history.groups:
            due = day + timedelta(days=7)
            given = assign(
                history.admin, EXAM, exam.title, group, day, subject_id=exam.id, due_at=due
            )
            terms = {"exam": exam, "assignment_id": given.id, "origin": given.origin}
            sessions += [(day, each.id, _EXAM_LENGTH, terms) for each in group.members]
    left = answers - len(sessions) * _EXAM_LENGTH
    for number, done in enumerate(range(0, left, _RUN_LENGTH)):
        at = now - timedelta(hours=1) - _YEAR * dice.random()
        sessions.append(
            (at, history.people[number % people].id, min(_RUN_LENGTH, left - done), None)
        )
    talent = {person.id: dice.uniform(0.3, 1.7) for person in history.people}
    for at, person_id, length, sitting in sorted(sessions, key=lambda each: each[:2]):
        pack = packs[0] if sitting else dice.choices(packs, _SHARES[: len(packs)])[0]
        slips = talent[person_id] * (0.6 + (now - at) / _YEAR)
        writer.add_run(person_id, pack, at, length, slips, sitting)
    writer.finish()
    catch_up([person.id for person in history.people])
    return history


def _agency(count: int, packs: Sequence[str], start: datetime) -> History:
    hashed = hash_password(PASSWORD)

    def person(username: str, first: str, last: str, role: Role) -> Person:
        names = {"username": username, "first_name": first, "last_name": last}
        return Person(**names, role=role, password_hash=hashed, created_at=start)

    with writing():
        agency().name, agency().packs = "Benchmark County 9-1-1", list(packs)
        admin = person("admin", "Made-up", "Admin", Role.ADMIN)
        supervisor = person("supervisor", "Made-up", "Supervisor", Role.SUPERVISOR)
        people = [person(f"trainee{n}", "Trainee", f"{n:03}", Role.TRAINEE) for n in range(count)]
        groups = [
            Group(name=f"Shift {n // GROUP_SIZE + 1:02}", members=people[n : n + GROUP_SIZE])
            for n in range(0, count, GROUP_SIZE)
        ]
        groups[0].supervisors = [supervisor]
        db.session.add_all([admin, supervisor, *people, *groups])
    blueprint = Blueprint(parts=(Part(pack=packs[0], medium=_EXAM_LENGTH),), valid_months=12)
    exams = [add_exam(admin, f"Call coding {n + 1}", blueprint, start) for n in range(_EXAMS)]
    terms: Row = {"hours": 24, "years": 2, "basis": "calendar", "starts_on": date(2020, 1, 1)}
    save_requirement(admin, None, start, name="In-service", everyone=True, **terms)
    return History(admin, supervisor, people, groups, exams)


def _pool(pack: Pack, dice: random.Random, now: datetime) -> list[_Item]:
    catalog.store(pack, now)
    hardness = {entry.code: dice.betavariate(1, 6) for entry in pack.entries}
    items = []
    for question in islice(generator_for(pack).questions("history"), _POOL):
        key, document = question.key, question.model_dump_json(exclude_defaults=True)
        shared = {"pack": pack.id, "task": question.task, "topic": question.topic}
        shared |= {"code": key.code, "rule": key.rule, "difficulty": question.difficulty}
        given = [best_answer(key), *islice(wrong_answers(pack, key), 3)]
        outcomes = [_outcome(pack, key, answer, shared) for answer in given]
        columns = {"pack_digest": pack.digest, "why": "", "document": document}
        items.append(_Item(columns, hardness[key.code], outcomes))
    return items


def wrong_answers(pack: Pack, key: Key) -> Iterator[Answer]:
    """The rows that are wrong for this key, those of its own topic first."""
    topic = pack.table[key.code].topic
    rows = sorted(pack.entries, key=lambda entry: entry.topic != topic)
    answers = (
        ({CODE: row.code} if key.asks_code else {})
        | {name: cell[0] for name, cell in values_of(pack, row, key.column).items()}
        for row in rows
    )
    return (a for a in answers if a and not grade(pack, key, a).correct)


def _outcome(pack: Pack, key: Key, answer: Answer, shared: Row) -> tuple[Row, Row]:
    marked = grade(pack, key, answer)
    chosen = answer.get(CODE, "") if key.asks_code else " · ".join(answer.values())
    final = {"given": answer, "grade_document": marked.model_dump_json(exclude_defaults=True)}
    result = {"correct": marked.correct, "miss": marked.miss, "critical": marked.critical}
    return final, shared | result | {"chosen": chosen, "voided": False}


class _Writer:
    def __init__(self, pools: dict[str, list[_Item]], dice: random.Random) -> None:
        self._pools, self._dice = pools, dice
        self._rows: dict[str, list[Row]] = defaultdict(list)
        self._passes: list[Row] = []
        self._run = self._question = 0

    def add_run(
        self,
        person_id: int,
        pack: str,
        at: datetime,
        length: int,
        slips: float,
        sitting: Row | None,
    ) -> None:
        self._run += 1
        dice, rows, started = self._dice, self._rows, at
        kind = EXAM if sitting else "practice"
        delivery = "live" if not sitting and dice.random() < 0.05 else WRITTEN
        run = {"id": self._run, "person_id": person_id, "kind": kind, "title": "Made-up calls"}
        run |= {"origin": sitting["origin"] if sitting else "", "settings": {"pack": pack}}
        rows["runs"].append(
            run | {"seed": "0", "length": length, "started_at": at, "review_from": at}
        )
        place = {"run_id": self._run, "delivery": delivery}
        for position, item in enumerate(dice.choices(self._pools[pack], k=length), start=1):
            self._question += 1
            asked = {"id": self._question, "position": position, "asked_at": at}
            rows["questions"].append(item.question | place | asked)
            seconds = dice.lognormvariate(3.1, 0.5)
            at += timedelta(seconds=seconds)
            right = dice.random() > item.hardness * slips
            final, result = item.outcomes[0] if right else dice.choice(item.outcomes[1:])
            answered: Row = {"question_id": self._question, "guessed": False}
            answered |= {"seconds": seconds, "answered_at": at}
            rows["answers"].append(final | answered)
            rows["results"].append(
                result | answered | place | {"person_id": person_id, "kind": kind}
            )
            if delivery != WRITTEN:
                self._add_measure(slips)
        if sitting:
            self._add_attempt(person_id, sitting, started, at)
        if len(rows["results"]) >= 20_000:
            self._flush()

    def _add_measure(self, slips: float) -> None:
        asked, entered = (self._dice.random() < share * slips for share in (0.25, 0.1))
        measure = {"asks_needed": 4, "asks_covered": 4 - asked, "fields_needed": 3}
        measure |= {"fields_right": 3 - entered, "target_seconds": 60}
        self._rows["live_measures"].append(measure | {"question_id": self._question})

    def _add_attempt(self, person_id: int, sitting: Row, started: datetime, at: datetime) -> None:
        exam, results = sitting["exam"], self._rows["results"][-_EXAM_LENGTH:]
        correct, critical = (sum(row[name] for row in results) for name in ("correct", "critical"))
        ids = {"id": self._run, "person_id": person_id, "exam_id": exam.id}
        given = {"assignment_id": sitting["assignment_id"], "origin": sitting["origin"]}
        attempt = ids | {"sitting_id": self._run, "number": 1, "title": exam.title, "revision": 1}
        attempt |= {"blueprint": exam.blueprint, "extra_time_percent": 0, "started_at": started}
        attempt |= {"deadline": at + timedelta(minutes=5), "finished_at": at}
        attempt |= {"correct": correct, "counted": len(results), "critical": critical}
        attempt["passed"] = exam.blueprint.passes(correct, len(results), critical)
        self._rows["sittings"].append(ids | given)
        self._rows["attempts"].append(attempt)
        self._passes += [attempt] * attempt["passed"]

    def _flush(self) -> None:
        with writing():
            for name in _TABLES:
                if rows := self._rows.pop(name, None):
                    db.session.execute(insert(Base.metadata.tables[name]), rows)

    def finish(self) -> None:
        self._flush()
        with writing():
            for each in self._passes:
                issue(
                    db.session.get_one(Person, each["person_id"]),
                    each["title"],
                    each["finished_at"],
                    exam_id=each["exam_id"],
                    attempt_id=each["id"],
                    policies=[],
                    correct=each["correct"],
                    counted=each["counted"],
                    earned_at=each["finished_at"],
                    valid_months=each["blueprint"].valid_months,
                )
            if db.engine.dialect.name == "postgresql":
                for name in ("runs", "questions", "sittings"):
                    db.session.execute(text(f"SELECT setval('{name}_id_seq', max(id)) FROM {name}"))
                db.session.execute(text("ANALYZE"))
