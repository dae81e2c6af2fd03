"""Flask's signed cookie, verified once and then remembered.

A browser sends the same cookie many times over, and checking its signature each time was a
fifteenth of an exam request. What the cookie claims is still checked against the database on
every request, in `sessions.py`.
"""

import time
from functools import lru_cache

from flask import Flask, Request
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from itsdangerous import BadSignature

from trainer.links import over_tls

_REMEMBERED = 2048


class CookieSessions(SecureCookieSessionInterface):
    def __init__(self) -> None:
        self._verified = lru_cache(_REMEMBERED)(self._verify)

    def _verify(self, app: Flask, cookie: str) -> tuple[str, float]:
        """The contents and when they were signed. A bad signature raises, and is not remembered."""
        signer = self.get_signing_serializer(app)
        assert signer is not None
        contents, signed_at = signer.loads(cookie, return_timestamp=True)
        return self.serializer.dumps(contents), signed_at.timestamp()

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        try:
            contents, signed_at = self._verified(
                app, request.cookies.get(self.get_cookie_name(app), "")
            )
        except BadSignature:
            return self.session_class()
        if time.time() - signed_at > app.permanent_session_lifetime.total_seconds():
            return self.session_class()
        return self.session_class(self.serializer.loads(contents))

    def get_cookie_secure(self, app: Flask) -> bool:
        return over_tls()
