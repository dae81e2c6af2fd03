from trainer.features import Feature
from trainer.rosters import views

FEATURE = Feature(blueprints=[views.blueprint])
