from trainer.features import Feature, NavLink, Section
from trainer.packs import change_views, edit_views, import_views, match_views, setup_views, views  # noqa: F401
from trainer.packs.pages import blueprint
from trainer.people.models import Role

FEATURE = Feature(
    blueprints=[blueprint],
    nav=[NavLink("Packs", "packs.index", Role.ADMIN, Section.ADMIN, 20, "pack")],
)
