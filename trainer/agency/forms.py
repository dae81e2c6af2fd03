from functools import cache
from typing import Any
from zoneinfo import available_timezones

from wtforms import IntegerField, SelectChoice, SelectField, StringField
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange

from trainer.clock import now
from trainer.current import agency
from trainer.forms import CheckboxesField, Form, tidy
from trainer.people.forms import NameForm
from trainer.records.catalog import all_packs
from trainer.signin.forms import NewPasswordForm

_US_ZONES = {
    "America/New_York": "Eastern",
    "America/Chicago": "Central",
    "America/Denver": "Mountain",
    "America/Phoenix": "Arizona",
    "America/Los_Angeles": "Pacific",
    "America/Anchorage": "Alaska",
    "Pacific/Honolulu": "Hawaii",
}


@cache
def _zone_choices() -> list[SelectChoice]:
    others = sorted(zone for zone in available_timezones() - set(_US_ZONES) if "/" in zone)
    return [
        *(SelectChoice(zone, name, optgroup="United States") for zone, name in _US_ZONES.items()),
        *(SelectChoice(zone, optgroup="Everywhere") for zone in [*others, "UTC"]),
    ]


def _pack_choices() -> list[SelectChoice]:
    """A pack that is in use but not yet in effect is offered too, or saving would drop it."""
    names = {pack.id: pack.name for pack in all_packs(now())}
    names |= {each: f"{each} (not in effect)" for each in agency().packs if each not in names}
    return [SelectChoice(pack_id, name) for pack_id, name in names.items()]


class AgencyForm(Form):
    name = StringField(
        "Agency name",
        [DataRequired("Enter the agency's name."), Length(max=120)],
        filters=[tidy],
        description="As it should print on a certificate.",
    )
    time_zone = SelectField(
        "Time zone", choices=_zone_choices, description="Dates and deadlines are shown in it."
    )
    packs = CheckboxesField(
        "Packs in use",
        [DataRequired("Choose at least one pack.")],
        choices=_pack_choices,
        description="A pack is one policy's codes and rules. Turning one off keeps its records. "
        "Your own codes can be imported under Packs.",
        render_kw={"required": False},
    )

    def settings(self) -> dict[str, Any]:
        return {"name": self.name.data, "time_zone": self.time_zone.data, "packs": self.packs.data}


class SettingsForm(AgencyForm):
    idle_minutes = IntegerField(
        "Sign out after this many idle minutes",
        [InputRequired(), NumberRange(5, 720, "Enter a number from 5 to 720.")],
        description="Protects shared consoles. It never interrupts an exam.",
    )


class SetupForm(AgencyForm, NameForm, NewPasswordForm):
    pass
