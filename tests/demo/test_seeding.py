"""How the demo is made and started, on the tiny one."""

import re
from datetime import UTC, datetime
from functools import partial

import pytest
from click.testing import CliRunner
from sqlalchemy import select

from tests.support.client import Client
from tests.support.database import every_row
from tests.support.server import free_port
from trainer.app import opened
from trainer.db import db, writing
from trainer.demo.commands import demo
from trainer.demo.seed import SIGN_INS, TINY, seed
from trainer.people.models import Person, Role
from trainer.records.models import FinalAnswer
from trainer.settings import Settings
from trainer.signin import throttle
from trainer.signin.passwords import authenticate, set_password

HISTORY = ("runs", "questions", "answers", "results", "attempts", "outside_training", "disputes")


def test_an_interrupted_demo_leaves_nothing_and_the_same_moment_gives_the_same_one(tmp_path):
    # Just past midnight on New Year's Day there: no day, month or year has had any time yet.
    moment = datetime(2027, 1, 1, 8, 1, tzinfo=UTC)

    def interrupt(share):
        if share > 0.5:
            raise KeyboardInterrupt

    with opened(Settings(tmp_path / "first", demo=True, password_method="pbkdf2:sha256:1")):
        seed(moment, TINY)
        first = every_row()
        assert [table for table, rows in first.items() if not rows] == []
        assert max(db.session.scalars(select(FinalAnswer.answered_at))) <= moment
    with opened(Settings(tmp_path / "second", demo=True, password_method="pbkdf2:sha256:1")):
        empty = every_row()
        with pytest.raises(KeyboardInterrupt):
            seed(moment, TINY, interrupt)
        assert every_row() == empty
        seed(moment, TINY)
        second = every_row()
    for table in HISTORY:
        assert second[table] == first[table], table


def test_a_restart_keeps_the_history_and_mends_the_sign_ins(tmp_path, monkeypatch, clock):
    monkeypatch.setattr("trainer.installation.server.run", lambda *_: None)
    monkeypatch.setattr("trainer.demo.seed.seed", partial(seed, size=TINY))
    arguments = ["--data", str(tmp_path), "--port", str(free_port())]
    first = CliRunner().invoke(demo, arguments, catch_exceptions=False)
    assert re.fullmatch(r".* http://\S+\n(\w+: \S+ \S+\n){3}", first.stdout)
    assert re.findall(r"(\d+)%", first.stderr) == ["20", "40", "60", "80", "100"]

    with opened(Settings(tmp_path, demo=True)):
        answers = every_row()["answers"]
        admin, supervisor, trainee, other = db.session.scalars(
            select(Person).order_by(Person.id).limit(4)
        )
        assert authenticate(other.username, other.password_hash, clock.now) is None
        set_password(trainee, "a visitor's own choice", clock.now)
        with writing():
            supervisor.username, supervisor.active, admin.role = "dana", False, Role.TRAINEE
        for _ in range(throttle.FREE_TRIES):
            throttle.count_try("admin", clock.now)

    second = CliRunner().invoke(demo, arguments, catch_exceptions=False)
    assert (second.stdout, second.stderr) == (first.stdout, "")
    with opened(Settings(tmp_path, demo=True)) as app:
        assert every_row()["answers"] == answers
        for role, (username, password) in SIGN_INS.items():
            assert Client(app).submit("/sign-in", username=username, password=password).path == "/"
            assert db.session.scalar(select(Person.role).filter_by(username=username)) == role
