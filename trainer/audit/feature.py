from trainer.audit import views
from trainer.features import Feature, NavLink, Section
from trainer.people.models import Role

FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Audit log", "audit.index", Role.ADMIN, Section.ADMIN, order=90, icon="list")],
)
