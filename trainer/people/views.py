from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import SelectChoice

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.features import person_panels
from trainer.groups.changes import add_members
from trainer.paging import page_of
from trainer.people import changes, search
from trainer.people.forms import ExtraTimeForm, NewPersonForm, PeopleSearchForm, PersonForm
from trainer.people.models import Group, Person
from trainer.signin import codes

blueprint = Blueprint("people", __name__, url_prefix="/people")


@blueprint.get("")
@access.supervisor
def index() -> str:
    form = PeopleSearchForm(request.args)
    people = search.matching(viewer(), form.q.data or "", form.role.data, form.status.data)
    return render_template(
        "people/index.html",
        form=form,
        page=page_of(people),
        own_groups=set(db.session.scalars(access.visible_groups(viewer()))),
        waiting=len(codes.without_password(viewer())),
    )


@blueprint.route("/new", methods=["GET", "POST"])
@access.admin
def new() -> ResponseReturnValue:
    groups = db.session.scalars(access.visible_groups(viewer()).where(~Group.archived)).all()
    form = NewPersonForm()
    form.group_ids.choices = [SelectChoice(str(group.id), group.name) for group in groups]
    if form.validate_on_submit():
        chosen = [group for group in groups if group.id in (form.group_ids.data or [])]
        with form.showing_errors():
            with changes.changing_people():
                person = changes.add_person(viewer(), form.details(), now())
                for group in chosen:
                    add_members(viewer(), group, [person], now())
            return _back_to(person, f"{person.name} is added. Next, give them a password link.")
    return render_template("people/edit.html", form=form, person=None)


@blueprint.get("/<int:person_id>")
@access.supervisor
def show(person_id: int) -> str:
    person = access.require_visible(db.get_or_404(Person, person_id))
    return render_template(
        "people/show.html",
        person=person,
        own_groups=set(db.session.scalars(access.visible_groups(viewer()))),
        may_issue=codes.may_issue(viewer(), person),
        panels=person_panels(person, now()),
    )


@blueprint.route("/<int:person_id>/edit", methods=["GET", "POST"])
@access.admin
def edit(person_id: int) -> ResponseReturnValue:
    person = db.get_or_404(Person, person_id)
    form = PersonForm(obj=person)
    if form.validate_on_submit():
        with form.showing_errors():
            changes.edit_person(viewer(), person, form.details(), now())
            return _back_to(person, "Changes saved.")
    return render_template("people/edit.html", form=form, person=person)


@blueprint.route("/<int:person_id>/extra-time", methods=["GET", "POST"])
@access.supervisor
def extra_time(person_id: int) -> ResponseReturnValue:
    person = access.require_supervises(db.get_or_404(Person, person_id))
    form = ExtraTimeForm(obj=person)
    if form.validate_on_submit():
        changes.edit_person(viewer(), person, form.data, now())
        return _back_to(person, "Extra time saved.")
    return render_template("people/extra_time.html", form=form, person=person)


@blueprint.post("/<int:person_id>/deactivate")
@access.admin
def deactivate(person_id: int) -> ResponseReturnValue:
    person = access.require_supervises(db.get_or_404(Person, person_id))
    changes.deactivate(viewer(), person, now())
    return _back_to(person, f"{person.name} is deactivated and signed out. Their records stay.")


@blueprint.post("/<int:person_id>/reactivate")
@access.admin
def reactivate(person_id: int) -> ResponseReturnValue:
    person = db.get_or_404(Person, person_id)
    changes.reactivate(viewer(), person, now())
    return _back_to(person, f"{person.name} is active again.")


def _back_to(person: Person, news: str) -> ResponseReturnValue:
    flash(news)
    if not viewer().is_supervisor:  # An admin has just made themselves a trainee.
        return redirect(url_for("home.index"))
    return redirect(url_for(".show", person_id=person.id))
