"""Opens the installation's database, creating it the first time."""

import secrets
from contextlib import suppress

from sqlalchemy import Connection, exc, inspect, select

from trainer.agency.models import Agency
from trainer.db import db, explaining_failures, writing
from trainer.errors import UserError
from trainer.installation.models import Installation
from trainer.installation.schema import migrate
from trainer.installation.sqlite_files import create_private
from trainer.settings import Settings


def open_installation(settings: Settings) -> str:
    """Make the database ready to serve, and return its secret key."""
    if settings.sqlite_path:
        make_data_folder(settings)
        create_private(settings.sqlite_path)
    with explaining_failures("Cannot open the database"):
        _refuse_other_kind(settings)
        migrate(db.engine)
        if db.session.get(Installation, 1) is None:
            _create(settings)
        return db.session.get_one(Installation, 1).secret_key


def make_data_folder(settings: Settings) -> None:
    try:
        settings.data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise UserError(
            f"Cannot use {settings.data_dir} as the data folder: {error.strerror}."
        ) from error


def holds_demo(connection: Connection) -> bool | None:
    """None for a database that holds nothing yet."""
    if not inspect(connection).has_table(Agency.__tablename__):
        return None
    return connection.scalar(select(Agency.is_demo))


def _create(settings: Settings) -> None:
    # A server that starts at the same moment may get there first; its rows are as good.
    with suppress(exc.IntegrityError), writing():
        db.session.add(Agency(id=1, is_demo=settings.demo))
        db.session.add(Installation(id=1, secret_key=secrets.token_hex(32)))


def _refuse_other_kind(settings: Settings) -> None:
    """The demo's passwords are public, so its people and real ones never share a database."""
    with db.engine.connect() as connection:
        is_demo = holds_demo(connection)
    if is_demo and not settings.demo:
        raise UserError("This database holds the demo. Give a real installation its own --data.")
    if is_demo is False and settings.demo:
        raise UserError("This database holds a real installation. Give the demo its own --data.")
