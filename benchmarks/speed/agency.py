"""An installation with a history, work for its people to do, and the answers that they give."""

import os
import random
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import AbstractAsyncContextManager, closing
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from sqlalchemy import select, update
from werkzeug.security import generate_password_hash

from benchmarks.history import PASSWORD, seed_history, wrong_answers
from benchmarks.speed.browser import Fields
from benchmarks.speed.servers import Server, serving
from question_bank.answers import Answer, best_answer
from question_bank.catalog import builtin_pack
from question_bank.grading import grade
from question_bank.keys import CODE, key_for, known_columns
from scenarios.generator import generator_for
from scenarios.questions import Question
from trainer.app import opened
from trainer.assignments.changes import assign
from trainer.clock import now
from trainer.db import db, writing
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.people.models import Group, Person
from trainer.practice import runs
from trainer.practice.selection import Selection
from trainer.records.models import EXAM, WRITTEN
from trainer.records.runs import ask
from trainer.settings import DATABASE_FILE, Settings

PEOPLE, QUESTIONS = 500, 50
PACKS = ("tompkins", "san-joaquin")
"""The largest table of nature codes, and the response plan, which is the slowest to draw from."""
WRONG_SHARE = 0.3


@dataclass
class Agency:
    folder: Path
    answers: int
    assignments: dict[str, int]
    """The id of an open exam's assignment to each trainee."""
    _examined: Iterator[int] = field(default_factory=count)

    def serving(self) -> AbstractAsyncContextManager[Server]:
        return serving("trainer", "serve", "--data", str(self.folder), "--port")

    def next_examinee(self) -> str:
        """They go round in turn, so whoever starts an exam must hand it in."""
        return f"trainee{next(self._examined) % PEOPLE}"

    def start_practice(
        self, usernames: list[str], *, drawn_ahead: bool = False, delivery: str = WRITTEN
    ) -> list[int]:
        """A run for each, on the packs in turn."""
        started = []
        with opened(Settings(self.folder)):
            for number, username in enumerate(usernames):
                person = db.session.scalars(select(Person).filter_by(username=username)).one()
                selection = Selection(pack=PACKS[number % len(PACKS)], delivery=delivery)
                run = runs.start(person, "Practice", selection, now())
                if drawn_ahead:
                    seeds = (f"{run.seed}.{n}" for n in range(QUESTIONS))
                    ask(run.id, 1, [selection.draw(seed, now()) for seed in seeds], now())
                started.append(run.id)
        return started

    def reading(self) -> closing[sqlite3.Connection]:
        return closing(sqlite3.connect(self.folder / DATABASE_FILE))


def prepare(histories: Path, scratch: Path, answers: int) -> Agency:
    """A history already in `histories` is copied. Otherwise it is made there first."""
    source, folder = histories / str(answers), scratch / str(answers)
    if not source.exists():
        with opened(Settings(source)):
            seed_history(PEOPLE, answers, now())
    if folder != source:
        shutil.copytree(source, folder)
    os.sync()  # Or the first answers would wait behind all that on their way to the disk.
    with opened(Settings(folder)):
        with writing():  # Signing in is not measured, and hashing is slow on purpose.
            cheap = generate_password_hash(PASSWORD, "pbkdf2:sha256:1")
            db.session.execute(update(Person).values(password_hash=cheap))
        return Agency(folder, answers, _assign_exam())


def _assign_exam() -> dict[str, int]:
    admin = db.session.scalars(select(Person).filter_by(username="admin")).one()
    parts = tuple(Part(pack=pack, medium=QUESTIONS // len(PACKS)) for pack in PACKS)
    # Nobody passes, so that anyone can take it again.
    blueprint = Blueprint(parts=parts, attempts=None, pass_mark=100)
    exam = add_exam(admin, "Benchmark", blueprint, now())
    assignments: dict[str, int] = {}
    for group in db.session.scalars(select(Group)).all():
        given = assign(admin, EXAM, exam.title, group, now(), subject_id=exam.id)
        assignments |= {person.username: given.id for person in group.members}
    return assignments


def entries_for(database: sqlite3.Connection, run_id: int) -> list[Fields]:
    return [entry_for(database, run_id, position) for position in range(1, QUESTIONS + 1)]


def entry_for(database: sqlite3.Connection, run_id: int, position: int) -> Fields:
    """What a trainee enters for a stored question."""
    query = "SELECT document FROM questions WHERE run_id = ? AND position = ?"
    [(document,)] = database.execute(query, (run_id, position))
    question = Question.model_validate_json(document)
    pack = builtin_pack(question.pack)
    wrong = random.random() < WRONG_SHARE
    answer = _mistake(question) if wrong else best_answer(question.key)
    unset = {field.name: field.offered[0][0] for field in pack.fields if field.type != "set"}
    fields = unset | {name: value.split("+") for name, value in answer.items()}
    return fields | ({CODE: pack.table.bare(answer[CODE])} if CODE in answer else {})


def _mistake(question: Question) -> Answer:
    """A twin's answer where there is one, because its feedback has a second call to write."""
    pack, key = builtin_pack(question.pack), question.key
    case = generator_for(pack).case_of(question)
    for _, twin in case.twins if case else ():
        if twin.ruling and key.column in known_columns(pack, pack.table[twin.code]):
            answer = best_answer(key_for(pack, twin.ruling, key.task, key.column))
            if not grade(pack, key, answer).correct:
                return answer
    return next(wrong_answers(pack, key))
