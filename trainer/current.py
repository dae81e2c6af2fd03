"""Who is asking, and of which agency."""

from typing import cast

from flask import current_app, g

from trainer.agency.models import Agency
from trainer.db import db
from trainer.people.models import Person
from trainer.settings import Settings


def viewer() -> Person:
    """The signed-in person. A public route, which may have none, uses `viewer_if_any`."""
    person = viewer_if_any()
    if person is None:
        raise RuntimeError("Nobody is signed in.")
    return person


def viewer_if_any() -> Person | None:
    return cast(Person | None, g.get("viewer"))


def agency() -> Agency:
    """Works outside a request too."""
    if "agency" not in g:
        g.agency = db.session.get_one(Agency, 1)
    return cast(Agency, g.agency)


def settings() -> Settings:
    return cast(Settings, current_app.extensions["settings"])
