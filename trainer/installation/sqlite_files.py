"""Copies and checks SQLite files, which are both the default database and the backup format."""

import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import URL, Connection, NullPool, create_engine

from trainer.db import BUSY_SECONDS
from trainer.errors import UserError


def open_file(path: Path, wait_seconds: float = BUSY_SECONDS) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(path, timeout=wait_seconds, isolation_level=None))


def connect_to_file(path: Path) -> Connection:
    """With foreign keys off, so that tables can be rebuilt, and filled in any order."""
    return create_engine(URL.create("sqlite", database=str(path)), poolclass=NullPool).connect()


def create_private(path: Path) -> None:
    """A database holds the secret key and password hashes, so only its owner may read it."""
    with suppress(FileExistsError):
        path.touch(mode=0o600, exist_ok=False)


def with_journals(path: Path) -> list[Path]:
    return [path.with_name(path.name + ending) for ending in ("", "-wal", "-shm", "-journal")]


@contextmanager
def scratch_file(beside: Path) -> Iterator[Path]:
    """A private, empty file that is gone when the block ends."""
    handle, name = tempfile.mkstemp(".partial", f".{beside.name}.", beside.parent)
    os.close(handle)
    try:
        yield Path(name)
    finally:
        for leftover in with_journals(Path(name)):
            leftover.unlink(missing_ok=True)


@contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """What the block writes takes the name `path` only once it is checked and on disk."""
    with scratch_file(path) as draft:
        yield draft
        with open_file(draft) as written:
            if fault := first_fault(written):
                raise UserError(f"The copy failed its check, so the database is damaged: {fault}")
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        draft.replace(path)
    _sync_folder(path.parent)


def copy(source: sqlite3.Connection, path: Path) -> None:
    """One moment of `source`, whose writers carry on meanwhile, as a file that stands alone."""
    with open_file(path) as target:
        source.backup(target)
        target.execute("PRAGMA journal_mode=DELETE")


def first_fault(database: sqlite3.Connection) -> str | None:
    """Reads every page, index and reference."""
    try:
        (verdict,) = database.execute("PRAGMA integrity_check(1)").fetchone()
        orphan = database.execute("PRAGMA foreign_key_check").fetchone()
    except sqlite3.DatabaseError as error:
        if not is_damage(error):
            raise
        return str(error)
    if verdict != "ok":
        return str(verdict)
    return f"a row of {orphan[0]} refers to a missing row of {orphan[2]}" if orphan else None


def is_damage(error: sqlite3.Error) -> bool:
    """As opposed to a full disk, a lock or a missing permission."""
    return error.sqlite_errorname.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB"))


def _sync_folder(folder: Path) -> None:
    # Windows and some network drives cannot do this.
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
