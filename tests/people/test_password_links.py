import re

import pytest

from tests.support import build

NEW = {"password": "plum anchor window", "password_again": "plum anchor window"}


def codes_on(page):
    return re.findall(r"\b[A-Z2-9]{4}-[A-Z2-9]{4}-[A-Z2-9]{4}\b", page.words)


@pytest.fixture
def make_code(client_as, world):
    def make():
        page = client_as(world.supervisor).submit(f"/people/{world.trainee.id}", "Make a password")
        return codes_on(page)[0]

    return make


def works(client, code):
    return client.get(f"/password?code={code}").status_code == 200


def test_a_code_sets_a_password_once_and_ends_other_sign_ins(client, client_as, world, make_code):
    elsewhere, code = client_as(world.trainee), make_code()
    form = client.submit("/password", code=code.lower().replace("-", " "))
    assert "Hello, Tess" in client.submit(form, **NEW).words
    assert elsewhere.get("/").path == "/sign-in"
    assert client.post(form.path, NEW).status_code == 410


def test_a_code_lifts_the_throttle(client, world, make_code):
    for _ in range(6):
        client.submit("/sign-in", username=world.trainee.username, password="wrong")
    client.submit(f"/password?code={make_code()}", **NEW)
    client.sign_in(world.trainee, NEW["password"])


def test_a_code_runs_out(client, clock, make_code):
    code = make_code()
    clock.advance(days=13)
    assert works(client, code)
    clock.advance(days=1)
    assert not works(client, code)


def test_a_new_code_cancels_the_last(client, clock, make_code):
    first = make_code()
    clock.advance(seconds=1)
    assert works(client, make_code())
    assert not works(client, first)


def test_promotion_cancels_a_code_that_a_supervisor_has_seen(client, client_as, world, make_code):
    code = make_code()
    client_as(world.admin).submit(f"/people/{world.trainee.id}/edit", "Save", role="admin")
    assert not works(client, code)


def test_deactivation_cancels_a_code_for_good(client, client_as, world, make_code):
    code, admin = make_code(), client_as(world.admin)
    admin.submit(admin.submit(f"/people/{world.trainee.id}", "Deactivate"), "Reactivate")
    assert not works(client, code)


def test_a_supervisor_gets_no_code_for_an_admin_in_their_group(client_as, world):
    admin = build.person(role="admin", password_hash=None)
    group = build.group(members=[admin], supervisors=[world.supervisor])
    supervisor = client_as(world.supervisor)
    assert supervisor.post(f"/people/{admin.id}/slip").status_code == 403
    assert codes_on(supervisor.post(f"/groups/{group.id}/slips")) == []
    assert codes_on(supervisor.post("/people/slips")) == []


def test_slips_for_a_class_can_be_printed_twice(client, client_as, world, clock):
    newcomers = [build.person(password_hash=None) for _ in range(3)]
    group = build.group(members=[*newcomers[:2], world.trainee], supervisors=[world.supervisor])
    supervisor = client_as(world.supervisor)
    first = codes_on(supervisor.submit(f"/groups/{group.id}", "Print password slips"))
    clock.advance(minutes=5)
    assert codes_on(supervisor.submit("/people", "Print password slips")) == first
    assert len(set(first)) == 2
    assert all(works(client, code) for code in first)
