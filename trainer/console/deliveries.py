"""A way of putting a question: written out, or as a live call.

Practice, exams and refreshers all show, read, grade and explain a question through its
delivery. A feature adds one by listing it in `DELIVERIES` in its own `delivery.py`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from flask import render_template
from markupsafe import Markup

from question_bank.answers import Answer, NotAnAnswer, parse_answer
from question_bank.grading import Grade, grade
from question_bank.keys import CODE
from question_bank.pack import Pack, Task
from scenarios.generator import Generator
from scenarios.questions import Question
from trainer.console.feedback import feedback_for
from trainer.discovery import modules_named
from trainer.records.catalog import stored_pack
from trainer.records.models import WRITTEN, AskedQuestion

Entered = Mapping[str, Sequence[str]]
"""A posted form: `request.form.to_dict(flat=False)`."""
CHOICE = "choice"


@dataclass(frozen=True)
class EntryForm:
    """How the page that holds a question wants its form."""

    action: str
    button: str = "Submit"
    entered: Entered = field(default_factory=dict)
    """What to fill it with: a rejected post, or an exam's saved one."""
    error: NotAnAnswer | None = None
    extra: Markup = field(default_factory=Markup)
    """More controls, beside the button."""


@dataclass(frozen=True)
class Marked:
    grade: Grade
    guessed: bool = False


class Delivery:
    """The written call. Another delivery overrides what it does differently."""

    name = WRITTEN
    label = "Written call"

    def offers(self, pack: Pack, task: Task) -> bool:
        return True

    def prepare(self, generator: Generator, question: Question) -> Question | None:
        """The question as it should be stored, or None if it can only be written out."""
        return question

    def console(self, asked: AskedQuestion, form: EntryForm) -> Markup:
        """The call and its form. Nothing in it may give the key away."""
        pack = stored_pack(asked.pack_digest)
        return Markup(
            render_template("console/written.html", pack=pack, question=asked.question, form=form)
        )

    def read(self, asked: AskedQuestion, entered: Entered) -> Answer:
        """Raises NotAnAnswer."""
        question, values = asked.question, dict(entered)
        if question.choices:
            numbers = {str(n): choice for n, choice in enumerate(question.choices, start=1)}
            choice = numbers.get(next(iter(entered.get(CHOICE, ())), ""))
            if choice is None:
                raise NotAnAnswer(CHOICE, "Pick one of the choices.")
            if CODE not in choice.answer:
                return choice.answer
            values[CODE] = [choice.answer[CODE]]
        return parse_answer(stored_pack(asked.pack_digest), question.key, values)

    def mark(self, asked: AskedQuestion, answer: Answer) -> Marked:
        """An empty answer is a question left blank."""
        return Marked(grade(stored_pack(asked.pack_digest), asked.question.key, answer))

    def feedback(self, asked: AskedQuestion, actions: Markup) -> Markup:
        """For an answered question. `actions` are the holding page's buttons."""
        return Markup(
            render_template("console/feedback.html", feedback=feedback_for(asked), actions=actions)
        )


@cache
def deliveries() -> dict[str, Delivery]:
    found = [each for module in modules_named("delivery") for each in module.DELIVERIES]
    return {delivery.name: delivery for delivery in (Delivery(), *found)}


def delivery_of(asked: AskedQuestion) -> Delivery:
    return deliveries()[asked.delivery]
