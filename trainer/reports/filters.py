"""The filters in a report's address, and the scope that they and the reader's role allow."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from flask import abort, request
from sqlalchemy import func, or_, select
from wtforms import DateField, SelectChoice, SelectField, ValidationError
from wtforms.validators import Optional

from trainer import access
from trainer.current import agency, viewer
from trainer.db import db
from trainer.exams.scoring import close_overdue
from trainer.forms import Form, plausible_year
from trainer.people.models import Group, Person, Role, group_members
from trainer.records.catalog import all_packs
from trainer.records.models import Result
from trainer.reports.scope import EVIDENCE, PRACTICE, Scope, closed_runs


class Filters(Form):
    group = SelectField("Group", default="", validate_choice=False)
    pack = SelectField("Pack", default="")
    evidence = SelectField("Evidence", default="")
    start = DateField("From", [Optional(), plausible_year])
    end = DateField("To", [Optional(), plausible_year])
    versus = SelectField("Compare with", default="", validate_choice=False)

    def validate_end(self, field: DateField) -> None:
        start = self.start.data if "start" in self else None
        if field.data and start and field.data < start:
            raise ValidationError("This is before the first day.")


class BadFilters(Exception):
    def __init__(self, form: Filters) -> None:
        self.form = form


def read_filters(now: datetime, *offered: str, single: bool = False) -> Filters:
    """With `single`, the report is on one pack and one kind of evidence, so "all" is no choice."""
    form = Filters(request.args)
    packs = sorted(all_packs(now), key=lambda pack: pack.id not in agency().packs)
    groups = db.session.scalars(access.visible_groups(viewer())).all()
    named = [(str(g.id), g.name + " (archived)" * g.archived) for g in groups]
    own = str((request.view_args or {}).get("group_id"))
    choices = {
        "group": [("", "Everyone"), *named],
        "pack": [("", "All packs"), *((pack.id, pack.name) for pack in packs)],
        "evidence": [("", "Practice and exams"), *EVIDENCE.items()],
        "versus": [("", "The period before"), *(each for each in named if each[0] != own)],
    }
    for name, pairs in choices.items():
        form[name].choices = [SelectChoice(value, label) for value, label in pairs]
    for name in [field.name for field in form if field.name not in offered]:
        del form[name]
    valid = form.validate()
    if single:
        del form.pack.choices[0], form.evidence.choices[0]
    if not valid:
        raise BadFilters(form)
    return form


def id_in(name: str) -> int | None:
    text = request.args.get(name)
    if not text:
        return None
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        abort(404)
    return int(text)


def group_in(name: str) -> Group | None:
    group_id = id_in(name)
    return None if group_id is None else access.require_group(db.get_or_404(Group, group_id))


def scope_of(form: Filters, now: datetime, of: Person | Group | None) -> Scope:
    """Without `of`, everyone whom the reader may see."""
    close_overdue(now)
    chosen: dict[str, Any] = {
        name: form[name].data for name in ("pack", "evidence", "start", "end") if name in form
    }
    scope = Scope((), now, closed_runs=closed_runs(viewer(), now), **chosen)
    if of is None:
        return replace(scope, people=db.session.scalars(access.visible_person_ids(viewer())).all())
    return scope.of_group(of) if isinstance(of, Group) else scope.of_person(of.id)


def on_one_pack(scope: Scope, form: Filters) -> Scope:
    """Unless chosen: practice, in the pack that these people used most in their latest week."""
    form.pack.data = scope.pack or _busiest_pack(scope.people)
    form.evidence.data = scope.evidence or PRACTICE
    return replace(scope, pack=form.pack.data, evidence=form.evidence.data)


def _busiest_pack(people: Sequence[int]) -> str:
    theirs = Result.person_id.in_(people)
    newest = select(func.max(Result.answered_at)).where(Result.person_id == Person.id)
    latest = db.session.scalar(
        select(func.max(newest.scalar_subquery())).where(Person.id.in_(people))
    )
    if latest is None:
        return next(iter(agency().packs), "")
    week = select(Result.pack).where(theirs, Result.answered_at > latest - timedelta(days=7))
    busiest = week.group_by(Result.pack).order_by(func.count().desc(), Result.pack)
    return db.session.scalar(busiest.limit(1)) or ""


def learners(reader: Person, group: Group | None = None) -> list[Person]:
    """Active people who are there to be trained: trainees, and anyone who is in a group."""
    members = select(group_members.c.person_id)
    among = or_(Person.role == Role.TRAINEE, Person.id.in_(members))
    if group:
        among = Person.id.in_(members.filter_by(group_id=group.id))
    return list(db.session.scalars(access.visible_people(reader).where(Person.active, among)))
