"""What protects an installation, beyond the access rules."""

import io
import os
import random
import re
from dataclasses import replace
from unittest.mock import patch

import pytest
from flask import request
from flask.logging import default_handler
from sqlalchemy import insert, select

from tests.support import build
from tests.support.client import Client
from tests.support.routes import EVERYONE, Sample, all_samples
from trainer import access
from trainer.app import create_app, opened
from trainer.db import db, writing
from trainer.demo.seed import SIGN_INS
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.settings import Settings

PUBLIC = "https://training.example.org"
FORWARDED = {"X-Forwarded-Proto": "https", "X-Forwarded-Host": "forwarded.example.org"}


@pytest.fixture
def server_with(app):
    made = []

    def make(**changes):
        made.append(create_app(replace(app.extensions["settings"], **changes)))
        return made[-1]

    yield make
    for each in made:
        with each.app_context():
            db.engine.dispose()


def test_each_installation_has_its_own_secret_key_in_a_private_file(tmp_path):
    keys = []
    for folder in (tmp_path, tmp_path / "another", tmp_path):
        with opened(Settings(folder)) as app:
            keys.append(app.secret_key)
            modes = {path.stat().st_mode & 0o077 for path in folder.glob("*.sqlite3*")}
            assert os.name == "nt" or modes == {0}
    assert keys[0] == keys[2] != keys[1]
    assert len(keys[0]) == 64


