import pytest

from tests.support import build
from tests.support.client import Client
from trainer.agency.setup import setup_code
from trainer.current import agency
from trainer.people.models import Person

ANSWERS = {
    "name": "Pine County 9-1-1",
    "time_zone": "America/Denver",
    "packs": ["apco"],
    "first_name": "Rae",
    "last_name": "Holt",
    "password": "plum anchor window",
    "password_again": "plum anchor window",
}


def test_the_setup_link_creates_the_admin_once(app, client):
    assert "no admin yet" in client.get("/").words
    url, late = f"/setup?code={setup_code()}", Client(app)
    left_open = late.get(url)
    home = client.submit(url, **ANSWERS)
    assert "Your username is rholt" in home.words
    assert "Add your people" in home.words
    assert (agency().time_zone, agency().packs) == ("America/Denver", ["apco"])
    assert client.get("/agency").status_code == 200

    assert "already set up" in late.submit(left_open, **ANSWERS | {"first_name": "Eve"}).words
    assert build.count(Person) == 1


@pytest.mark.parametrize("query", ["", "?code=guess", "?code=é"])
def test_setup_needs_its_code(client, query):
    assert client.post(f"/setup{query}", ANSWERS).status_code == 404
    assert build.count(Person) == 0


def test_settings_are_saved_and_logged(client_as, world, clock):
    admin = client_as(world.admin)
    assert "at least one pack" in admin.submit("/agency", packs=[]).words
    assert "valid choice" in admin.submit("/agency", time_zone="Mars/Olympus").words
    admin.submit("/agency", packs=["redcom"], idle_minutes=10)
    assert agency().packs == ["redcom"]
    assert "Idle minutes: 60 → 10" in admin.get("/audit").words
    clock.advance(minutes=11)
    assert admin.get("/").path == "/sign-in"


def test_saving_keeps_a_pack_that_is_not_yet_in_effect(client_as, world):
    build.agency(packs=["apco", "next-year"])
    assert "Settings saved" in client_as(world.admin).submit("/agency", idle_minutes=30).words
    assert agency().packs == ["apco", "next-year"]
