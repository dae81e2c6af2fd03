"""Paper forms: one draw of an exam, kept so that its key can be printed at any later time."""

from datetime import datetime

from sqlalchemy import select

from question_bank.pack import Pack
from scenarios.questions import Question
from trainer import audit
from trainer.db import db, lock, writing
from trainer.exams import drawing
from trainer.exams.changes import DOUBLE_CLICK
from trainer.exams.models import Exam, PaperForm
from trainer.people.models import Person
from trainer.records import catalog
from trainer.records.models import WRITTEN
from trainer.records.runs import new_seed


def make_form(by: Person, exam: Exam, now: datetime) -> PaperForm:
    """Live calls are written out."""
    parts = tuple(part.model_copy(update={"delivery": WRITTEN}) for part in exam.blueprint.parts)
    blueprint = exam.blueprint.model_copy(update={"parts": parts})
    drawn = drawing.draw(blueprint, new_seed(), now)
    questions = [
        {"pack_digest": each.pack.digest, "question": each.question.model_dump(mode="json")}
        for each in drawn
    ]
    for pack in {each.pack.digest: each.pack for each in drawn}.values():
        catalog.store(pack, now)
    values = {"exam_id": exam.id, "title": exam.title, "blueprint": blueprint, "by_id": by.id}
    recent = PaperForm.created_at.between(now - DOUBLE_CLICK, now)
    with writing():
        lock(exam)
        if twin := db.session.scalar(select(PaperForm).filter_by(**values).where(recent)):
            return twin
        form = PaperForm(**values, questions=questions, created_at=now)
        db.session.add(form)
        db.session.flush()
        audit.record(by, "exam.printed", exam, f"Paper form {form.id}", now)
    return form


def questions_on(form: PaperForm) -> list[tuple[Pack, Question]]:
    return [
        (catalog.stored_pack(each["pack_digest"]), Question.model_validate(each["question"]))
        for each in form.questions
    ]
