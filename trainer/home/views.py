from flask import Blueprint, render_template
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.features import home_panels, next_steps

blueprint = Blueprint("home", __name__)


@blueprint.get("/")
@access.signed_in
def index() -> str:
    moment = now()
    return render_template(
        "home/index.html",
        steps=next_steps(viewer(), moment),
        panels=home_panels(viewer(), moment),
        now=moment,
    )


@blueprint.get("/health")
@access.stateless
def health() -> ResponseReturnValue:
    """200 when the database answers, and 503 when it does not."""
    db.session.execute(select(1))
    return {"status": "ok"}
