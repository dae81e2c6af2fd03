"""What every request passes through: size limit, sign-in, access rule, CSRF, and headers."""

from typing import TypeVar

from flask import Flask, abort, current_app, g, redirect, request, url_for
from flask_wtf.csrf import CSRFError
from werkzeug.datastructures import MultiDict
from werkzeug.wrappers import Response
from wtforms import ValidationError

from trainer import clock
from trainer.access import rule_of
from trainer.current import agency
from trainer.links import over_tls, referring_path, wants_json
from trainer.people.models import Person
from trainer.signin import sessions
from trainer.signin.csrf import check_token

Values = TypeVar("Values", bound="MultiDict[str, str]")

_SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
_HEADERS = [
    (
        "Content-Security-Policy",
        "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
        "form-action 'self'; frame-ancestors 'none'",
    ),
    ("X-Content-Type-Options", "nosniff"),
    ("Referrer-Policy", "same-origin"),
]


def install(app: Flask) -> None:
    app.before_request(_admit)
    app.after_request(_add_headers)


def _admit() -> Response | None:
    if request.endpoint is None:
        _identify(even_if_idle=False)  # So that "not found" keeps the menu.
        return None
    rule = rule_of(current_app.view_functions[request.endpoint])
    if rule.stateless:
        return None
    if "\0" in request.path:
        abort(404)
    if rule.max_bytes:
        request.max_content_length = request.max_form_memory_size = rule.max_bytes
    person = _identify(even_if_idle=rule.outlasts_idle)
    if rule.who is None:
        abort(403, "This page states no access rule, so nobody may open it.")
    if rule.who != "public":
        if person is None:
            return _ask_to_sign_in()
        if not person.role.includes(rule.who):
            abort(403)
    if request.query_string:
        request.args = _without_nul(request.args)
    if request.method not in _SAFE_METHODS:
        _read_form()
        _check_csrf()
    return None


def _read_form() -> None:
    request.form = _without_nul(request.form)
    # A body that does not state its length is cut off at the limit without a word.
    if request.content_length is None and getattr(request.stream, "is_exhausted", False):
        abort(413)
    for _, upload in request.files.items(multi=True):
        upload.filename = (upload.filename or "").replace("\0", " ")


def _without_nul(values: Values) -> Values:
    """PostgreSQL cannot store a NUL, and SQLite must hold nothing that could not move there."""
    pairs = list(values.items(multi=True))
    if not any("\0" in name or "\0" in value for name, value in pairs):
        return values
    return type(values)([(n.replace("\0", " "), v.replace("\0", " ")) for n, v in pairs])


def _identify(*, even_if_idle: bool) -> Person | None:
    person = g.viewer = sessions.resume(clock.now(), even_if_idle=even_if_idle)
    g.agency = agency()
    return person


def _ask_to_sign_in() -> Response:
    if wants_json():
        abort(401)
    back = request.full_path.rstrip("?") if request.method in _SAFE_METHODS else referring_path()
    return redirect(url_for("signin.sign_in", next=None if back == "/" else back))


def _check_csrf() -> None:
    try:
        check_token(request.headers.get("X-CSRFToken") or request.form.get("csrf_token"))
    except ValidationError as error:
        raise CSRFError(str(error)) from error


def _add_headers(response: Response) -> Response:
    response.headers.extend(_HEADERS)
    # Consoles are shared: Back must not show the last person's records.
    response.headers.setdefault("Cache-Control", "no-store")
    if over_tls():
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    return response
