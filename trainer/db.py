"""The database session, the base of every model, and the one way to write."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from importlib import import_module
from typing import Any, ClassVar, TypeVar

from flask import Flask
from flask_sqlalchemy import SQLAlchemy
from flask_sqlalchemy.session import Session
from sqlalchemy import URL, DateTime, Dialect, MetaData, Text, TypeDecorator, event, exc, make_url
from sqlalchemy.orm import DeclarativeBase, ORMExecuteState

from trainer.errors import UserError
from trainer.settings import Settings

BUSY_SECONDS = 15
POSTGRES_OPTIONS = {
    "application_name": "dispatch-trainer",
    "client_encoding": "utf8",
    # When the network drops, a request must fail with its message, not hang.
    "connect_timeout": 5,
    "keepalives_idle": 5,
    "keepalives_interval": 2,
    "keepalives_count": 5,
    "tcp_user_timeout": BUSY_SECONDS * 1000,
}


class UTCDateTime(TypeDecorator[datetime]):
    """An aware datetime, stored as UTC because SQLite drops offsets silently."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        if value.tzinfo is None:
            raise ValueError(f"{value} has no time zone")
        return value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return None if value is None else value.replace(tzinfo=UTC)


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {datetime: UTCDateTime, str: Text}


db = SQLAlchemy(metadata=Base.metadata, session_options={"expire_on_commit": False})

Row = TypeVar("Row", bound=Base)

# SQLite makes a waiting writer sleep and poll. Threads queue here and are woken at once.
_sqlite_turn = threading.Lock()


@contextmanager
def writing() -> Iterator[None]:
    """A short write transaction: on disk when the block ends, undone if it raises.

    Rows read earlier are read again when next used, so checks inside the block see the
    present. A block inside another joins the outer one.
    """
    session = db.session()
    if session.info.get("writing"):
        yield
        session.flush()
        return
    if session.new or session.deleted or any(map(session.is_modified, session.dirty)):
        raise RuntimeError("A row was changed before `with writing():` began.")
    connection = session.connection()
    sqlite = connection.dialect.name == "sqlite"
    if sqlite and not _sqlite_turn.acquire(timeout=BUSY_SECONDS):
        raise exc.TimeoutError("The database is busy.")
    session.info["writing"] = True
    try:
        if sqlite:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        kept = session.info.get("kept", ())
        for row in list(session):
            if row not in kept:
                session.expire(row)
        yield
        session.commit()
    except BaseException:
        session.rollback()
        raise
    finally:
        session.info["writing"] = False
        if sqlite:
            _sqlite_turn.release()


@contextmanager
def between_writes() -> Iterator[None]:
    """For long pure computation. It waits for this worker's SQLite writer, and holds off the next.

    Threads share one interpreter lock, so it would otherwise stretch a write transaction to many
    times its length, while every other worker waited for the database.
    """
    held = (
        db.engine.dialect.name == "sqlite"
        and not db.session.info.get("writing")
        and _sqlite_turn.acquire(timeout=BUSY_SECONDS)
    )
    try:
        yield
    finally:
        if held:
            _sqlite_turn.release()


def lock(row: Row) -> Row:
    """Read `row` afresh and hold off other writers that lock it, until `writing()` ends.

    SQLite has one writer at a time anyway. PostgreSQL needs this before any check-then-write.
    """
    _require_writing(db.session())
    db.session.flush()
    db.session.refresh(row, with_for_update={"key_share": True})
    return row


def keep_loaded(*rows: Base) -> None:
    """Spare `rows` from being read again by `writing()`; `lock` still refreshes them."""
    db.session.info["kept"] = rows


def connect(app: Flask, settings: Settings) -> None:
    url = database_url(settings)
    options: dict[str, Any] = {"pool_size": 8, "pool_timeout": BUSY_SECONDS}
    if settings.sqlite_path:
        options["connect_args"] = {"timeout": BUSY_SECONDS}
    else:
        options |= {"pool_pre_ping": True, "connect_args": POSTGRES_OPTIONS}
    # Parameters hold answers and password hashes, which do not belong in a log.
    options["hide_parameters"] = True
    app.config.update(SQLALCHEMY_DATABASE_URI=url, SQLALCHEMY_ENGINE_OPTIONS=options)
    db.init_app(app)
    if settings.sqlite_path:
        with app.app_context():
            event.listen(db.engine, "connect", _configure_sqlite)


def database_url(settings: Settings) -> URL:
    if settings.database_url is None:
        return URL.create("sqlite", database=str(settings.sqlite_path))
    problem = "TRAINER_DATABASE_URL must look like postgresql://user:password@host/database."
    try:
        url = make_url(settings.database_url)
    except (exc.ArgumentError, ValueError):
        raise UserError(problem) from None
    if url.drivername.partition("+")[0] not in ("postgres", "postgresql"):
        raise UserError(problem)
    try:
        import_module("psycopg")
    except ImportError as error:
        raise UserError(
            "PostgreSQL needs its driver: install dispatch-trainer[postgres]."
        ) from error
    return url.set(drivername="postgresql+psycopg")


@contextmanager
def explaining_failures(outcome: str) -> Iterator[None]:
    """For commands: a database's failure becomes one line, which quotes none of its rows."""
    try:
        yield
    except (exc.DBAPIError, exc.TimeoutError, sqlite3.Error) as error:
        raise UserError(f"{outcome}: {cause_of(error)}") from error


def cause_of(error: Exception) -> str:
    return str(getattr(error, "orig", error)).partition("\n")[0]


def _configure_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    # Reads hold no transaction, so none ever has to be upgraded to a write and fail as locked.
    connection.isolation_level = None
    connection.execute("PRAGMA synchronous=FULL")
    connection.execute("PRAGMA foreign_keys=ON")


def _require_writing(session: Any) -> None:
    if not session.info.get("writing"):
        raise RuntimeError("Write inside `with writing():`.")


@event.listens_for(db.session, "before_flush")
def _guard_flush(session: Session, _context: object, _instances: object) -> None:
    _require_writing(session)


@event.listens_for(db.session, "do_orm_execute")
def _guard_statement(state: ORMExecuteState) -> None:
    if state.is_insert or state.is_update or state.is_delete:
        _require_writing(state.session)
