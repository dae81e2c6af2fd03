"""A supervisor's side of a course: copy it, edit it, and follow everyone through it."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from question_bank.pack import Pack
from trainer import access
from trainer.assignments import standings
from trainer.assignments.models import Assignment
from trainer.clock import now
from trainer.courses import changes
from trainer.courses.forms import NEW_EXAM, CourseForm, ModuleForm
from trainer.courses.models import COURSE, Course
from trainer.courses.modules import Module
from trainer.courses.outline import FINAL_QUESTIONS, untaught
from trainer.courses.places import places
from trainer.courses.views import course_and_pack
from trainer.current import viewer
from trainer.db import db
from trainer.exams.models import Exam

blueprint = Blueprint("course_editing", __name__, url_prefix="/courses/<int:course_id>")


def _editable(course_id: int) -> tuple[Course, Pack]:
    course, pack = course_and_pack(course_id)
    if not course.editable_by(viewer()):
        abort(403, "Only its author or an admin can edit a course. Copy it to make your own.")
    return course, pack


@blueprint.post("/copy")
@access.supervisor
def copy(course_id: int) -> ResponseReturnValue:
    course = changes.copy_course(viewer(), course_and_pack(course_id)[0], now())
    flash("Copied. This one is yours to change.")
    return redirect(url_for(".edit", course_id=course.id))


@blueprint.route("/edit", methods=["GET", "POST"])
@access.supervisor
def edit(course_id: int) -> ResponseReturnValue:
    course, pack = _editable(course_id)
    form = CourseForm(course)
    if form.validate_on_submit():
        with form.showing_errors():
            title, questions = form.title.data or "", form.questions.data or FINAL_QUESTIONS
            if form.exam.data == NEW_EXAM:
                final = changes.final_to_fit(viewer(), course, title, questions, now())
            else:
                final = db.session.get_one(Exam, int(form.exam.data))
            changes.edit_course(viewer(), course, title, final, now())
            flash("Course saved.")
            return redirect(url_for("courses.show", course_id=course_id))
    gaps = untaught(pack, course.modules, course.exam.blueprint)
    return render_template("courses/edit.html", course=course, pack=pack, form=form, untaught=gaps)


@blueprint.get("/edit/new")
@access.supervisor
def add_module(course_id: int) -> ResponseReturnValue:
    """The key is chosen first, so that saving twice adds one module."""
    _editable(course_id)
    return redirect(url_for(".module", course_id=course_id, key=changes.new_key()))


@blueprint.route("/edit/<string(maxlength=16):key>", methods=["GET", "POST"])
@access.supervisor
def module(course_id: int, key: str) -> ResponseReturnValue:
    course, pack = _editable(course_id)
    if not key.isalnum():
        abort(404)
    form = ModuleForm(pack, course.module(key) or Module(key=key, title=""))
    if form.validate_on_submit():
        with form.showing_errors():
            changes.save_module(viewer(), course, form.module(), now())
            flash("Module saved.")
            return redirect(url_for(".edit", course_id=course_id))
    return render_template("courses/module.html", course=course, pack=pack, form=form)


@blueprint.post("/edit/<key>/place")
@access.supervisor
def place_module(course_id: int, key: str) -> ResponseReturnValue:
    course, _ = _editable(course_id)
    if "remove" in request.form:
        changes.remove_module(viewer(), course, key, now())
        flash("Module removed. Anyone who mastered it keeps that on record.")
    elif position := request.form.get("position", type=int):
        changes.move_module(viewer(), course, key, position, now())
    return redirect(url_for(".edit", course_id=course_id, moved=request.form.get("button")))


@blueprint.post("/archive")
@access.supervisor
def archive(course_id: int) -> ResponseReturnValue:
    course, _ = _editable(course_id)
    changes.set_archived(viewer(), course, request.form.get("archived") == "yes", now())
    flash("Course archived. Assignments already given run on." if course.archived else "Restored.")
    return redirect(url_for("courses.show", course_id=course_id))


@blueprint.post("/final")
@access.supervisor
def open_final(course_id: int) -> ResponseReturnValue:
    course, _ = course_and_pack(course_id)
    changes.set_open_final(viewer(), course, request.form.get("open") == "yes", now())
    who = "Anyone who masters every module" if course.open_final else "Only those assigned"
    flash(f"{who} can now take the final exam.")
    return redirect(url_for("courses.show", course_id=course_id))


@blueprint.get("/people")
@access.supervisor
def people(course_id: int) -> str:
    course, _ = course_and_pack(course_id)
    given = select(Assignment.id).filter_by(kind=COURSE, subject_id=course_id, canceled_at=None)
    visible = set(db.session.scalars(access.visible_person_ids(viewer())))
    everyone = standings.of_assignments(db.session.scalars(given).all(), now())
    rows = [standing for standing in everyone if standing.person.id in visible]
    assignments = list(dict.fromkeys(row.assignment for row in rows))
    found = places([(course, each) for each in assignments], {row.person.id for row in rows})
    return render_template(
        "courses/people.html",
        course=course,
        rows=rows,
        places=dict(zip(assignments, found, strict=True)),
    )
