from datetime import datetime

from flask import render_template

from trainer.certificates import holdings, views
from trainer.features import Feature, NavLink, Panel
from trainer.people.models import Person


def certificates_panel(person: Person, now: datetime) -> Panel | None:
    if certificates := holdings.held([person.id], now):
        html = render_template("certificates/panel.html", certificates=certificates, now=now)
        return Panel("Certificates", html, order=35, wide=True)
    return None


FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Certificates", "certificates.mine", order=65, icon="certificate")],
    person_panels=[certificates_panel],
)
