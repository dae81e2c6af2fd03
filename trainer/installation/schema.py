"""Brings the database up to this program's schema, once, however many processes start.

Alembic is imported only when there is something to apply, since a worker would keep its 11 MiB.
"""

import time
from pathlib import Path

from sqlalchemy import Connection, Engine, exc, inspect, text

from trainer.db import BUSY_SECONDS
from trainer.errors import UserError
from trainer.installation import sqlite_files

_ADVISORY_LOCK = 911_0001


def migrations_folder() -> Path:
    package = Path(__file__).parent.parent
    in_wheel = package / "_migrations"
    return in_wheel if in_wheel.is_dir() else package.parent / "migrations"


def revisions() -> list[str]:
    """Oldest first. A migration's file name starts with its revision, as a test checks."""
    files = (migrations_folder() / "versions").glob("*.py")
    return sorted(file.stem.partition("_")[0] for file in files)


def migrate(engine: Engine) -> None:
    """Apply every missing revision in one transaction: all of them, or none."""
    head = revisions()[-1]
    with engine.connect() as connection:
        if connection.dialect.name == "sqlite":
            _use_write_ahead_log(connection)
        if known_revision(connection) == head:
            return
        try:
            exclude_others(connection)
            revision = known_revision(connection)
            if revision == head:
                return
            if revision and connection.dialect.name == "sqlite":
                _back_up(Path(str(engine.url.database)), revision)
            upgrade(connection)
            connection.commit()
        finally:
            connection.invalidate()  # It must not return to the pool with foreign keys off.


def upgrade(connection: Connection, revision: str = "head") -> None:
    """The caller commits."""
    from alembic import command
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(migrations_folder()).replace("%", "%%"))
    config.attributes["connection"] = connection
    command.upgrade(config, revision)


def stored_revision(connection: Connection) -> str | None:
    """None for a database that has no tables yet."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    return revision


def known_revision(connection: Connection, subject: str = "This database") -> str | None:
    revision = stored_revision(connection)
    if revision and revision not in revisions():
        raise UserError(
            f"{subject} (schema {revision}) was made by a newer Dispatch Trainer. "
            "Upgrade the program to open it."
        )
    return revision


def _use_write_ahead_log(connection: Connection) -> None:
    """SQLite does not wait for a lock when it changes journal mode, so the waiting is here."""
    give_up = time.monotonic() + BUSY_SECONDS
    while True:
        try:
            connection.exec_driver_sql("PRAGMA journal_mode=WAL").close()
            return
        except exc.OperationalError as error:
            if "locked" not in str(error.orig) or time.monotonic() > give_up:
                raise
            time.sleep(0.05)


def exclude_others(connection: Connection) -> None:
    """Begin a transaction that no other process's migration can overlap."""
    if connection.dialect.name == "sqlite":
        # Altering a table in SQLite means rebuilding it, which foreign keys would forbid.
        connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")


def hold_still(postgres: Connection) -> None:
    """Keep migrations and restores waiting until this connection closes.

    The lock comes before the next transaction's snapshot, which must not predate one of them.
    """
    postgres.exec_driver_sql(f"SELECT pg_advisory_lock_shared({_ADVISORY_LOCK})")
    postgres.commit()


def _back_up(database: Path, revision: str) -> None:
    path = database.with_name(f"before-upgrade-from-{revision}.sqlite3")
    with sqlite_files.open_file(database) as live, sqlite_files.whole_file(path) as draft:
        sqlite_files.copy(live, draft)
