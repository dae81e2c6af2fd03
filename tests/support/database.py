"""One migrated database for each test process, put back to empty before each test."""

import os
import re
import secrets
import sqlite3
from contextlib import closing, contextmanager

import pytest
from flask import g
from sqlalchemy import create_engine, make_url, text

from trainer.agency.models import Agency
from trainer.app import create_app
from trainer.db import Base, db, writing
from trainer.settings import Settings

POSTGRES_URL = os.environ.get("TRAINER_TEST_DATABASE_URL")

_OPENS_A_DATABASE = re.compile(r"\b(new_settings|POSTGRES_URL)\b")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark each test that can meet PostgreSQL: by a fixture, or by its file's own doing."""
    paths = {item.path for item in items}
    own = {path for path in paths if _OPENS_A_DATABASE.search(path.read_text(encoding="utf-8"))}
    for item in items:
        if item.path in own or {"_database", "settings"} & set(item.fixturenames):
            item.add_marker("database")


@contextmanager
def new_settings(folder, **changes):
    """Settings for a database that has no tables yet, on the engine under test."""
    options = {"data_dir": folder, "password_method": "pbkdf2:sha256:1"} | changes
    if not POSTGRES_URL:
        yield Settings(**options)
        return
    name = f"trainer_test_{secrets.token_hex(4)}"
    url = make_url(POSTGRES_URL).set(drivername="postgresql+psycopg")
    server = create_engine(url, isolation_level="AUTOCOMMIT")
    with server.connect() as connection:
        connection.execute(text(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING 'UTF8'"))
        try:
            own_url = url.set(database=name).render_as_string(hide_password=False)
            yield Settings(database_url=own_url, **options)
        finally:
            connection.execute(text(f"DROP DATABASE {name} WITH (FORCE)"))
    server.dispose()


class Database:
    def __init__(self, settings):
        self.app = create_app(settings)
        self.app.testing = True
        self._path = settings.sqlite_path
        if self._path:
            self._empty = sqlite3.connect(":memory:")
            with closing(sqlite3.connect(self._path)) as live:
                live.backup(self._empty)

    def reset(self):
        db.session.remove()
        g.pop("agency", None)
        if self._path:
            with closing(sqlite3.connect(self._path)) as live:
                self._empty.backup(live)
            return
        deletes = [
            f'DELETE FROM "{name}"' for name in Base.metadata.tables if name != "installation"
        ]
        with writing():
            # As a replica, PostgreSQL skips foreign keys and the append-only triggers.
            db.session.execute(text("SET LOCAL session_replication_role = replica"))
            db.session.execute(text("; ".join(deletes)))
            db.session.execute(text("SELECT setval(oid, 1, false) FROM pg_class WHERE relkind='S'"))
            db.session.add(Agency(id=1))


@contextmanager
def database_for_tests(folder):
    with new_settings(folder) as settings:
        database = Database(settings)
        yield database
        with database.app.app_context():
            db.engine.dispose()


def every_row():
    """Each table's rows as Python values, which are the same on either engine."""
    return {
        name: db.session.execute(table.select().order_by(*table.primary_key)).all()
        for name, table in Base.metadata.tables.items()
    }
