"""A client that acts as one person, over HTTP."""

import contextvars
import secrets
from functools import cached_property
from urllib.parse import urljoin

from flask import Response, has_app_context
from flask.testing import FlaskClient
from itsdangerous import URLSafeTimedSerializer

from tests.support.build import PASSWORD
from tests.support.html import Document
from trainer.db import db


class Page(Response):
    @cached_property
    def document(self):
        return Document(self.get_data(as_text=True))

    @property
    def words(self):
        """The text that a person would read, without markup."""
        return self.document.words

    @property
    def path(self):
        return self.request.full_path.rstrip("?")


class Client(FlaskClient):
    """Follows redirects unless told not to, and sends a CSRF token with `post`."""

    def __init__(self, app):
        super().__init__(app, Page, use_cookies=True)

    def open(self, *args, **kwargs):
        # In an empty context, so that the request shares no `g` or session with the test.
        page = contextvars.Context().run(super().open, *args, **kwargs | {"buffered": True})
        if has_app_context():
            db.session.expire_all()  # The test's own rows now show what the request did.
        return page

    def get(self, url, **options):
        return super().get(url, **{"follow_redirects": True} | options)

    def post(self, url, data=None, *, csrf=True, **options):
        if csrf:
            options["headers"] = {"X-CSRFToken": self._csrf_token(), **options.get("headers", {})}
        return super().post(url, data=data, **{"follow_redirects": True} | options)

    def submit(self, page, button=None, /, **values):
        """Fill in a form on `page` (a response or an address) and press a button by its label.

        Fields left out keep what the page gave them. A list ticks several boxes, False clears
        one, and `(BytesIO, filename)` is a file.
        """
        page = self.get(page) if isinstance(page, str) else page
        form, pressed = _find_form(page, button, values)
        data = form.values.copy()
        if pressed and "name" in pressed:
            data[pressed["name"]] = pressed.get("value", "")
        for name, value in values.items():
            data.setlist(name, [] if value is False else value if type(value) is list else [value])
        action = pressed.get("formaction") or form.attributes.get("action") or ""
        url, fields = urljoin(page.path, action), data.to_dict(flat=False)
        if form.attributes.get("method", "get").lower() == "get":
            return self.get(url.partition("?")[0], query_string=fields)
        return self.post(url, fields, csrf=False)

    def follow(self, page, label):
        """Click the first link whose label starts with `label`."""
        links = [link for link in page.document.links if link.label.startswith(label)]
        assert links, f"No link {label!r} on {page.path}: {page.words}"
        return self.get(urljoin(page.path, links[0].attributes["href"]))

    def sign_in(self, person, password=PASSWORD):
        data = {"username": person.username, "password": password}
        page = self.post("/sign-in", data, follow_redirects=False)
        assert page.status_code == 302, page.words
        return self

    def _csrf_token(self):
        def sign():
            with self.session_transaction() as session:
                token = session.setdefault("csrf_token", secrets.token_hex(20))
            key = self.application.secret_key
            return URLSafeTimedSerializer(key, salt="wtf-csrf-token").dumps(token)

        return contextvars.Context().run(sign)


def _find_form(page, label, values):
    for form in page.document.forms:
        if not form.names >= values.keys():
            continue
        if label is None and form.attributes.get("action") != "/sign-out":
            return form, form.buttons[0].attributes if form.buttons else {}
        for button in form.buttons:
            if label and button.label.startswith(label):
                return form, button.attributes
    raise AssertionError(f"No form with {label!r} and {list(values)} on {page.path}: {page.words}")
