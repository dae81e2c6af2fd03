from typing import Any

from wtforms import DateField, IntegerField, SearchField, SelectChoice, SelectField, StringField
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange, Optional, Regexp

from trainer.forms import CheckboxesField, Form, plausible_year, tidy
from trainer.people.models import Person, Role
from trainer.people.names import LONGEST_ID, LONGEST_NAME, USERNAME, USERNAME_RULE

ROLES = [SelectChoice(role.value, role.capitalize()) for role in Role]


def _lower(text: str | None) -> str | None:
    return text and text.lower()


class NameForm(Form):
    first_name = StringField(
        "First name", [DataRequired("Enter a name."), Length(max=LONGEST_NAME)], filters=[tidy]
    )
    last_name = StringField(
        "Last name", [DataRequired("Enter a name."), Length(max=LONGEST_NAME)], filters=[tidy]
    )
    username = StringField(
        "Username", [Optional(), Regexp(USERNAME, message=USERNAME_RULE)], filters=[tidy, _lower]
    )

    def details(self) -> dict[str, Any]:
        """The values that are columns of a person. A username left blank is left out."""
        values = {f.name: f.data or None for f in self if f.name in Person.__table__.columns}
        if not values["username"]:
            del values["username"]
        return values


class PersonForm(NameForm):
    employee_id = StringField("Employee ID", [Length(max=LONGEST_ID)], filters=[tidy])
    role = SelectField(
        "Role",
        choices=ROLES,
        coerce=Role,
        default=Role.TRAINEE,
        description="Supervisors see their own groups. Admins see and manage everything.",
    )
    hire_date = DateField("Hire date", [Optional(), plausible_year])
    certification_date = DateField(
        "Certification date",
        [Optional(), plausible_year],
        description="When they were first certified as a dispatcher.",
    )


class NewPersonForm(PersonForm):
    group_ids = CheckboxesField("Groups", coerce=int)


class ExtraTimeForm(Form):
    extra_time_percent = IntegerField(
        "Extra exam time, in percent",
        [InputRequired("Enter 0 for none."), NumberRange(0, 200, "Enter a number from 0 to 200.")],
        description="50 gives time and a half.",
    )


class PeopleSearchForm(Form):
    q = SearchField("Search", default="")
    role = SelectField("Role", choices=[SelectChoice("", "Any role"), *ROLES], default="")
    status = SelectField(
        "Status",
        choices=[
            SelectChoice("active", "Active"),
            SelectChoice("deactivated", "Deactivated"),
            SelectChoice("all", "Everyone"),
        ],
        default="active",
    )
