import re

from sqlalchemy import or_, select
from wtforms import (
    BooleanField,
    IntegerField,
    RadioField,
    SelectChoice,
    SelectField,
    StringField,
    TextAreaField,
)
from wtforms.validators import DataRequired, Length, NumberRange, Optional

from question_bank.errors import ContentError
from question_bank.pack import Pack
from trainer.console.deliveries import deliveries
from trainer.courses.models import Course
from trainer.courses.modules import Module
from trainer.courses.outline import FINAL_QUESTIONS, codes_by_topic
from trainer.db import db
from trainer.errors import FieldError
from trainer.exams.changes import LONGEST_TITLE
from trainer.exams.drawing import MOST_QUESTIONS
from trainer.exams.models import Exam
from trainer.formats import plural
from trainer.forms import CheckboxesField, Form, tidy
from trainer.practice.forms import TASKS

NEW_EXAM = "new"
_TITLE = [DataRequired("Give it a title."), Length(max=LONGEST_TITLE)]


class CourseForm(Form):
    title = StringField("Title", _TITLE, filters=[tidy])
    exam = SelectField("Final exam")
    questions = IntegerField(
        "Questions, if the exam is new", [Optional(), NumberRange(1, MOST_QUESTIONS)]
    )

    def __init__(self, course: Course) -> None:
        super().__init__(title=course.title, exam=str(course.exam_id), questions=FINAL_QUESTIONS)
        exams = select(Exam).where(or_(~Exam.archived, Exam.id == course.exam_id))
        self.exam.choices = [
            SelectChoice(NEW_EXAM, "A new exam on this course’s topics"),
            *(
                SelectChoice(str(e.id), f"{e.title} ({plural(e.blueprint.count, 'question')})")
                for e in db.session.scalars(exams.order_by(Exam.title))
            ),
        ]


class ModuleForm(Form):
    title = StringField("Title", _TITLE, filters=[tidy])
    topics = CheckboxesField("Whole topics")
    codes = TextAreaField(
        "Single codes",
        [Length(max=10_000)],
        description="Besides any topics above. Separate them with commas or new lines.",
    )
    default_only = BooleanField("Only determinants that get their level’s default response")
    task = SelectField("Task", default="")
    difficulty = RadioField(
        "Difficulty after the warm-up",
        choices=[
            SelectChoice("medium", "Medium: type the code, as in CAD"),
            SelectChoice("hard", "Hard: exclusions, corrections and red herrings"),
        ],
    )
    delivery = RadioField("How calls are put")
    text = TextAreaField(
        "Your own study text",
        [Length(max=20_000)],
        description="Plain text, shown first on the study page. A blank line starts a paragraph.",
    )

    def __init__(self, pack: Pack, module: Module) -> None:
        shown = {"codes": "\n".join(module.codes), "task": module.task or ""}
        super().__init__(data=module.model_dump() | shown)
        self.pack, self.key = pack, module.key
        self.topics.choices = [
            SelectChoice(topic, f"{topic or 'No topic'} ({len(codes)})")
            for topic, codes in codes_by_topic(pack).items()
        ]
        tasks = (SelectChoice(task, TASKS[task]) for task in pack.tasks)
        self.task.choices = [SelectChoice("", "Both"), *tasks]
        self.delivery.choices = [
            SelectChoice(delivery.name, delivery.label)
            for delivery in deliveries().values()
            if any(delivery.offers(pack, task) for task in pack.tasks)
        ]

    def module(self) -> Module:
        """Raises FieldError."""
        text = "\n".join(map(tidy, (self.text.data or "").splitlines())).strip()
        return Module(
            key=self.key,
            title=self.title.data or "",
            topics=tuple(self.topics.data or ()),
            codes=tuple(dict.fromkeys(self._codes())),
            default_only=self.default_only.data,
            task=self.task.data or None,
            difficulty=self.difficulty.data,
            delivery=self.delivery.data,
            text=text,
        )

    def _codes(self) -> list[str]:
        table = self.pack.table
        askable = {code for codes in codes_by_topic(self.pack).values() for code in codes}
        codes = []
        for line in map(tidy, (self.codes.data or "").splitlines()):
            for text in [line] if table.rows_of(line) else re.split(r"\s*[,;]\s*", line):
                try:
                    rows = table.meant_by(text) if text else []
                except ContentError as error:
                    raise FieldError("codes", f"Check the list: {error}.") from error
                if rows and not any(row.code in askable for row in rows):
                    raise FieldError("codes", f"No question can be asked on {rows[0].code}.")
                codes += [row.code for row in rows if row.code in askable]
        return codes
