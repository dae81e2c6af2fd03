from trainer.features import Feature, NavLink
from trainer.home import views

FEATURE = Feature(
    blueprints=[views.blueprint], nav=[NavLink("Home", "home.index", order=0, icon="home")]
)
