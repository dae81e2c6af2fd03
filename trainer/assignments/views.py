from collections import Counter, defaultdict

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import Select, or_, select
from sqlalchemy.orm import joinedload

from trainer import access
from trainer.assignments import changes, standings
from trainer.assignments.forms import AssignForm, DatesForm
from trainer.assignments.models import Assignment
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db, writing
from trainer.paging import page_of
from trainer.people.models import Group

blueprint = Blueprint("assignments", __name__)


@blueprint.get("/my-assignments")
@access.signed_in
def mine() -> str:
    own = standings.of_people([viewer().id], now())
    return render_template("assignments/mine.html", standings=own)


@blueprint.get("/assignments")
@access.supervisor
def index() -> str:
    person, canceled = viewer(), "canceled" in request.args
    groups = access.visible_groups(person).with_only_columns(Group.id).order_by(None)
    theirs = Assignment.person_id.in_(access.visible_person_ids(person))
    page = page_of(
        newest_first()
        .where(or_(Assignment.group_id.in_(groups), theirs & (Assignment.person_id != person.id)))
        .where(Assignment.canceled_at.is_not(None) == canceled),
        25,
    )
    return render_template(
        "assignments/index.html", page=page, canceled=canceled, tallies=tallies(page.items)
    )


def newest_first() -> Select[Assignment]:
    targets = joinedload(Assignment.group), joinedload(Assignment.person)
    return select(Assignment).options(*targets).order_by(Assignment.id.desc())


def tallies(assignments: list[Assignment]) -> dict[int, Counter[standings.State]]:
    """For each assignment, how many people are in each state."""
    counts: dict[int, Counter[standings.State]] = defaultdict(Counter)
    for standing in standings.of_assignments([each.id for each in assignments], now()):
        counts[standing.assignment.id][standing.state] += 1
    return counts


@blueprint.route("/assignments/new", methods=["GET", "POST"])
@access.supervisor
def new() -> ResponseReturnValue:
    form, moment = AssignForm(data=_suggested()), now()
    form.offer(viewer(), moment)
    if form.validate_on_submit():
        kind, subject_id, title = form.subjects[form.what.data]
        with form.showing_errors():
            with writing():
                given = [
                    changes.assign(
                        viewer(),
                        kind.name,
                        title,
                        target,
                        moment,
                        subject_id=subject_id,
                        opens_at=form.opens_at(),
                        due_at=form.due_at(),
                        closes=form.closes.data,
                    )
                    for target in form.targets()
                ]
            flash(f"{title} is assigned.")
            return redirect(url_for(".index")) if given[1:] else _to(given[0])
    return render_template("assignments/new.html", form=form)


def _suggested() -> dict[str, object]:
    if request.method == "POST":
        return {}
    return {
        "what": request.args.get("what"),
        "group_ids": request.args.getlist("group", int),
        "person_ids": request.args.getlist("person", int),
    }


@blueprint.get("/assignments/<int:assignment_id>")
@access.supervisor
def show(assignment_id: int) -> str:
    assignment = _supervised(assignment_id)
    everyone = standings.of_assignments([assignment_id], now())
    counts = Counter(standing.state for standing in everyone)
    return render_template(
        "assignments/show.html",
        assignment=assignment,
        standings=everyone,
        counts=[(state, counts[state]) for state in standings.State if counts[state]],
    )


@blueprint.route("/assignments/<int:assignment_id>/dates", methods=["GET", "POST"])
@access.supervisor
def dates(assignment_id: int) -> ResponseReturnValue:
    assignment, moment = _supervised(assignment_id), now()
    form = DatesForm.of(assignment)
    if form.validate_on_submit():
        with form.showing_errors():
            opens_at = form.opens_at() or min(assignment.opens_at, moment)
            if opens_at == assignment.opens_at.replace(second=0, microsecond=0):
                opens_at = assignment.opens_at  # The form shows no seconds.
            changes.reschedule(
                viewer(), assignment, opens_at, form.due_at(), form.closes.data, moment
            )
            flash("Dates saved.")
            return _to(assignment)
    return render_template("assignments/dates.html", form=form, assignment=assignment)


@blueprint.post("/assignments/<int:assignment_id>/cancel")
@access.supervisor
def cancel(assignment_id: int) -> ResponseReturnValue:
    assignment = _supervised(assignment_id)
    changes.cancel(viewer(), assignment, now())
    flash("Canceled. Work already done stays on record.")
    return _to(assignment)


def _supervised(assignment_id: int) -> Assignment:
    assignment = db.get_or_404(Assignment, assignment_id)
    if isinstance(target := assignment.target, Group):
        access.require_group(target)
    else:
        access.require_supervises(target)
    return assignment


def _to(assignment: Assignment) -> ResponseReturnValue:
    return redirect(url_for(".show", assignment_id=assignment.id))
