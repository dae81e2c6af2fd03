"""Backs up either kind of database as one SQLite file, without migrating or pausing it."""

from pathlib import Path

from sqlalchemy import Connection, NullPool, create_engine

from trainer.db import POSTGRES_OPTIONS, database_url, explaining_failures
from trainer.errors import UserError
from trainer.installation import schema, sqlite_files, transfer
from trainer.settings import Settings


def back_up(settings: Settings, path: Path, *, overwrite: bool = False) -> None:
    settings.require_installation()
    _check_destination(settings, path, overwrite)
    with explaining_failures("No backup was made"), sqlite_files.whole_file(path) as draft:
        if settings.sqlite_path:
            with sqlite_files.open_file(settings.sqlite_path) as live:
                sqlite_files.copy(live, draft)
            with sqlite_files.connect_to_file(draft) as copied:
                _require_schema(schema.stored_revision(copied))
        else:
            with connect_to_postgres(settings) as postgres:
                postgres.execution_options(isolation_level="REPEATABLE READ")
                schema.hold_still(postgres)
                transfer.to_file(postgres, _require_schema(schema.known_revision(postgres)), draft)
        _check_destination(settings, path, overwrite)  # A long copy leaves time for a rival.


def connect_to_postgres(settings: Settings) -> Connection:
    """Under a name of its own, so that it is not taken for a running server."""
    options = POSTGRES_OPTIONS | {"application_name": "dispatch-trainer-backup"}
    return create_engine(
        database_url(settings), poolclass=NullPool, connect_args=options, hide_parameters=True
    ).connect()


def _require_schema(revision: str | None) -> str:
    if revision is None:
        raise UserError("This database holds no installation, so there is nothing to back up.")
    return revision


def _check_destination(settings: Settings, path: Path, overwrite: bool) -> None:
    if settings.sqlite_path and path.resolve() in sqlite_files.with_journals(settings.sqlite_path):
        raise UserError(f"{path} is the live database. Give the backup another name.")
    if not path.parent.is_dir():
        raise UserError(f"There is no folder {path.parent}.")
    if path.exists() and not path.is_file():
        raise UserError(f"{path} is not an ordinary file. Give the backup another name.")
    if path.exists() and not overwrite:
        raise UserError(f"{path} already exists. Choose another name, or add --force.")
