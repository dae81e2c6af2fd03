"""Everyone's hours for a supervisor, and the requirements for an admin."""

from datetime import date
from typing import Any

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import selectinload

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.hours.claims import today
from trainer.hours.expiries import expiring_certifications
from trainer.hours.forms import RequirementForm
from trainer.hours.models import Requirement
from trainer.hours.requirements import STARTING_POINTS, save_requirement
from trainer.hours.standings import Pace, standings
from trainer.people.models import Group, Person

blueprint = Blueprint("team_hours", __name__, url_prefix="/team-hours")
_WORST_FIRST = (Pace.BEHIND, Pace.NO_CYCLE, Pace.ON_PACE, Pace.MET)


@blueprint.get("")
@access.supervisor
def index() -> str:
    day, group_id = today(now()), request.args.get("group", type=int)
    groups = db.session.scalars(access.visible_groups(viewer()).where(~Group.archived)).all()
    people = access.visible_person_ids(viewer()).where(Person.active)
    if any(group.id == group_id for group in groups):
        people = people.where(Person.groups.any(Group.id == group_id))
    ids = db.session.scalars(people).all()
    return render_template(
        "hours/team.html",
        groups=groups,
        group_id=group_id,
        today=day,
        standings=sorted(standings(ids, day), key=lambda each: _WORST_FIRST.index(each.pace)),
        paces=_WORST_FIRST,
        expiring=expiring_certifications(ids, day),
    )


@blueprint.get("/requirements")
@access.admin
def requirements() -> str:
    listed = select(Requirement).options(
        selectinload(Requirement.groups), selectinload(Requirement.people)
    )
    return render_template(
        "hours/requirements.html",
        requirements=db.session.scalars(listed.order_by(Requirement.name)).all(),
        starting_points={key: Requirement(**terms) for key, terms in STARTING_POINTS.items()},
        today=today(now()),
    )


@blueprint.route("/requirements/new", methods=["GET", "POST"])
@access.admin
def new_requirement() -> ResponseReturnValue:
    terms = STARTING_POINTS.get(request.args.get("like", ""), {})
    return _edit(None, starts_on=date(today(now()).year, 1, 1), **terms)


@blueprint.route("/requirements/<int:requirement_id>", methods=["GET", "POST"])
@access.admin
def edit_requirement(requirement_id: int) -> ResponseReturnValue:
    requirement = db.get_or_404(Requirement, requirement_id)
    return _edit(
        requirement,
        group_ids=[group.id for group in requirement.groups],
        person_ids=[person.id for person in requirement.people],
        **{f"cap_{category}": hours for category, hours in requirement.caps.items()},
    )


def _edit(requirement: Requirement | None, **shown: Any) -> ResponseReturnValue:
    form = RequirementForm(obj=requirement, data=shown)
    groups = db.session.scalars(access.visible_groups(viewer()))
    people = db.session.scalars(access.visible_people(viewer()))
    form.offer(
        [each for each in groups if not each.archived or each.id in shown.get("group_ids", ())],
        [each for each in people if each.active or each.id in shown.get("person_ids", ())],
    )
    if form.validate_on_submit():
        with form.showing_errors():
            saved = save_requirement(viewer(), requirement, now(), **form.terms())
            flash(f"{saved.name} is saved.")
            return redirect(url_for(".requirements"))
    return render_template("hours/requirement.html", form=form, requirement=requirement)
