from trainer.features import Feature, NavLink
from trainer.progress import views

FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("My progress", "progress.index", order=60, icon="chart")],
)
