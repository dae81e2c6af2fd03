"""Taking a course, and seeing someone's place in it."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import joinedload

from question_bank.pack import Pack
from trainer import access
from trainer.assignments.models import Assignment
from trainer.assignments.standings import is_for
from trainer.clock import now
from trainer.console.deliveries import deliveries
from trainer.courses import defaults, learning, mastery
from trainer.courses.models import COURSE, Course
from trainer.courses.module_runs import answers_in, subject_of
from trainer.courses.modules import Module
from trainer.courses.places import Place, assignments_of, place_of, places
from trainer.courses.ready import ready_course, ready_courses
from trainer.courses.study import study_for
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.records.catalog import current_pack
from trainer.records.models import Run

blueprint = Blueprint("courses", __name__, url_prefix="/courses")


def course_and_pack(course_id: int) -> tuple[Course, Pack]:
    course = db.get_or_404(Course, course_id)
    pack = current_pack(course.pack, now())
    if course.ready:
        ready_course(pack, now())
    return course, pack


def _place(person: Person, course: Course) -> Place:
    """Under the assignment that the address names, if it is theirs."""
    given = db.session.get(Assignment, request.args.get("assignment", 0, int) % 2**31)
    fits = given and (given.kind, given.subject_id) == (COURSE, course.id) and is_for(given, person)
    place = place_of(person, course, now(), given if fits else None)
    if not (course.ready or place.assignment or place.runs or viewer().is_supervisor):
        abort(404)
    return place


def _evidence(place: Place, module: Module, pack: Pack) -> mastery.Evidence:
    run_id = place.runs.get(module.key)
    return mastery.weigh(answers_in(run_id) if run_id else (), module.pool(pack))


@blueprint.app_template_global()
def module_evidence(run: Run) -> mastery.Evidence:
    """For the meters on a module's questions."""
    course, module = subject_of(run)
    return mastery.weigh(answers_in(run.id), module.pool(current_pack(course.pack, now())))


def _outline(person: Person, course_id: int) -> str:
    course, pack = course_and_pack(course_id)
    place = _place(person, course)
    under_way = [m for m in course.modules if m.key in place.runs.keys() - place.masteries.keys()]
    return render_template(
        "courses/show.html",
        person=person,
        course=course,
        pack=pack,
        place=place,
        final=place.progress(now()),
        obstacle=learning.dates_obstacle(place.assignment, now()),
        evidence={module.key: _evidence(place, module, pack) for module in under_way},
        deliveries=deliveries(),
        rule=mastery,
    )


@blueprint.get("/")
@access.signed_in
def index() -> str:
    person, ready = viewer(), ready_courses(now())
    given = assignments_of(person, now())
    others = (
        select(Course).options(joinedload(Course.author)).order_by(Course.archived, Course.title)
    )
    if not person.is_supervisor:
        others = others.where(Course.id.in_(given))
    stored = db.session.scalars(others).all()
    takings = [(course, given[course.id]) for course in stored if course.id in given]
    unassigned = [(course, None) for course in ready if course.id not in given]
    found = [each[person.id] for each in places([*takings, *unassigned], [person.id])]
    return render_template(
        "courses/index.html",
        assigned=found[: len(takings)],
        ready=found[len(takings) :],
        own=[course for course in stored if not course.ready],
    )


@blueprint.get("/<int:course_id>")
@access.signed_in
def show(course_id: int) -> str:
    return _outline(viewer(), course_id)


@blueprint.get("/<int:course_id>/people/<int:person_id>")
@access.supervisor
def person(course_id: int, person_id: int) -> str:
    return _outline(access.require_visible(db.get_or_404(Person, person_id)), course_id)


@blueprint.get("/<int:course_id>/next")
@access.signed_in
def resume(course_id: int) -> ResponseReturnValue:
    """Go to the one next thing: a study page, its practice, or the final exam."""
    course, _ = course_and_pack(course_id)
    place = _place(viewer(), course)
    outline = redirect(url_for(".show", course_id=course_id))
    if place.module is None:
        try:
            sitting = learning.admit_to_final(viewer(), course, now(), place.assignment)
        except UserError as error:
            flash(str(error), "info")
            return outline
        return redirect(url_for("sittings.show", sitting_id=sitting.id))
    if learning.practice_obstacle(viewer(), course, now()):
        return outline
    if run_id := place.runs.get(place.module.key):
        return redirect(url_for("runs.resume", run_id=run_id))
    return redirect(url_for(".study", course_id=course_id, key=place.module.key))


@blueprint.route("/<int:course_id>/modules/<key>", methods=["GET", "POST"])
@access.signed_in
def study(course_id: int, key: str) -> ResponseReturnValue:
    """The study page. Posting to it starts or continues the practice."""
    course, pack = course_and_pack(course_id)
    place, module = _place(viewer(), course), course.module(key) or abort(404)
    if request.method == "POST":
        back_url = url_for(".show", course_id=course_id)
        run = learning.practice(viewer(), course, module, now(), back_url=back_url)
        return redirect(url_for("runs.resume", run_id=run.id))
    return render_template(
        "courses/study.html",
        course=course,
        pack=pack,
        module=module,
        place=place,
        study=study_for(pack, module),
        evidence=_evidence(place, module, pack),
        obstacle=learning.practice_obstacle(viewer(), course, now()),
        plan=defaults,
        rule=mastery,
    )
