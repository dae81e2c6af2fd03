from trainer.features import Feature, NavLink, Section
from trainer.live import views
from trainer.live.measures import measure
from trainer.people.models import Role
from trainer.records.answers import answered

answered.connect(measure)

FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Call target", "live.target", Role.ADMIN, Section.ADMIN, 82, "phone")],
)
