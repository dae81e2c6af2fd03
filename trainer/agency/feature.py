from trainer.agency import views
from trainer.features import Feature, NavLink, Section
from trainer.people.models import Role

FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Agency", "agency.settings", Role.ADMIN, Section.ADMIN, 80, "settings")],
)
