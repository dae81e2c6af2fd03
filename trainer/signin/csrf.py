"""Flask-WTF's CSRF tokens, signed and verified once for each sign-in.

A token does not expire, so for one key and one cookie's secret the outcome is always the same.
"""

from functools import lru_cache

from flask import current_app, session
from flask_wtf.csrf import generate_csrf, validate_csrf

_REMEMBERED = 2048


def csrf_token() -> str:
    secret = session.get("csrf_token")
    return _signed(current_app.secret_key, secret) if secret else str(generate_csrf())


def check_token(sent: str | None) -> None:
    """Raises ValidationError. A refusal is never remembered."""
    _accepted(current_app.secret_key, session.get("csrf_token"), sent)


@lru_cache(_REMEMBERED)
def _signed(_key: str, _secret: str) -> str:
    return str(generate_csrf())


@lru_cache(_REMEMBERED)
def _accepted(_key: str, _secret: str | None, sent: str | None) -> None:
    validate_csrf(sent)
