from concurrent.futures import ThreadPoolExecutor
from datetime import date
from threading import Barrier

import pytest
from sqlalchemy import select

from tests.support import build
from trainer.audit.models import AuditEntry
from trainer.db import db
from trainer.errors import UserError
from trainer.people import changes
from trainer.people.models import Group, Person


@pytest.fixture
def admin(client_as, world):
    return client_as(world.admin)


def logged():
    entries = db.session.scalars(select(AuditEntry).order_by(AuditEntry.id))
    return [(entry.action, entry.detail) for entry in entries]


def test_adding_a_person_makes_a_username_and_keeps_leading_zeros(admin, world):
    admin.submit(
        "/people/new",
        first_name=" Đức ",
        last_name="O'Brien-Núñez",
        employee_id="0042",
        hire_date="2026-01-05",
        group_ids=[world.group.id],
    )
    person = db.session.scalars(select(Person).filter_by(username="dobriennunez")).one()
    assert (person.name, person.employee_id) == ("Đức O'Brien-Núñez", "0042")
    assert (person.hire_date, person.groups) == (date(2026, 1, 5), [world.group])
    assert [action for action, _ in logged()] == ["person.added", "group.member_added"]
    assert "Đức" in admin.get("/people?q=nunez+duc").words
    assert "Tess" not in admin.get("/people?q=nunez").words


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"username": "Tess.Nguyen"}, "Tess Nguyen already has this username"),
        ({"username": "two words"}, "without spaces"),
        ({"hire_date": "0026-01-05"}, "Check the year"),
        ({"role": "chief"}, "Invalid Choice"),
    ],
)
def test_a_bad_value_is_named_and_the_rest_is_kept(admin, values, message):
    page = admin.submit("/people/new", first_name="Kim", last_name="Lee", **values)
    assert message in page.words
    assert 'value="Kim"' in page.text
    assert build.count(Person, Person.first_name == "Kim") == 0


def test_edits_are_logged_with_old_and_new_values(admin, world):
    url = f"/people/{world.supervisor.id}/edit"
    admin.submit(url, "Save")
    admin.submit(url, "Save", last_name="Ortiz-Hale", role="trainee")
    assert logged() == [
        ("person.edited", "Last name: Ortiz → Ortiz-Hale"),
        ("person.role_changed", "Role: supervisor → trainee; no longer supervises Academy 12"),
    ]
    assert world.group.supervisors == []


def test_deactivation_ends_a_sign_in_for_good(admin, client_as, world):
    trainee = client_as(world.trainee)
    page = admin.submit(f"/people/{world.trainee.id}", "Deactivate")
    assert "Tess" not in admin.get("/people").words
    assert "Tess" in admin.get("/people?status=deactivated").words
    admin.submit(page, "Reactivate")
    assert trainee.get("/").path == "/sign-in"


def test_the_last_admin_who_can_sign_in_stays(admin, world):
    build.person(role="admin", password_hash=None)
    url = f"/people/{world.admin.id}"
    assert "only admin" in admin.submit(f"{url}/edit", "Save", role="trainee", last_name="X").words
    assert admin.post(f"{url}/deactivate").status_code == 403
    assert (world.admin.is_admin, world.admin.last_name) == (True, "Marsh")
    build.person(role="admin")
    assert admin.submit(f"{url}/edit", "Save", role="trainee").path == "/"


def test_two_admins_cannot_deactivate_each_other(app, world, clock):
    ids, barrier = [world.admin.id, build.person(role="admin").id], Barrier(2)

    def deactivate(actor_id, person_id):
        with app.app_context():
            actor, person = db.session.get(Person, actor_id), db.session.get(Person, person_id)
            barrier.wait()
            try:
                changes.deactivate(actor, person, clock.now)
            except UserError:
                return "refused"
            return "done"

    with ThreadPoolExecutor() as threads:
        assert sorted(threads.map(deactivate, ids, ids[::-1])) == ["done", "refused"]


def test_a_supervisor_sees_only_their_own_people_and_groups(client_as, world):
    stranger = build.person("Una Known")
    build.change(world.other_group, members=[stranger, world.trainee])
    supervisor = client_as(world.supervisor)
    assert "Tess Nguyen" in supervisor.get("/people").words
    for url in ("/people", "/people?q=una", "/groups", f"/people/{world.trainee.id}"):
        words = supervisor.get(url).words
        assert "Una Known" not in words
        assert "Night shift" not in words


def test_nobody_gives_themselves_extra_time(admin, client_as, world):
    build.change(world.group, members=[world.supervisor, world.trainee])
    supervisor, more = client_as(world.supervisor), {"extra_time_percent": 50}
    assert supervisor.post(f"/people/{world.supervisor.id}/extra-time", more).status_code == 403
    assert admin.post(f"/people/{world.admin.id}/extra-time", more).status_code == 403
    supervisor.submit(f"/people/{world.trainee.id}/extra-time", **more)
    assert world.trainee.extra_time_percent == 50


def test_a_group_from_start_to_archive(admin, client_as, world):
    page = admin.submit("/groups/new", name="Day shift", supervisor_ids=[world.outsider.id])
    choose = admin.follow(page, "Add members")
    admin.submit(choose, person_ids=[world.trainee.id])
    page = admin.submit(choose, person_ids=[world.trainee.id])
    outsider, tess = client_as(world.outsider), f"/people/{world.trainee.id}"
    assert outsider.get(tess).status_code == 200

    page = admin.submit(page, "Remove")
    assert outsider.get(tess).status_code == 404
    admin.submit(admin.follow(page, "Edit"), archived="y", supervisor_ids=[])
    assert "Day shift" not in admin.get("/groups").words
    assert "Day shift" in admin.get("/groups?archived=1").words
    assert [action.removeprefix("group.") for action, _ in logged()] == [
        "added",
        "supervisor_added",
        "member_added",
        "member_removed",
        "edited",
        "supervisor_removed",
    ]


def test_two_groups_cannot_share_a_name(admin):
    assert (
        "already a group called Academy 12" in admin.submit("/groups/new", name="academy 12").words
    )
    assert build.count(Group) == 2
