"""Fixtures for every test of the application. docs/development.md shows how to use them."""

from datetime import UTC, datetime, timedelta

import pytest

from tests.support import build
from tests.support.browser import _chromium, live_server, page, page_as  # noqa: F401
from tests.support.client import Client
from tests.support.database import database_for_tests
from trainer import clock as trainer_clock
from trainer.app import create_app
from trainer.db import db


class Clock:
    """Stands still until a test moves it."""

    def __init__(self):
        self.now = datetime(2026, 2, 2, 15, 0, tzinfo=UTC)

    def advance(self, **amount):
        self.now += timedelta(**amount)


@pytest.fixture
def clock(monkeypatch):
    clock = Clock()
    monkeypatch.setattr(trainer_clock, "source", lambda: clock.now)
    return clock


@pytest.fixture(scope="session")
def _database(tmp_path_factory):
    with database_for_tests(tmp_path_factory.mktemp("data")) as database:
        yield database


@pytest.fixture
def app(_database, clock):
    """The application on an emptied database, with `db.session` ready for the test to use."""
    with _database.app.app_context():
        _database.reset()
        build.agency()
        yield _database.app


@pytest.fixture
def second_app(app):
    """Another server on the same database; also what a restart leaves."""
    other = create_app(app.extensions["settings"])
    yield other
    with other.app_context():
        db.engine.dispose()


@pytest.fixture
def world(app):
    return build.world()


@pytest.fixture
def client(app):
    """Nobody is signed in."""
    return Client(app)


@pytest.fixture
def client_as(app):
    return lambda person: Client(app).sign_in(person)
