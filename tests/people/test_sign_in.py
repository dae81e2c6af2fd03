import pytest

from tests.support import build
from tests.support.build import PASSWORD
from tests.support.client import Client

NEW = {"password": "plum anchor window", "password_again": "plum anchor window"}


def attempt(client, username, password, url="/sign-in"):
    return client.submit(url, username=username, password=password)


def is_signed_in(client):
    return client.get("/account").path == "/account"


def test_signing_in_returns_to_the_page_that_was_wanted(client, world):
    page = client.submit("/account", username=" Tess.Nguyen ", password=PASSWORD)
    assert page.path == "/account"
    client.submit(page, "Sign out")
    assert not is_signed_in(client)


def test_signing_out_ends_a_copy_of_that_sign_in_and_no_other(app, world, client_as):
    desk, console, copy = client_as(world.trainee), client_as(world.trainee), Client(app)
    name = app.config["SESSION_COOKIE_NAME"]
    copy.set_cookie(name, desk.get_cookie(name).value)
    assert is_signed_in(copy)
    desk.submit("/account", "Sign out")
    assert not is_signed_in(copy)
    assert is_signed_in(console)
    assert is_signed_in(desk.sign_in(world.trainee))


@pytest.mark.parametrize(
    "target", ["//example.org", "/\\example.org", "https://example.org", "/%09/example.org"]
)
def test_signing_in_never_leads_to_another_site(client, world, target):
    data = {"username": world.trainee.username, "password": PASSWORD}
    assert client.post(f"/sign-in?next={target}", data, follow_redirects=False).location == "/"


def test_a_wrong_password_an_unknown_name_and_a_deactivated_person_look_alike(client, world):
    gone = build.person(active=False)
    tries = [(world.trainee.username, "wrong"), ("nobody", PASSWORD), (gone.username, PASSWORD)]
    pages = {attempt(client, *each).words for each in tries}
    assert len(pages) == 1
    assert "do not match" in pages.pop()


def test_throttling_is_for_one_account_and_shared_by_every_server(client, world, second_app, clock):
    for _ in range(5):
        attempt(client, world.trainee.username, "wrong")
    page = attempt(Client(second_app), world.trainee.username, PASSWORD)
    assert page.status_code == 429
    assert "Wait 1 minute," in page.words
    assert attempt(Client(second_app), world.classmate.username, PASSWORD).path == "/"

    clock.advance(seconds=61)
    attempt(client, world.trainee.username, "wrong")
    assert "Wait 2 minutes" in attempt(client, world.trainee.username, PASSWORD).words
    clock.advance(minutes=2)
    assert attempt(client, world.trainee.username, PASSWORD).path == "/"


def test_unknown_usernames_are_throttled_too(client, world):
    assert [attempt(client, "nobody", "x").status_code for _ in range(6)] == [200] * 5 + [429]


def test_a_sign_in_on_one_server_works_on_another(client_as, world, second_app):
    other = Client(second_app)
    other.set_cookie("trainer", client_as(world.trainee).get_cookie("trainer").value)
    assert is_signed_in(other)


def test_changing_a_password_ends_other_sign_ins(client, client_as, world):
    here, elsewhere = client_as(world.trainee), client_as(world.trainee)
    assert "not your current" in here.submit("/account", old_password="wrong", **NEW).words
    assert is_signed_in(elsewhere)
    here.submit("/account", old_password=PASSWORD, **NEW)
    assert is_signed_in(here)
    assert not is_signed_in(elsewhere)
    assert "do not match" in attempt(client, world.trainee.username, PASSWORD).words
    client.sign_in(world.trainee, NEW["password"])


@pytest.mark.parametrize(
    ("password", "again", "message"),
    [
        ("short", "short", "Use from 10"),
        ("Password123!", "Password123!", "too easy"),
        ("1234567890", "1234567890", "too easy"),
        ("plum anchor window", "plum anchor widow", "differ"),
    ],
)
def test_a_poor_password_is_refused(client_as, world, password, again, message):
    values = {"old_password": PASSWORD, "password": password, "password_again": again}
    assert message in client_as(world.trainee).submit("/account", **values).words


def test_an_idle_console_is_signed_out_but_a_busy_one_is_not(client_as, world, clock):
    trainee = client_as(world.trainee)
    for _ in range(3):
        clock.advance(minutes=59)
        assert is_signed_in(trainee)
    clock.advance(minutes=61)
    assert "was idle" in trainee.get("/account").words


def test_a_form_left_open_still_works_after_signing_in_again(client_as, world, clock):
    trainee = client_as(world.trainee)
    left_open = trainee.get("/account")
    clock.advance(hours=3)
    trainee.sign_in(world.trainee)
    assert "Password changed" in trainee.submit(left_open, old_password=PASSWORD, **NEW).words
