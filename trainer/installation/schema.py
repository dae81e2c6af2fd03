"""Brings the database up to this program's schema, once, however many processes start."""

import sqlite3
import time
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, Engine, exc

from trainer.db import BUSY_SECONDS
from trainer.errors import UserError

_ADVISORY_LOCK = 911_0001


def alembic_config() -> Config:
    package = Path(__file__).parent.parent
    in_wheel = package / "_migrations"
    folder = in_wheel if in_wheel.is_dir() else package.parent / "migrations"
    config = Config()
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    return config


def migrate(engine: Engine) -> None:
    """Apply every missing revision in one transaction: all of them, or none."""
    config = alembic_config()
    scripts = ScriptDirectory.from_config(config)
    with engine.connect() as connection:
        if connection.dialect.name == "sqlite":
            _use_write_ahead_log(connection)
        if _revision(connection, scripts) == scripts.get_current_head():
            return
        try:
            _exclude_others(connection)
            revision = _revision(connection, scripts)
            if revision == scripts.get_current_head():
                return
            if revision and connection.dialect.name == "sqlite":
                _back_up(Path(str(engine.url.database)), revision)
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
            connection.commit()
        finally:
            connection.invalidate()  # It must not return to the pool with foreign keys off.


def _revision(connection: Connection, scripts: ScriptDirectory) -> str | None:
    revision = MigrationContext.configure(connection).get_current_revision()
    if revision and revision not in {script.revision for script in scripts.walk_revisions()}:
        raise UserError(
            f"This database (schema {revision}) was made by a newer Dispatch Trainer. "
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


def _exclude_others(connection: Connection) -> None:
    if connection.dialect.name == "sqlite":
        # Altering a table in SQLite means rebuilding it, which foreign keys would forbid.
        connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")


def _back_up(database: Path, revision: str) -> None:
    copy = database.with_name(f"before-upgrade-from-{revision}.sqlite3")
    with closing(sqlite3.connect(database)) as source, closing(sqlite3.connect(copy)) as target:
        source.backup(target)
