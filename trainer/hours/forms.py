from collections.abc import Sequence
from datetime import date
from typing import Any

from wtforms import (
    BooleanField,
    DateField,
    FloatField,
    IntegerField,
    RadioField,
    SelectChoice,
    SelectField,
    StringField,
    ValidationError,
)
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange, Optional
from wtforms.widgets import NumberInput

from trainer.formats import plural
from trainer.forms import CheckboxesField, Form, plausible_year, tidy
from trainer.groups.forms import PeopleField
from trainer.hours.claims import MOST_HOURS
from trainer.hours.models import CATEGORIES, MEASURED
from trainer.people.models import Group, Person

_MOST_REQUIRED = 500


class HoursField(FloatField):
    widget = NumberInput(step="0.01")

    def __init__(self, label: str, least: float, most: int, *, optional: bool = False, **more: Any):
        message = f"Enter a number of hours from {least:g} to {most}."
        present = Optional() if optional else InputRequired(message)
        super().__init__(label, [present, NumberRange(least, most, message)], **more)

    def process_formdata(self, valuelist: list[Any]) -> None:
        """Text that is no number is left to the range check, so that it gets one message."""
        try:
            self.data = round(float(valuelist[0]), 2) if valuelist else None
        except ValueError:
            self.data = None

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        return "" if self.data is None else f"{self.data:g}"


def _text(label: str, description: str = "") -> StringField:
    checks = [DataRequired("Fill this in."), Length(max=120)]
    return StringField(label, checks, filters=[tidy], description=description)


def _date(label: str, description: str = "", *, optional: bool = False) -> DateField:
    present = Optional() if optional else InputRequired("Enter a date.")
    return DateField(label, [present, plausible_year], description=description)


class TrainingForm(Form):
    title = _text("Topic")
    provider = _text("Given by", "The school, agency or instructor.")
    category = SelectField(
        "Category",
        choices=[SelectChoice(*each) for each in CATEGORIES.items() if each[0] != MEASURED],
    )
    completed_on = _date("Completed on")
    hours = HoursField("Hours", 0.1, MOST_HOURS, description="1.5 is an hour and a half.")
    score_percent = IntegerField(
        "Score (%)",
        [Optional(), NumberRange(0, 100, "Enter a score from 0 to 100.")],
        description="If it was graded.",
    )


class CertificationForm(Form):
    title = _text("Certification", "For a renewal, use the same name as before.")
    provider = _text("Issued by")
    number = _text("Number")
    issued_on = _date("Issued on")
    expires_on = _date("Expires on")


class DeclineForm(Form):
    reason = StringField(
        "Reason", [Length(max=300)], filters=[tidy], description="The person will see this."
    )


class RangeForm(Form):
    first = _date("From")
    last = _date("Through")

    def __init__(self, today: date, **options: Any) -> None:
        super().__init__(**options)
        self.today = today

    def validate_last(self, field: DateField) -> None:
        if field.data and field.data > self.today:
            raise ValidationError("That is in the future.")
        if field.data and self.first.data and field.data < self.first.data:
            raise ValidationError("It cannot end before it starts.")


class RequirementForm(Form):
    name = _text("Name")
    hours = HoursField("Hours in each cycle", 0.5, _MOST_REQUIRED)
    years = SelectField(
        "A cycle lasts",
        coerce=int,
        choices=[SelectChoice(str(n), plural(n, "year")) for n in range(1, 6)],
    )
    basis = RadioField(
        "Cycles run",
        choices=[
            SelectChoice("calendar", "By calendar year"),
            SelectChoice("certification", "From each person’s certification date"),
        ],
        default="calendar",
    )
    starts_on = _date("In force from", "Calendar cycles count from January 1 of that year.")
    ends_on = _date("Until", "Leave empty while it stands.", optional=True)
    everyone = BooleanField("Everyone")
    group_ids = CheckboxesField("Groups", coerce=int)
    person_ids = PeopleField("People", coerce=int)

    def offer(self, groups: Sequence[Group], people: Sequence[Person]) -> None:
        self._groups = groups
        self.group_ids.choices = [SelectChoice(str(group.id), group.name) for group in groups]
        self.person_ids.offer(people)

    @property
    def cap_fields(self) -> dict[str, HoursField]:
        return {category: self[f"cap_{category}"] for category in CATEGORIES}

    def terms(self) -> dict[str, Any]:
        plain = ("name", "hours", "years", "basis", "starts_on", "ends_on", "everyone")
        return {name: self[name].data for name in plain} | {
            "caps": {
                c: field.data for c, field in self.cap_fields.items() if field.data is not None
            },
            "groups": [group for group in self._groups if group.id in (self.group_ids.data or [])],
            "people": self.person_ids.chosen,
        }


for _category, _label in CATEGORIES.items():
    setattr(
        RequirementForm, f"cap_{_category}", HoursField(_label, 0, _MOST_REQUIRED, optional=True)
    )
