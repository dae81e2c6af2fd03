"""Password slips: for one person, a group, or everyone who has no password yet."""

import segno
from flask import Blueprint, abort, render_template, url_for

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db, writing
from trainer.people.models import Group, Person
from trainer.signin import codes

blueprint = Blueprint("slips", __name__)


@blueprint.post("/people/<int:person_id>/slip")
@access.supervisor
def for_person(person_id: int) -> str:
    person = access.require_supervises(db.get_or_404(Person, person_id))
    if not codes.may_issue(viewer(), person):
        abort(403, "A link is for an active person, and only an admin makes one for a supervisor.")
    slip = codes.issue(viewer(), person, now())
    return _show([slip], person.name, url_for("people.show", person_id=person.id))


@blueprint.post("/groups/<int:group_id>/slips")
@access.supervisor
def for_group(group_id: int) -> str:
    group = access.require_group(db.get_or_404(Group, group_id))
    return _show(_first_slips(group), group.name, url_for("groups.show", group_id=group.id))


@blueprint.post("/people/slips")
@access.supervisor
def for_everyone() -> str:
    return _show(_first_slips(None), "People", url_for("people.index"))


def _first_slips(group: Group | None) -> list[codes.Slip]:
    with writing():
        people = codes.without_password(viewer(), group)
        return [codes.issue(viewer(), person, now(), reprint=True) for person in people]


def _show(slips: list[codes.Slip], back_label: str, back_url: str) -> str:
    return render_template("signin/slips.html", slips=slips, back=(back_label, back_url), qr=_qr)


def _qr(url: str) -> str:
    # Naming a mask skips trying all eight, which is slow for a whole class.
    return segno.make_qr(url, mask=2).svg_data_uri(light="white", border=3, omitsize=True)
