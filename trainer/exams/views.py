"""Write, preview and print exams. Every supervisor can see and assign every exam."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import func, select
from sqlalchemy.orm import joinedload

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.exams import blueprint as blueprints
from trainer.exams import changes, closed_book, drawing, paper
from trainer.exams.attempts import open_attempt
from trainer.exams.forms import ExamForm
from trainer.exams.models import Attempt, Exam, PaperForm
from trainer.exams.outline import key_in_words, outline
from trainer.output.downloads import pdf_response
from trainer.paging import page_of
from trainer.records.catalog import packs_in_use
from trainer.records.runs import new_seed

blueprint = Blueprint("exams", __name__, url_prefix="/exams")
blueprint.before_app_request(closed_book.guard)


@blueprint.get("")
@access.supervisor
def index() -> str:
    archived = "archived" in request.args
    exams = select(Exam).filter_by(archived=archived).options(joinedload(Exam.author))
    page = page_of(exams.order_by(func.lower(Exam.title), Exam.id))
    return render_template("exams/index.html", page=page, archived=archived)


@blueprint.route("/new", methods=["GET", "POST"])
@access.supervisor
def new() -> ResponseReturnValue:
    packs = packs_in_use(now())[:1]
    parts = tuple(blueprints.Part(pack=pack.id, easy=5, medium=15, hard=5) for pack in packs)
    return _edit(ExamForm("", blueprints.Blueprint.model_validate({"parts": parts}), now()), None)


@blueprint.route("/<int:exam_id>/edit", methods=["GET", "POST"])
@access.supervisor
def edit(exam_id: int) -> ResponseReturnValue:
    exam = _editable(exam_id)
    return _edit(ExamForm(exam.title, exam.blueprint, now()), exam)


def _edit(form: ExamForm, exam: Exam | None) -> ResponseReturnValue:
    if "add" in request.form:
        form.add_part()
    elif "remove" in request.form:
        form.remove_part(request.form["remove"])
    elif form.validate_on_submit():
        title = form.title.data or ""
        try:
            if exam:
                changes.edit_exam(viewer(), exam, title, form.blueprint(), now())
                return _back_to(exam, "Saved. Attempts already started keep the rules they had.")
            added = changes.add_exam(viewer(), title, form.blueprint(), now())
            return _back_to(added, "The exam is ready. Preview it, then assign it.")
        except drawing.Unfillable as error:
            form.show_fault(error)
    return render_template("exams/edit.html", form=form, exam=exam)


@blueprint.get("/<int:exam_id>")
@access.supervisor
def show(exam_id: int) -> str:
    exam, moment = db.get_or_404(Exam, exam_id), now()
    try:
        drawing.check(exam.blueprint, moment)
        problem = ""
    except drawing.Unfillable as error:
        problem = str(error)
    attempts = (
        select(Attempt)
        .filter_by(exam_id=exam_id)
        .where(Attempt.person_id.in_(access.visible_person_ids(viewer())))
        .options(joinedload(Attempt.person))
    )
    forms = select(PaperForm).filter_by(exam_id=exam_id).order_by(PaperForm.id.desc())
    return render_template(
        "exams/show.html",
        exam=exam,
        parts=outline(exam.blueprint, moment),
        problem=problem,
        forms=db.session.scalars(forms).all(),
        page=page_of(attempts.order_by(Attempt.id.desc())),
        now=moment,
    )


@blueprint.post("/<int:exam_id>/copy")
@access.supervisor
def copy(exam_id: int) -> ResponseReturnValue:
    made = changes.copy_exam(viewer(), db.get_or_404(Exam, exam_id), now())
    flash("This copy is yours to change.")
    return redirect(url_for(".edit", exam_id=made.id))


@blueprint.post("/<int:exam_id>/archive")
@access.supervisor
def archive(exam_id: int) -> ResponseReturnValue:
    exam, archived = _editable(exam_id), "restore" not in request.form
    changes.set_archived(viewer(), exam, archived, now())
    return _back_to(
        exam, "Archived. Its records stay." if archived else "It can be assigned again."
    )


@blueprint.get("/<int:exam_id>/preview")
@access.supervisor
def preview(exam_id: int) -> str:
    _require_no_attempt()
    exam = db.get_or_404(Exam, exam_id)
    drawn = drawing.draw(exam.blueprint, new_seed(), now())
    return render_template("exams/preview.html", exam=exam, drawn=drawn, key_in_words=key_in_words)


@blueprint.post("/<int:exam_id>/paper")
@access.supervisor
def make_paper(exam_id: int) -> ResponseReturnValue:
    _require_no_attempt()
    exam = db.get_or_404(Exam, exam_id)
    form = paper.make_form(viewer(), exam, now())
    return _back_to(exam, f"Form {form.id} and its key are ready to print.")


@blueprint.get("/paper/<int:form_id>/<any(form, key):sheet>.pdf")
@access.supervisor
def paper_pdf(form_id: int, sheet: str) -> ResponseReturnValue:
    from trainer.exams import paper_pdfs

    _require_no_attempt()
    form = db.get_or_404(PaperForm, form_id)
    if sheet == "key":
        return pdf_response(paper_pdfs.key_pdf(form), f"Key to form {form.id} {form.title}")
    return pdf_response(paper_pdfs.form_pdf(form), f"Form {form.id} {form.title}")


def _editable(exam_id: int) -> Exam:
    exam = db.get_or_404(Exam, exam_id)
    if not exam.editable_by(viewer()):
        abort(403, "Only its author or an admin can change this exam. You can change a copy.")
    return exam


def _require_no_attempt() -> None:
    if open_attempt(viewer().id):
        abort(403, "Keys are closed to you while you are taking an exam.")


def _back_to(exam: Exam, news: str) -> ResponseReturnValue:
    flash(news)
    return redirect(url_for(".show", exam_id=exam.id))
