"""Opens the installation's database, creating it the first time."""

import secrets
from contextlib import suppress

from sqlalchemy import exc, inspect, select

from trainer.agency.models import Agency
from trainer.db import db, writing
from trainer.errors import UserError
from trainer.installation.models import Installation
from trainer.installation.schema import migrate
from trainer.settings import Settings


def open_installation(settings: Settings) -> str:
    """Make the database ready to serve, and return its secret key."""
    if settings.sqlite_path:
        try:
            settings.data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise UserError(
                f"Cannot use {settings.data_dir} as the data folder: {error.strerror}."
            ) from error
    try:
        _refuse_other_kind(settings)
        migrate(db.engine)
        if db.session.get(Installation, 1) is None:
            _create(settings)
        return db.session.get_one(Installation, 1).secret_key
    except exc.DatabaseError as error:
        cause = str(error.orig).partition("\n")[0]
        raise UserError(f"Cannot open the database: {cause}") from error


def _create(settings: Settings) -> None:
    # A server that starts at the same moment may get there first; its rows are as good.
    with suppress(exc.IntegrityError), writing():
        db.session.add(Agency(id=1, is_demo=settings.demo))
        db.session.add(Installation(id=1, secret_key=secrets.token_hex(32)))


def _refuse_other_kind(settings: Settings) -> None:
    """The demo's passwords are public, so its people and real ones never share a database."""
    with db.engine.connect() as connection:
        if not inspect(connection).has_table(Agency.__tablename__):
            return
        is_demo = connection.scalar(select(Agency.is_demo))
    if is_demo and not settings.demo:
        raise UserError("This database holds the demo. Give a real installation its own --data.")
    if is_demo is False and settings.demo:
        raise UserError("This database holds a real installation. Give the demo its own --data.")