@pytest.mark.parametrize("path", ["/sign-in", "/", "/nowhere", "/health"])
def test_every_reply_has_a_strict_policy_and_is_not_cached(client, path):
    headers = client.get(path, follow_redirects=False).headers
    policy = dict(part.split(" ", 1) for part in headers["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == policy["form-action"] == "'self'"
    assert policy["frame-ancestors"] == policy["base-uri"] == policy["object-src"] == "'none'"
    assert not re.search(r"unsafe|\*|http", headers["Content-Security-Policy"])
    assert headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    ("changes", "secure"),
    [({}, False), ({"trusted_proxies": 1}, True), ({"public_url": PUBLIC}, True)],
)
def test_cookies_need_tls_when_the_address_or_a_trusted_proxy_says_so(server_with, changes, secure):
    headers = Client(server_with(**changes)).get("/sign-in", headers=FORWARDED).headers
    cookie = set(headers["Set-Cookie"].split("; ")[1:])
    assert cookie - {"Secure"} == {"HttpOnly", "SameSite=Lax", "Path=/"}  # Gone with the browser.
    assert ("Secure" in cookie) == ("Strict-Transport-Security" in headers) == secure


@pytest.mark.parametrize(
    ("changes", "origin"),
    [
        ({}, "http://localhost"),
        ({"trusted_proxies": 1}, "https://forwarded.example.org"),
        ({"trusted_proxies": 1, "public_url": PUBLIC}, PUBLIC),
    ],
)
def test_a_qr_code_has_the_public_address(server_with, world, monkeypatch, changes, origin):
    drawn = []
    monkeypatch.setattr("trainer.signin.slip_views._qr", drawn.append)
    admin = Client(server_with(**changes)).sign_in(world.admin)
    admin.post(f"/people/{world.trainee.id}/slip", headers=FORWARDED)
    assert drawn[0].startswith(f"{origin}/password?code=")


@pytest.mark.parametrize("path", ["/people", "/people/", "/people//1", "/sign-in?next=//a.example"])
def test_no_redirect_names_a_host(client, client_as, world, path):
    for visitor in (client, client_as(world.admin)):
        assert "//" not in (visitor.get(path, follow_redirects=False).location or "")


@pytest.mark.parametrize("text", ["https://Training.Example.org/", f"{PUBLIC}:443"])
def test_the_public_address_is_written_as_a_browser_writes_it(tmp_path, monkeypatch, text):
    monkeypatch.setenv("TRAINER_PUBLIC_URL", text)
    assert Settings.from_environment(tmp_path).public_url == PUBLIC


@pytest.mark.parametrize("text", [f"{PUBLIC}/app", f"{PUBLIC}?a", "https://me:pw@a.example"])
def test_a_public_address_is_a_host_and_nothing_more(tmp_path, monkeypatch, text):
    monkeypatch.setenv("TRAINER_PUBLIC_URL", text)
    with pytest.raises(UserError, match="TRAINER_PUBLIC_URL"):
        Settings.from_environment(tmp_path)


def test_the_demos_passwords_cannot_be_chosen(client_as, world):
    admin = client_as(world.admin)
    for _, password in SIGN_INS.values():
        twice = {"password": password, "password_again": password}
        page = admin.submit("/account", old_password=build.PASSWORD, **twice)
        assert "too easy to guess" in page.words


def test_a_fault_is_logged_without_what_was_sent_or_stored(second_app, world, monkeypatch):
    @second_app.post("/fault/<token>")
    @access.public
    def fault(token):
        if request.form:
            raise ValueError(f"{request.form['password']} and {request.args['code']}")
        with writing():
            db.session.execute(insert(Person).values(username="x", password_hash="secret-hash"))

    monkeypatch.setattr(default_handler, "stream", log := io.StringIO())
    monkeypatch.setattr(second_app.logger, "handlers", [default_handler])
    for form in ({"password": "secret-password"}, {}):
        Client(second_app).post("/fault/secret-token?code=secret-code", form)
    assert all(word in log.getvalue() for word in ("ValueError", "IntegrityError", "in fault"))
    assert not re.findall(r"secret-(?:token|code|password|hash(?!\"))", log.getvalue())


# Too large for an integer column, and too long for PostgreSQL to index.
OVERSIZED = "".join(random.Random(1).choices("123456789", k=4000))


def pages_of_every_route(app, database):
    """Each with its visitor. Samples expect a new database, so each gets one."""
    samples = all_samples()
    for route in app.url_map.iter_rules():
        if "GET" in route.methods:
            database.reset()
            build.agency()
            world = build.world()
            sample = samples.get(route.endpoint, lambda _: Sample(EVERYONE))(world)
            visitor = Client(app).sign_in(getattr(world, sample.open_to[-1]))
            yield visitor, visitor.get(route.build(sample.arguments)[1])


def test_an_oversized_value_in_any_field_crashes_no_page(app, _database):
    crashes, tried = {}, set()
    for visitor, page in pages_of_every_route(app, _database):
        for form in page.document.forms if page.mimetype == "text/html" else []:
            action = form.attributes.get("action") or page.path
            for name in sorted(form.names - {"csrf_token"}):
                if (field := re.sub(r"\d+", "N", f"{action} {name}")) not in tried:
                    tried.add(field)
                    crashes[field] = failure_of(visitor, form, action, {name: OVERSIZED})
    assert {field: failure for field, failure in crashes.items() if failure} == {}
    assert len(tried) > 30


def failure_of(visitor, form, action, changes):
    fields = form.values.to_dict(flat=False) | changes
    try:
        if form.attributes.get("method", "get").lower() == "get":
            page = visitor.get(action.partition("?")[0], query_string=fields)
        else:
            page = visitor.post(action, fields, follow_redirects=False)
    except Exception as error:
        return repr(error)[:200]
    return page.status_code if page.status_code >= 500 else None


def test_a_nul_never_reaches_a_view(second_app):
    @second_app.post("/echo")
    @access.public
    def echo():
        return [request.args["q"], request.form["text"], request.files["file"].filename]

    data = {"text": "a\0b", "file": (io.BytesIO(), "a\0b")}
    assert Client(second_app).post("/echo?q=a%00b", data).json == ["a b"] * 3


def test_a_value_too_long_to_index_is_not_called_an_outage(second_app, world):
    @second_app.post("/store")
    @access.public
    def store():
        build.change(db.session.scalar(select(Person)), username=request.form["username"])
        return "stored"

    page = Client(second_app).post("/store", {"username": OVERSIZED})
    assert page.text == "stored" or "cannot be stored" in page.words


def test_a_nul_in_an_address_is_not_found(client_as, world):
    assert client_as(world.trainee).get("/reference/a%00b").status_code == 404


def test_a_remembered_cookie_still_expires_and_an_altered_one_is_refused(app, world, client_as):
    client, name = client_as(world.trainee), app.config["SESSION_COOKIE_NAME"]
    cookie = client.get_cookie(name).value
    assert client.get("/account").path == "/account"
    client.set_cookie(name, cookie[:-8] + "A" * 8)
    assert client.get("/account").path.startswith("/sign-in")

    client.set_cookie(name, cookie)
    assert client.get("/account").path == "/account"
    with patch.dict(app.config, PERMANENT_SESSION_LIFETIME=0):
        assert client.get("/account").path.startswith("/sign-in")


def test_a_token_accepted_for_one_sign_in_is_refused_for_another(world, client_as):
    first, second = client_as(world.trainee), client_as(world.classmate)
    token = re.search(r'name="csrf_token" value="([^"]+)', first.get("/account").text)[1]
    second.get("/account")
    form = {"csrf_token": token, "difficulty": "easy"}
    assert first.post("/practice/redcom", form, csrf=False).status_code == 200
    assert second.post("/practice/redcom", form, csrf=False).status_code == 400
