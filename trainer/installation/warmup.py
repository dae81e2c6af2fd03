"""Prepares, while a new worker already serves, what its first questions would wait for."""

import gc
from contextlib import suppress

from flask import Flask

from question_bank.errors import ContentError
from scenarios.generator import generator_for
from trainer.clock import now
from trainer.db import db
from trainer.records.catalog import packs_in_use


def warm_up(app: Flask) -> None:
    """Only fills caches, so a failure costs nothing but the wait."""
    gc.disable()  # Collecting would go over the growing index again and again.
    try:
        with app.app_context():
            packs = packs_in_use(now())
            db.session.remove()
        for pack in packs:
            with suppress(ContentError):  # An agency's pack may have no questions yet.
                next(generator_for(pack).questions("warm-up"))
        for name in app.jinja_env.list_templates(filter_func=_shows_questions):
            app.jinja_env.get_template(name)
    except Exception:
        app.logger.exception("Could not prepare questions ahead of time")
    finally:
        gc.enable()
    gc.collect()
    gc.freeze()  # What is left lasts as long as the worker: spare requests from scanning it.


def _shows_questions(template: str) -> bool:
    folder, _, _ = template.rpartition("/")
    return folder in ("", "console", "exams", "live", "practice")
