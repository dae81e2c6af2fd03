from datetime import datetime, time
from typing import Any

from wtforms import BooleanField, DateField, SelectChoice, SelectField, TimeField
from wtforms.validators import InputRequired, Optional

from trainer import access
from trainer.assignments.kinds import kinds
from trainer.assignments.models import Assignment
from trainer.clock import end_of_day, start_of_day, to_local, to_utc
from trainer.current import agency
from trainer.db import db
from trainer.errors import FieldError
from trainer.forms import CheckboxesField, Form, plausible_year
from trainer.groups.forms import PeopleField
from trainer.people.models import Group, Person

_TIMES = ["%H:%M", "%H:%M:%S"]


class DatesForm(Form):
    """Read and shown in the agency's time zone."""

    opens_on = DateField("Opens on", [Optional(), plausible_year], description="Blank opens now.")
    opens_time = TimeField("Opens at", [Optional()], _TIMES, description="Blank is 00:00.")
    due_on = DateField("Due on", [Optional(), plausible_year], description="Blank is no due date.")
    due_time = TimeField("Due at", [Optional()], _TIMES, description="Blank is the end of the day.")
    closes = BooleanField(
        "Close it when it is due",
        description="Nothing can be started after that, and an exam under way ends then. "
        "Otherwise it shows as overdue and can still be done.",
    )

    @classmethod
    def of(cls, assignment: Assignment) -> "DatesForm":
        opens = to_local(assignment.opens_at, agency().zone)
        shown: dict[str, Any] = {"opens_on": opens.date(), "opens_time": opens.time()}
        if assignment.due_at:
            due = to_local(assignment.due_at, agency().zone)
            all_day = due.time() == time(23, 59, 59)
            shown |= {"due_on": due.date(), "due_time": None if all_day else due.time()}
        return cls(data=shown, closes=assignment.closes)

    def opens_at(self) -> datetime | None:
        day, clock = self.opens_on.data, self.opens_time.data
        if day is None and clock is not None:
            raise FieldError("opens_on", "Give a date to go with the time.")
        if day is None or clock is None:
            return start_of_day(day, agency().zone) if day else None
        return to_utc(datetime.combine(day, clock), agency().zone)

    def due_at(self) -> datetime | None:
        day, clock = self.due_on.data, self.due_time.data
        if day is None and (clock is not None or self.closes.data):
            raise FieldError("due_on", "Give the date on which it is due.")
        if day is None or clock is None:
            return end_of_day(day, agency().zone) if day else None
        return to_utc(datetime.combine(day, clock), agency().zone)


class AssignForm(DatesForm):
    what = SelectField("What", [InputRequired("Choose what to assign.")])
    group_ids = CheckboxesField(
        "Groups", coerce=int, description="People who join a group later get it too."
    )
    person_ids = PeopleField("People", coerce=int)

    def offer(self, by: Person, now: datetime) -> None:
        self.subjects = {
            f"{kind.name}:{subject_id}": (kind, subject_id, title)
            for kind in kinds().values()
            for subject_id, title in kind.subjects(now)
        }
        self.what.choices = [
            SelectChoice("", "Choose…"),
            *(SelectChoice(v, f"{k.label}: {title}") for v, (k, _, title) in self.subjects.items()),
        ]
        self._groups = db.session.scalars(access.visible_groups(by).where(~Group.archived)).all()
        self.group_ids.choices = [SelectChoice(str(each.id), each.name) for each in self._groups]
        others = access.visible_people(by).where(Person.active, Person.id != by.id)
        self.person_ids.offer(db.session.scalars(others))

    def targets(self) -> list[Group | Person]:
        groups = [group for group in self._groups if group.id in (self.group_ids.data or [])]
        if not groups and not self.person_ids.chosen:
            raise FieldError("group_ids", "Choose at least one group or person.")
        return [*groups, *self.person_ids.chosen]
