from trainer.features import Feature, NavLink
from trainer.reference import views

FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Reference", "reference.index", order=70, icon="book")],
)
