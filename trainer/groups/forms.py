from collections.abc import Iterable

from wtforms import BooleanField, SelectChoice, StringField
from wtforms.validators import DataRequired, Length

from trainer.forms import CheckboxesField, Form, tidy
from trainer.groups.changes import LONGEST_GROUP_NAME
from trainer.people.models import Person


class PeopleField(CheckboxesField):
    """Checkboxes whose values are the ids of the people on offer."""

    def offer(self, people: Iterable[Person]) -> None:
        self._people = list(people)
        self.choices = [SelectChoice(str(each.id), each.audit_label) for each in self._people]

    @property
    def chosen(self) -> list[Person]:
        return [person for person in self._people if person.id in (self.data or [])]


class GroupForm(Form):
    name = StringField(
        "Name",
        [DataRequired("Enter a name."), Length(max=LONGEST_GROUP_NAME)],
        filters=[tidy],
        description="An academy class or a shift.",
    )
    supervisor_ids = PeopleField(
        "Supervisors", coerce=int, description="They see the records of the group's members."
    )
    archived = BooleanField(
        "Archived", description="Takes a finished class out of lists. Its records stay."
    )


class MembersForm(Form):
    person_ids = PeopleField("People to add", coerce=int)
