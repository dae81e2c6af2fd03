"""What people see when something goes wrong. A script that asks for JSON gets JSON."""

from flask import Flask, current_app, g, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy import exc
from werkzeug.exceptions import HTTPException

from question_bank.errors import ContentError
from trainer.db import cause_of
from trainer.errors import UserError
from trainer.links import referring_path, wants_json

_TOO_LONG_TO_INDEX = "54000"
_WORDING = {
    400: ("That did not work", "The request could not be understood. Go back and try again."),
    401: ("Please sign in", "Your sign-in has ended. Sign in again to carry on."),
    403: ("This page is not open to you", "If you need it, ask your supervisor or an admin."),
    404: ("There is no such page", "The address may be mistyped, or it is not yours to see."),
    405: ("That did not work", "This address cannot be opened that way."),
    413: ("That is too large", "Nothing was saved. Go back and send something smaller."),
    500: (
        "Something went wrong on our side",
        "Your earlier work is safe. Try again, and tell an admin if it keeps happening.",
    ),
    503: (
        "Records cannot be reached right now",
        "The database is away or its disk is full. Your earlier work is safe. "
        "Try again in a moment, and tell an admin if it keeps happening.",
    ),
}


def install(app: Flask) -> None:
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(CSRFError, _stale_form)
    app.register_error_handler(UserError, _user_error)
    app.register_error_handler(ContentError, _user_error)
    app.register_error_handler(exc.DataError, _unstorable)
    app.register_error_handler(OverflowError, _unstorable)  # SQLite, given a huge number.
    for away in (exc.OperationalError, exc.InterfaceError, exc.TimeoutError):
        app.register_error_handler(away, _database_away)


def _http_error(error: HTTPException) -> ResponseReturnValue:
    own_words = error.description != type(error).description
    return _page(error.code or 500, error.description if own_words else None)


def _stale_form(_error: CSRFError) -> ResponseReturnValue:
    return _page(400, "That form is from an earlier sign-in. Go back, reload, and send it again.")


def _user_error(error: Exception) -> ResponseReturnValue:
    return _page(400, str(error))


def _unstorable(_error: Exception) -> ResponseReturnValue:
    return _page(400, "Something you entered cannot be stored. Go back and check it.")


def _database_away(error: exc.SQLAlchemyError) -> ResponseReturnValue:
    if getattr(getattr(error, "orig", None), "sqlstate", None) == _TOO_LONG_TO_INDEX:
        return _unstorable(error)
    current_app.logger.error("Database unavailable: %s", cause_of(error))
    return _page(503)


def _page(status: int, message: str | None = None) -> ResponseReturnValue:
    title, usual = _WORDING.get(status, _WORDING[400])
    message = message or usual
    if wants_json():
        return {"error": message}, status
    if status >= 500:
        g.viewer = g.agency = None  # Showing either could need the database.
    page = render_template(
        "error.html",
        status=status,
        title=title,
        message=message,
        back=referring_path(),
        resend=_entered_values() if status == 503 else [],
    )
    return page, status


def _entered_values() -> list[tuple[str, str]]:
    """What was posted, for a button that sends it again. Never passwords, and never files."""
    try:
        values = list(request.form.items(multi=True))
    except HTTPException:
        return []
    if request.files or any("password" in name for name, _ in values):
        return []
    return values
