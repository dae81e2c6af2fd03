"""Puts a backup in place of the installation's database: all of it, or none."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path

import sqlalchemy as sa
from sqlalchemy import Connection

from trainer.db import POSTGRES_OPTIONS, Base, explaining_failures
from trainer.discovery import modules_named
from trainer.errors import UserError
from trainer.installation import schema, sqlite_files, transfer
from trainer.installation.backup import connect_to_postgres
from trainer.installation.startup import holds_demo, make_data_folder
from trainer.settings import Settings

_IN_USE = "The database is in use. Stop every server that uses it, then restore."
_CLOSING_SECONDS = 2
"""How long a server that has just been stopped may take to let go."""
_FILLED_BEFORE_SETUP = {"agency", "alembic_version", "installation", "sign_in_throttles"}


def restore(settings: Settings, backup: Path, now: datetime, *, force: bool = False) -> Path | None:
    """Returns the file that keeps the replaced records, if there were any."""
    if backup.resolve() == settings.sqlite_path:
        raise UserError(f"{backup} is the live database. Name a backup.")
    make_data_folder(settings)
    keep = _unused_name(settings.data_dir, now)
    with explaining_failures("Nothing was restored"), _staged(backup, settings) as (staged, demo):
        if settings.sqlite_path:
            _into_sqlite(staged, settings.sqlite_path, keep, demo=demo, force=force)
        elif demo:
            raise UserError("This is a backup of the demo, which does not run on PostgreSQL.")
        else:
            with connect_to_postgres(settings) as postgres:
                _into_postgres(staged, postgres, keep, force=force)
    return keep if keep.exists() else None


@contextmanager
def _staged(backup: Path, settings: Settings) -> Iterator[tuple[Path, bool]]:
    """A checked copy of the backup at this program's schema, and whether it is the demo's."""
    with sqlite_files.scratch_file(settings.data_dir / "restore") as staged:
        with sqlite_files.open_file(backup) as original:
            if fault := sqlite_files.first_fault(original):
                raise UserError(f"{backup} is damaged, or is not a backup: {fault}.")
            sqlite_files.copy(original, staged)
        with sqlite_files.connect_to_file(staged) as file:
            if not sa.inspect(file).has_table("installation") or not schema.stored_revision(file):
                raise UserError(f"{backup} is not a backup of Dispatch Trainer.")
            schema.known_revision(file, "This backup")
            schema.upgrade(file)
            file.commit()
            modules_named("models")
            for table in Base.metadata.tables.values():
                file.execute(table.select().limit(0))  # Fails if a table or column is missing.
            demo = bool(holds_demo(file))
        yield staged, demo


def _into_sqlite(staged: Path, path: Path, keep: Path, *, demo: bool, force: bool) -> None:
    sqlite_files.create_private(path)
    with ExitStack() as stack:
        live = stack.enter_context(sqlite_files.open_file(path, _CLOSING_SECONDS))
        if _lock_out_others(live) and not sqlite_files.first_fault(live):
            engine = sa.create_engine("sqlite://", creator=lambda: live, poolclass=sa.StaticPool)
            with engine.connect() as connection:
                has_records = _has_records(connection)
                if demo and has_records and not holds_demo(connection):
                    raise UserError("A backup of the demo never replaces a real installation.")
            if has_records:
                _require(force, "This installation already has records.")
                with sqlite_files.whole_file(keep) as draft:
                    sqlite_files.copy(live, draft)
        else:
            _require(force, "The database here is damaged, but may still hold records.")
            live.close()
            _set_aside(path, keep)
            sqlite_files.create_private(path)
            live = stack.enter_context(sqlite_files.open_file(path))
        with sqlite_files.open_file(staged) as source:
            source.backup(live)  # One transaction, so a crash leaves the old records.


def _lock_out_others(live: sqlite3.Connection) -> bool:
    """False if the file is too damaged to lock. Even an idle server holds a share of the lock."""
    try:
        live.execute("PRAGMA locking_mode=EXCLUSIVE")
        live.execute("PRAGMA synchronous=FULL")
        live.execute("BEGIN EXCLUSIVE")
        live.execute("COMMIT")
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorname.startswith("SQLITE_BUSY"):
            raise UserError(_IN_USE) from None
        if not sqlite_files.is_damage(error):
            raise
        return False
    return True


def _set_aside(path: Path, keep: Path) -> None:
    for old, new in zip(*map(sqlite_files.with_journals, (path, keep)), strict=True):
        if old.exists():
            old.rename(new)


def _into_postgres(staged: Path, postgres: Connection, keep: Path, *, force: bool) -> None:
    _require_no_servers(postgres)
    schema.exclude_others(postgres)
    revision = schema.known_revision(postgres)
    if revision:
        tables = ", ".join(f'"{name}"' for name in sa.inspect(postgres).get_table_names())
        postgres.exec_driver_sql(f"LOCK TABLE {tables}")
        if _has_records(postgres):
            _require(force, "This installation already has records.")
            with sqlite_files.whole_file(keep) as draft:
                transfer.to_file(postgres, revision, draft)
    schema.upgrade(postgres)
    transfer.from_file(staged, postgres)
    postgres.commit()


def _require_no_servers(postgres: Connection) -> None:
    servers = sa.text(
        "SELECT count(*) FROM pg_stat_activity "
        "WHERE datname = current_database() AND application_name = :application_name"
    )
    give_up = time.monotonic() + _CLOSING_SECONDS
    while postgres.scalar(servers, {"application_name": POSTGRES_OPTIONS["application_name"]}):
        if time.monotonic() > give_up:
            raise UserError(_IN_USE)
        postgres.rollback()  # The view stands still within a transaction.
        time.sleep(0.1)


def _has_records(connection: Connection) -> bool:
    names = set(sa.inspect(connection).get_table_names()) - _FILLED_BEFORE_SETUP
    return any(connection.scalar(sa.select(1).select_from(sa.table(n)).limit(1)) for n in names)


def _require(force: bool, reason: str) -> None:
    if not force:
        raise UserError(f"{reason} Add --force to replace them; a copy will be kept.")


def _unused_name(folder: Path, now: datetime) -> Path:
    stem = f"before-restore-{now:%Y%m%d-%H%M%S}"
    paths = (folder / f"{stem}{f'-{n}' if n else ''}.sqlite3" for n in count())
    return next(path for path in paths if not path.exists())
