"""An attempt's result, and what a supervisor can do about one."""

from flask import Blueprint, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import joinedload

from trainer import access
from trainer.audit.models import AuditEntry
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.exams import attempts, outcomes
from trainer.exams.entries import sheet_of
from trainer.exams.forms import ExtendForm, ReasonForm
from trainer.exams.models import Attempt
from trainer.formats import plural
from trainer.paging import page_of
from trainer.records.models import AskedQuestion, Result
from trainer.records.runs import may_review

blueprint = Blueprint("attempts", __name__)

_CLOCK_CHANGES = ("attempt.paused", "attempt.resumed", "attempt.extended")


@blueprint.get("/exams/attempts")
@access.supervisor
def index() -> str:
    theirs = (
        select(Attempt)
        .where(Attempt.person_id.in_(access.visible_person_ids(viewer())))
        .options(joinedload(Attempt.person))
    )
    under_way = theirs.filter_by(finished_at=None).order_by(Attempt.deadline)
    finished = theirs.where(Attempt.finished_at.is_not(None)).order_by(Attempt.id.desc())
    return render_template(
        "exams/attempts.html",
        under_way=db.session.scalars(under_way).all(),
        page=page_of(finished),
        now=now(),
    )


@blueprint.get("/attempts/<int:attempt_id>")
@access.signed_in
def show(attempt_id: int) -> ResponseReturnValue:
    attempt, moment = db.get_or_404(Attempt, attempt_id), now()
    person = access.require_visible(attempt.person)
    if not attempt.finished_at:
        if person.id == viewer().id:
            return redirect(url_for("taking.resume", attempt_id=attempt_id))
        return _under_way(attempt)
    results = (
        select(AskedQuestion.position, Result)
        .join(Result, Result.question_id == AskedQuestion.id)
        .where(AskedQuestion.run_id == attempt_id)
        .order_by(AskedQuestion.position)
    )
    visible = may_review(attempt.run, viewer(), moment)
    return render_template(
        "exams/result.html",
        attempt=attempt,
        results=db.session.execute(results).all() if visible else [],
        released=may_review(attempt.run, person, moment),
        certificates=outcomes.certificates_of([attempt]),
        changes=_clock_changes(attempt),
        now=moment,
    )


def _under_way(
    attempt: Attempt, pausing: ReasonForm | None = None, extending: ExtendForm | None = None
) -> str:
    return render_template(
        "exams/under_way.html",
        attempt=attempt,
        sheet=sheet_of(attempt.id),
        changes=_clock_changes(attempt),
        pausing=pausing or ReasonForm(formdata=None),
        extending=extending or ExtendForm(formdata=None, deadline=attempt.deadline.isoformat()),
        now=now(),
    )


def _clock_changes(attempt: Attempt) -> list[AuditEntry]:
    entries = select(AuditEntry).filter_by(
        subject_table=Attempt.__tablename__, subject_id=str(attempt.id)
    )
    changes = entries.where(AuditEntry.action.in_(_CLOCK_CHANGES)).order_by(AuditEntry.id)
    return list(db.session.scalars(changes))


def _supervised(attempt_id: int) -> Attempt:
    attempt = db.get_or_404(Attempt, attempt_id)
    access.require_supervises(attempt.person)
    return attempt


@blueprint.post("/attempts/<int:attempt_id>/pause")
@access.supervisor
def pause(attempt_id: int) -> ResponseReturnValue:
    attempt, form = _supervised(attempt_id), ReasonForm()
    if not form.validate():
        return _under_way(attempt, pausing=form), 422
    attempts.pause(viewer(), attempt, form.reason.data or "", now())
    return _back_to(attempt, f"The clock is stopped for {attempt.person.name}.")


@blueprint.post("/attempts/<int:attempt_id>/unpause")
@access.supervisor
def unpause(attempt_id: int) -> ResponseReturnValue:
    attempt = _supervised(attempt_id)
    attempts.resume(viewer(), attempt, now())
    return _back_to(attempt, f"The clock is running again for {attempt.person.name}.")


@blueprint.post("/attempts/<int:attempt_id>/extend")
@access.supervisor
def extend(attempt_id: int) -> ResponseReturnValue:
    attempt, form = _supervised(attempt_id), ExtendForm()
    if not form.validate():
        return _under_way(attempt, extending=form), 422
    minutes, reason = form.minutes.data or 0, form.reason.data or ""
    if attempts.extend(viewer(), attempt, minutes, reason, now(), form.seen_deadline):
        return _back_to(attempt, f"{plural(minutes, 'minute')} added.")
    return _back_to(attempt, "The deadline had just changed. Check it before adding more.", "info")


@blueprint.post("/attempts/<int:attempt_id>/release")
@access.supervisor
def release(attempt_id: int) -> ResponseReturnValue:
    attempt = _supervised(attempt_id)
    outcomes.release_review(viewer(), attempt, now())
    return _back_to(attempt, f"{attempt.person.name} can now review these answers.")


def _back_to(attempt: Attempt, news: str, tone: str = "ok") -> ResponseReturnValue:
    flash(news, tone)
    return redirect(url_for(".show", attempt_id=attempt.id))
