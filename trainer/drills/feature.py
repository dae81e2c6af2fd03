from trainer.drills import views
from trainer.features import Feature

FEATURE = Feature(blueprints=[views.blueprint])
