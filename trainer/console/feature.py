from trainer.console import views
from trainer.features import Feature

FEATURE = Feature(blueprints=[views.blueprint])
