from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import selectinload

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.features import group_panels
from trainer.formats import plural
from trainer.groups import changes
from trainer.groups.forms import GroupForm, MembersForm
from trainer.people.models import Group, Person
from trainer.signin.codes import without_password

blueprint = Blueprint("groups", __name__, url_prefix="/groups")


@blueprint.get("")
@access.supervisor
def index() -> str:
    groups = access.visible_groups(viewer()).options(
        selectinload(Group.members), selectinload(Group.supervisors)
    )
    return render_template(
        "groups/index.html",
        groups=db.session.scalars(groups).all(),
        archived="archived" in request.args,
    )


@blueprint.route("/new", methods=["GET", "POST"])
@access.admin
def new() -> ResponseReturnValue:
    form = GroupForm()
    form.supervisor_ids.offer(_possible_supervisors([]))
    if form.validate_on_submit():
        with form.showing_errors():
            supervisors = form.supervisor_ids.chosen
            group = changes.add_group(viewer(), form.name.data or "", supervisors, now())
            return _back_to(group, f"{group.name} is added.")
    return render_template("groups/edit.html", form=form, group=None)


@blueprint.get("/<int:group_id>")
@access.supervisor
def show(group_id: int) -> str:
    group = access.require_group(db.get_or_404(Group, group_id))
    return render_template(
        "groups/show.html",
        group=group,
        waiting=len(without_password(viewer(), group)),
        panels=group_panels(group, now()),
    )


@blueprint.route("/<int:group_id>/edit", methods=["GET", "POST"])
@access.admin
def edit(group_id: int) -> ResponseReturnValue:
    group = db.get_or_404(Group, group_id)
    form = GroupForm(obj=group, supervisor_ids=[person.id for person in group.supervisors])
    form.supervisor_ids.offer(_possible_supervisors(group.supervisors))
    if form.validate_on_submit():
        with form.showing_errors():
            name, supervisors = form.name.data or "", form.supervisor_ids.chosen
            changes.edit_group(viewer(), group, name, form.archived.data, supervisors, now())
            return _back_to(group, "Changes saved.")
    return render_template("groups/edit.html", form=form, group=group)


@blueprint.route("/<int:group_id>/members", methods=["GET", "POST"])
@access.admin
def add_members(group_id: int) -> ResponseReturnValue:
    group = db.get_or_404(Group, group_id)
    form = MembersForm()
    # Someone ticked may have joined since, as on a double click, and is still a fair choice.
    form.person_ids.offer(
        person
        for person in db.session.scalars(access.visible_people(viewer()).where(Person.active))
        if form.is_submitted() or person not in group.members
    )
    if form.validate_on_submit():
        chosen = form.person_ids.chosen
        changes.add_members(viewer(), group, chosen, now())
        return _back_to(group, f"{plural(len(chosen), 'person', 'people')} added.")
    return render_template("groups/members.html", form=form, group=group)


@blueprint.post("/<int:group_id>/members/<int:person_id>/remove")
@access.admin
def remove_member(group_id: int, person_id: int) -> ResponseReturnValue:
    group, person = db.get_or_404(Group, group_id), db.get_or_404(Person, person_id)
    changes.remove_member(viewer(), group, person, now())
    return _back_to(group, f"{person.name} is no longer in this group. Their records stay.")


def _possible_supervisors(present: list[Person]) -> list[Person]:
    people = db.session.scalars(access.visible_people(viewer()))
    return [each for each in people if each in present or (each.active and each.is_supervisor)]


def _back_to(group: Group, news: str) -> ResponseReturnValue:
    flash(news)
    return redirect(url_for(".show", group_id=group.id))
