"""What holds for every request, shown on routes made for the purpose."""

import gzip
import re
from dataclasses import replace

import pytest
from flask import abort, request
from sqlalchemy import event, exc

from tests.support import build
from tests.support.client import Client
from trainer import access
from trainer.app import create_app
from trainer.db import db
from trainer.exams.closed_book import open_in_exam
from trainer.links import public_url


@pytest.fixture
def extra(second_app, world):
    """Adds a route at /extra, and gives a trainee's client for it."""

    def add(view):
        second_app.add_url_rule("/extra", "extra", view, methods=["GET", "POST"])
        return Client(second_app).sign_in(world.trainee)

    return add


def test_a_route_without_a_rule_is_refused(extra):
    assert extra(lambda: "secret").get("/extra").status_code == 403


def test_an_exam_route_outlasts_idleness_without_unlocking_the_rest(extra, clock):
    trainee = extra(access.signed_in(access.outlasts_idle(lambda: "saved")))
    clock.advance(hours=5)
    assert trainee.post("/extra").text == "saved"
    assert trainee.get("/").path == "/sign-in"
    assert trainee.post("/extra").text == "saved"


def test_a_route_can_raise_the_size_limit(extra):
    trainee = extra(access.signed_in(access.max_upload(2)(lambda: str(len(request.form["x"])))))
    large = {"x": "a" * 1_500_000}
    assert trainee.post("/extra", large).text == "1500000"
    page = trainee.post("/account", large)
    assert (page.status_code, "too large" in page.words) == (413, True)


def test_when_the_database_is_away_what_was_entered_can_be_sent_again(extra):
    outages = [exc.OperationalError("", (), Exception("database or disk is full"))]

    def save():
        if outages:
            raise outages.pop()
        return request.form["answer"]

    trainee = extra(access.signed_in(save))
    token = re.search(r'name="csrf_token" value="(.+?)"', trainee.get("/account").text)[1]
    page = trainee.post("/extra", {"answer": "STRUC", "csrf_token": token}, csrf=False)
    assert page.status_code == 503
    assert trainee.submit(page, "Send it again").text == "STRUC"


def test_a_crash_shows_a_page_and_no_detail(extra):
    page = extra(access.signed_in(lambda: 1 / 0)).get("/extra")
    assert (page.status_code, "on our side" in page.words) == (500, True)
    assert "ZeroDivision" not in page.text


def test_a_script_gets_errors_as_json(extra, client):
    wants_json = {"headers": {"Accept": "application/json"}}
    trainee = extra(access.signed_in(lambda: abort(409, "Time is up.")))
    assert trainee.post("/extra", **wants_json).json == {"error": "Time is up."}
    assert client.post("/account", **wants_json).status_code == 401


def test_an_id_too_large_for_the_database_is_not_found(client_as, world):
    assert client_as(world.admin).get(f"/people/{10**30}").status_code == 404


def test_the_sign_in_and_agency_cost_one_query(extra, second_app):
    """On a route marked as an exam's are. Most others also look for overdue attempts."""
    trainee, statements = extra(access.signed_in(open_in_exam(lambda: ""))), []
    with second_app.app_context():
        event.listen(db.engine, "before_cursor_execute", lambda *each: statements.append(each[2]))
    trainee.get("/extra")
    assert len(statements) == 1


def test_the_stylesheet_is_one_compressed_response_cached_for_good(client):
    (url,) = re.findall(r'rel="stylesheet" href="(.+?)"', client.get("/sign-in").text)
    response = client.get(url, headers={"Accept-Encoding": "gzip"})
    assert "immutable" in response.headers["Cache-Control"]
    assert gzip.decompress(response.data) == client.get(url).data


def test_behind_a_tls_proxy(app):
    address = "https://training.example.org"
    proxied = create_app(replace(app.extensions["settings"], public_url=address, trusted_proxies=1))
    response = Client(proxied).get("/sign-in")
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(response.headers["Set-Cookie"].split("; "))
    assert "default-src 'self'" in response.headers["Content-Security-Policy"]
    with proxied.test_request_context():
        assert public_url("account.use_code") == f"{address}/password"
        db.engine.dispose()


def test_a_demo_says_so_on_every_page(client, client_as, world):
    assert "Demo" not in client.get("/sign-in").words
    build.agency(is_demo=True)
    trainee = client_as(world.trainee)
    for page in (client.get("/sign-in"), client.get("/nowhere"), trainee.get("/account")):
        assert "Demo" in page.words
