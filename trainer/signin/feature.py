from trainer.features import Feature
from trainer.signin import views

FEATURE = Feature(blueprints=[views.blueprint])
