"""When the database fails under an answer: a clear message, nothing half saved, and a retry."""

import sqlite3
from contextlib import closing, contextmanager

import pytest
from sqlalchemy import NullPool, create_engine, event, text

from question_bank.answers import best_answer
from tests.support import build, records
from tests.support.client import Client
from tests.support.database import POSTGRES_URL
from trainer.app import opened
from trainer.db import db, writing
from trainer.records.models import FinalAnswer, Result


@contextmanager
def sqlite_set_to(pragma):
    """A pragma holds for one connection, so each new one is given it."""

    def apply(connection, _record):
        connection.execute(f"PRAGMA {pragma}")

    db.session.close()
    db.engine.dispose()
    event.listen(db.engine, "connect", apply)
    yield
    event.remove(db.engine, "connect", apply)
    db.engine.dispose()


def execute(*statements):
    with writing():
        for statement in statements:
            db.session.execute(text(statement))


@contextmanager
def disk_full():
    """Strikes at the second of the answer's two rows, when the first is already written."""
    if POSTGRES_URL:
        execute(
            "CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS "
            "$$ BEGIN RAISE disk_full; END $$",
            "CREATE TRIGGER fill BEFORE INSERT ON results FOR EACH ROW EXECUTE FUNCTION fill()",
        )
        yield
        execute("DROP TRIGGER fill ON results")
        return
    execute(
        "CREATE TABLE ballast (bytes BLOB)",
        "CREATE TRIGGER fill BEFORE INSERT ON results "
        "BEGIN INSERT INTO ballast VALUES (zeroblob(1000000)); END",
    )
    with sqlite_set_to("max_page_count=1"):  # SQLite raises it to the file's present size.
        yield


@contextmanager
def database_away():
    """PostgreSQL drops its connections and takes no more. SQLite stays locked by another."""
    name = db.engine.url.database
    if not POSTGRES_URL:
        with sqlite_set_to("busy_timeout=20"), closing(sqlite3.connect(name)) as other:
            other.execute("BEGIN IMMEDIATE")
            yield
        return
    db.session.close()
    url = POSTGRES_URL.replace("postgresql://", "postgresql+psycopg://")
    with create_engine(url, isolation_level="AUTOCOMMIT", poolclass=NullPool).connect() as server:
        server.execute(text(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false"))
        server.execute(
            text("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = :name"),
            {"name": name},
        )
        yield
        server.execute(text(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true"))


@pytest.mark.parametrize("outage", [disk_full, database_away])
def test_an_answer_is_kept_and_can_be_sent_again(settings, outage):
    with opened(settings) as app:
        build.agency()
        person = build.person()
        asked, trainee = records.asked(person), Client(app).sign_in(person)
        question_id, question = asked.id, trainee.get(f"/runs/{asked.run_id}/1")
        entered = records.entered(asked, best_answer(asked.question.key))
        with outage():
            page = trainee.submit(question, **entered)
            reply = trainee.post(question.path, entered, headers={"Accept": "application/json"})
        assert (page.status_code, reply.status_code) == (503, 503)
        assert "away or its disk is full" in reply.json["error"]
        assert reply.json["error"] in page.words
        assert build.count(FinalAnswer) == 0
        assert trainee.submit(page, "Send it again").status_code == 200
        assert db.session.get(Result, question_id).correct


@pytest.mark.skipif(not POSTGRES_URL, reason="needs PostgreSQL")
def test_health_follows_the_database(settings):
    with opened(settings) as app:
        with database_away():
            assert Client(app).get("/health").status_code == 503
        assert Client(app).get("/health").json == {"status": "ok"}
