from collections.abc import Sequence
from typing import Any

from wtforms import DateField, IntegerField, SelectChoice, SelectField, StringField, ValidationError
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange

from question_bank.pack import Pack
from trainer.forms import CheckboxesField, Form, plausible_year, tidy
from trainer.people.models import Group
from trainer.refreshers.periods import EVERY
from trainer.refreshers.runs import offers_live_calls
from trainer.refreshers.skills import syllabus_of


def _number(label: str, low: int, high: int, default: int, description: str = "") -> IntegerField:
    message = f"Enter a whole number from {low} to {high}."
    checks = [InputRequired(message), NumberRange(low, high, message)]
    return IntegerField(label, checks, default=default, description=description)


class RecurringForm(Form):
    title = StringField("Name", [DataRequired("Enter a name."), Length(max=80)], filters=[tidy])
    group_id = SelectField("Group", coerce=int)
    every = SelectField(
        "Every", choices=[SelectChoice(e, e.capitalize()) for e in EVERY], default="month"
    )
    questions = _number("Questions", 5, 100, 20)
    pass_percent = _number("Pass mark (%)", 0, 100, 80)
    live_calls = _number("Live calls", 0, 100, 0, "How many of the questions are taken live.")
    starts_on = DateField(
        "Starts on",
        [InputRequired("Enter a date."), plausible_year],
        description="The first is due when that week, month or quarter ends.",
    )
    topics = CheckboxesField("Topics", description="Leave them all clear for the whole pack.")

    def __init__(self, pack: Pack, groups: Sequence[Group], **options: Any) -> None:
        super().__init__(**options)
        self.offers_live_calls = offers_live_calls(pack)
        self.group_id.choices = [SelectChoice(str(group.id), group.name) for group in groups]
        asked = {skill.topic for skill in syllabus_of(pack).skills}
        self.topics.choices = [
            SelectChoice(topic) for topic in pack.topics if topic and topic in asked
        ]

    def validate_live_calls(self, field: IntegerField) -> None:
        if field.data and not self.offers_live_calls:
            raise ValidationError("This pack has no live calls.")
