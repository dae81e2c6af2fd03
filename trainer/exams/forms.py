from datetime import datetime
from typing import Any

import wtforms
from wtforms import (
    BooleanField,
    FieldList,
    FormField,
    HiddenField,
    IntegerField,
    SelectChoice,
    SelectField,
    StringField,
)
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange, Optional

from question_bank.pack import Pack
from scenarios.generator import generator_for
from trainer.console.deliveries import deliveries
from trainer.exams.blueprint import REVIEWS, Blueprint, Part
from trainer.exams.changes import LONGEST_TITLE
from trainer.exams.drawing import MOST_QUESTIONS, Unfillable
from trainer.forms import CheckboxesField, Form, reject, tidy
from trainer.practice.forms import TASKS
from trainer.records.catalog import find_pack, packs_in_use
from trainer.records.models import WRITTEN

MOST_PARTS = 20
_REASON = [DataRequired("Give a reason."), Length(max=300)]


def _number(label: str, least: int, most: int, hint: str = "", *, blank: bool = False) -> Any:
    presence = Optional() if blank else InputRequired("Enter a number.")
    within = NumberRange(least, most, f"Enter a whole number from {least} to {most:,}.")
    return IntegerField(label, [presence, within], description=hint)


def _choices(pairs: Any) -> list[SelectChoice]:
    return [SelectChoice(value, label) for value, label in pairs]


class PartForm(wtforms.Form):
    pack = HiddenField()
    easy = _number("Easy", 0, MOST_QUESTIONS, "Pick from four", blank=True)
    medium = _number("Medium", 0, MOST_QUESTIONS, "Type the code", blank=True)
    hard = _number("Hard", 0, MOST_QUESTIONS, "Exclusions and red herrings", blank=True)
    task = SelectField("Task", default="")
    delivery = SelectField("How", default=WRITTEN)
    topics = CheckboxesField("Topics", description="With none checked, any topic can come up.")
    problem = ""

    def offer(self, pack: Pack | None) -> None:
        """With no pack, the part can only be removed."""
        self.pack_name = pack.name if pack else self.pack.data
        tasks = pack.tasks if pack else ()
        self.task.choices = _choices([("", "Both, evenly"), *((t, TASKS[t]) for t in tasks)])
        self.delivery.choices = _choices(
            (each.name, each.label)
            for each in deliveries().values()
            if pack is None or any(each.offers(pack, task) for task in tasks)
        )
        self.topics.choices = _choices((topic, topic) for topic in _topics(pack)) if pack else []

    def part(self) -> Part:
        return Part(
            pack=self.pack.data or "",
            task=self.task.data or None,
            topics=tuple(self.topics.data or ()),
            easy=self.easy.data or 0,
            medium=self.medium.data or 0,
            hard=self.hard.data or 0,
            delivery=self.delivery.data,
        )


def _topics(pack: Pack) -> list[str]:
    pools = generator_for(pack).askable.values()
    asked = {pack.table[code].topic for codes in pools for code in codes}
    return [topic for topic in pack.topics if topic and topic in asked]


class ExamForm(Form):
    title = StringField(
        "Title",
        [DataRequired("Enter a title."), Length(max=LONGEST_TITLE)],
        filters=[tidy],
        description="It is printed on the certificate.",
    )
    parts = FieldList(FormField(PartForm), max_entries=MOST_PARTS)
    new_pack = SelectField("Add questions from", validate_choice=False)
    minutes = _number("Time limit, in minutes", 1, 600, "A person’s extra time is added.")
    pass_mark = _number("Pass mark, in percent", 1, 100)
    critical_allowed = _number(
        "Critical errors allowed", 0, MOST_QUESTIONS, "Blank for no limit.", blank=True
    )
    attempts = _number("Attempts", 1, 100, "Blank for no limit.", blank=True)
    wait_hours = _number("Hours between attempts", 0, 8760)
    review = SelectField("Answers may be reviewed", choices=_choices(REVIEWS.items()))
    closed_book = BooleanField(
        "Closed book", description="Reference, practice and past feedback are closed meanwhile."
    )
    certifies = BooleanField("Passing issues a certificate")
    valid_months = _number("Valid for, in months", 1, 120, "Blank never expires.", blank=True)

    def __init__(self, title: str, blueprint: Blueprint, now: datetime) -> None:
        shown = {} if self.is_submitted() else blueprint.model_dump()
        for part in shown.get("parts", ()):
            part["task"] = part["task"] or ""
        super().__init__(data=shown | {"title": title})
        self._packs = {pack.id: pack for pack in packs_in_use(now)}
        self.new_pack.choices = _choices((pack.id, pack.name) for pack in self._packs.values())
        for entry in self.parts:
            entry.form.offer(find_pack(entry.form.pack.data or "", now))

    def add_part(self) -> None:
        if len(self.parts) >= MOST_PARTS:
            reject(self.new_pack, f"An exam has at most {MOST_PARTS} parts.")
        elif pack := self._packs.get(self.new_pack.data):
            entry = self.parts.append_entry({"pack": pack.id, "easy": 0, "medium": 10, "hard": 0})
            entry.form.offer(pack)

    def remove_part(self, name: str) -> None:
        self.parts.entries = [entry for entry in self.parts if entry.name != name]

    def blueprint(self) -> Blueprint:
        rules = {name: self[name].data for name in Blueprint.model_fields if name != "parts"}
        return Blueprint(parts=tuple(entry.form.part() for entry in self.parts), **rules)

    def show_fault(self, error: Unfillable) -> None:
        if error.part is None:
            reject(self.new_pack, error.reason)
        else:
            self.parts[error.part].form.problem = error.reason


class ReasonForm(Form):
    reason = StringField("Reason", _REASON, filters=[tidy], description="It goes on the record.")


class ExtendForm(Form):
    reason = StringField("Reason", _REASON, filters=[tidy], id="extend-reason")
    minutes = _number("Minutes to add", 1, 600)
    deadline = HiddenField()

    @property
    def seen_deadline(self) -> datetime | None:
        try:
            return datetime.fromisoformat(self.deadline.data or "")
        except ValueError:
            return None
