from collections.abc import Iterator
from datetime import datetime

from flask import url_for
from sqlalchemy import select

from trainer.db import db
from trainer.features import Feature, NavLink, Section, Step
from trainer.formats import plural
from trainer.people import views
from trainer.people.models import Person, Role
from trainer.signin.codes import without_password


def getting_people_started(person: Person, _now: datetime) -> Iterator[Step]:
    if not person.is_supervisor:
        return
    if db.session.scalar(select(Person.id).where(Person.id != person.id).limit(1)) is None:
        detail = "Import a roster from a spreadsheet, then print a password slip for each person."
        yield Step(40, "Add your people", url_for("rosters.upload"), detail, "Import a roster")
    elif waiting := without_password(person):
        title = f"{plural(len(waiting), 'person', 'people')} cannot sign in yet"
        detail = "Each needs a slip or a link to set a password."
        yield Step(68, title, url_for("people.index"), detail, "See people")


FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("People", "people.index", Role.SUPERVISOR, Section.SUPERVISE, 20, "person")],
    next_steps=[getting_people_started],
)
