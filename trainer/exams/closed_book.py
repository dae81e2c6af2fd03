"""What a request may reach during an attempt. Anything not marked as safe is closed."""

from flask import current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.access import View, rule_of
from trainer.clock import now
from trainer.current import viewer_if_any
from trainer.db import db
from trainer.exams.models import Attempt
from trainer.exams.scoring import close_overdue
from trainer.links import wants_json
from trainer.records.models import AskedQuestion

_CODE_LIST = "console.codes"
_PRACTICE_HOT_PATH = "runs"


def open_in_exam(view: View) -> View:
    """Safe during a closed-book attempt. Setting `view.open_in_exam = True` does the same.

    If the route takes a `question_id`, it is then open for that attempt's questions alone.
    """
    vars(view)["open_in_exam"] = True
    return view


def guard() -> ResponseReturnValue | None:
    """Before each request. It also grades overdue attempts, so that no page shows one as open."""
    person = viewer_if_any()
    if person is None or request.endpoint in (None, _CODE_LIST):
        return None
    view = current_app.view_functions[request.endpoint or ""]
    if rule_of(view).who == "public":
        return None
    safe = getattr(view, "open_in_exam", False)
    if not safe and (person.closed_book_attempt_id or request.blueprint != _PRACTICE_HOT_PATH):
        close_overdue(now(), None if person.is_supervisor else person.id)
    attempt_id = person.closed_book_attempt_id
    if attempt_id is None or (safe and _concerns(attempt_id)):
        return None
    return _refuse(attempt_id)


def _concerns(attempt_id: int) -> bool:
    question_id = (request.view_args or {}).get("question_id")
    asked = db.session.get(AskedQuestion, question_id) if question_id else None
    return asked is None or asked.run_id == attempt_id


def _refuse(attempt_id: int) -> ResponseReturnValue:
    if wants_json():
        return {"error": "This is closed until your closed-book exam is over."}, 403
    own = (request.view_args or {}).get("attempt_id") == attempt_id and request.method == "GET"
    if own or request.endpoint in ("home.index", "sittings.assigned", "sittings.show"):
        return redirect(url_for("taking.resume", attempt_id=attempt_id))
    attempt = db.session.get_one(Attempt, attempt_id)
    return render_template("exams/closed_book.html", attempt=attempt), 403
