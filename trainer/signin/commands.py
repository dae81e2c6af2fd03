from pathlib import Path

import click

from trainer.errors import UserError
from trainer.options import DEFAULT_PORT, data_option
from trainer.settings import Settings


@click.command()
@click.argument("username")
@data_option()
def recover(username: str, data: Path) -> None:
    """Print a password link for an admin who is locked out."""
    from sqlalchemy import select

    from trainer.app import opened
    from trainer.clock import now
    from trainer.db import db
    from trainer.people.models import Person, Role
    from trainer.signin import codes

    settings = Settings.from_environment(data)
    settings.require_installation()
    with opened(settings):
        active_admins = select(Person).where(Person.role == Role.ADMIN, Person.active)
        admins = {person.username: person for person in db.session.scalars(active_admins)}
        if not admins:
            raise UserError("There is no admin yet. `trainer serve` prints a link to create one.")
        if username.lower() not in admins:
            raise UserError(f"{username} is not an admin. Admins: {', '.join(sorted(admins))}.")
        code = codes.issue(None, admins[username.lower()], now()).code
    address = settings.public_url or f"http://127.0.0.1:{DEFAULT_PORT}"
    click.echo(f"Set a new password with this one-time link: {address}/password?code={code}")
    click.echo(f"Or choose “enter its code” on the sign-in page, and type {code}")


COMMANDS = [recover]
