from trainer.features import Feature, NavLink, Section
from trainer.groups import views
from trainer.people.models import Role

FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Groups", "groups.index", Role.SUPERVISOR, Section.SUPERVISE, 15, "group")],
)
