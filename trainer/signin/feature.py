from trainer.features import Feature
from trainer.signin import account_views, slip_views, views

FEATURE = Feature(blueprints=[views.blueprint, account_views.blueprint, slip_views.blueprint])
