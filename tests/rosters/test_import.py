from datetime import date
from io import BytesIO

import pytest
from sqlalchemy import select

from tests.support import build
from trainer.db import db
from trainer.people.models import Group, Person

CLASS = 'Name,ID,Hired\n"Núñez, José",0042,3/15/2024\nJo Nunez,0043,\nKim Lee,,\n'


@pytest.fixture
def admin(client_as, world):
    return client_as(world.admin)


def preview(admin, text, **fields):
    return admin.submit("/people/import", file=(BytesIO(text.encode()), "class.csv"), **fields)


def imported():
    return db.session.scalars(
        select(Person).filter_by(password_hash=None).order_by(Person.id)
    ).all()


def test_preview_saves_nothing_and_import_saves_everything(admin):
    page = preview(admin, CLASS, group="Academy 13")
    assert imported() == []
    assert "1 new group will be added: Academy 13" in page.words
    assert "3 new, 0 updated" in admin.submit(page, "Import 3 people").words
    assert [(each.username, each.employee_id, each.groups[0].name) for each in imported()] == [
        ("jnunez", "0042", "Academy 13"),
        ("jnunez2", "0043", "Academy 13"),
        ("klee", None, "Academy 13"),
    ]
    assert "class.csv" in admin.get("/audit?kind=roster").words


def test_a_double_click_or_a_second_import_adds_nobody(admin):
    page = preview(admin, CLASS, group="Academy 13")
    admin.submit(page, "Import")
    assert "nothing to import" in admin.submit(page, "Import").words
    # As a spreadsheet saves it again: zeros dropped, accents gone, and in capitals.
    resaved = "First name,Last name,ID\nJOSE,NUNEZ,42\nKim,Lee,\n"
    assert "nothing to import" in preview(admin, resaved, group="ACADEMY 13").words
    assert (len(imported()), build.count(Group)) == (3, 3)


def test_one_bad_row_stops_them_all(admin):
    page = preview(admin, CLASS + "Ana Cruz,0042,\nKim Lee,,\n")
    assert "Row 5: Row 2 has the same employee ID." in page.words
    assert "Row 6: Row 4 has the same name." in page.words
    with pytest.raises(AssertionError, match="No form"):
        admin.submit(page, "Import")
    assert imported() == []


def test_a_failure_part_way_leaves_nobody(admin, monkeypatch):
    def fail(*_):
        raise OSError("disk")

    monkeypatch.setattr("trainer.rosters.importing.add_members", fail)
    with pytest.raises(OSError, match="disk"):
        admin.submit(preview(admin, CLASS, group="Academy 13"), "Import")
    assert imported() == []


def test_an_update_changes_details_but_never_role_or_username(admin, world):
    tess = build.change(world.trainee, employee_id="007", hire_date=date(2020, 1, 1))
    text = "Name,ID,Role,Username,Hired,Shift\nTess Hale,007,admin,thale,,night shift\n"
    page = preview(admin, text)
    assert "Last name was Nguyen. Joins night shift. The role stays trainee." in page.words
    admin.submit(page, "Import 1 person")
    assert (tess.name, tess.role, tess.username) == ("Tess Hale", "trainee", "tess.nguyen")
    assert (tess.hire_date, tess.groups) == (date(2020, 1, 1), [world.group, world.other_group])


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("Kim Lee,007,", "This employee ID belongs to Tess Nguyen"),
        ("Kim Lee,,cal.brooks", "This username belongs to Cal Brooks"),
        ("Tess Nguyen,008,", "a different person from Tess Nguyen"),
        ("Cal Brooks,,", "Several people here have this name"),
    ],
)
def test_people_are_not_mistaken_for_each_other(admin, world, row, said):
    build.change(world.trainee, employee_id="007")
    build.person("Cal Brooks", username="cal2")
    assert said in preview(admin, f"Name,ID,Username\n{row}\n").words


def test_the_order_of_dates_can_be_changed_but_must_be_previewed(admin):
    page = preview(admin, "Name,Hired\nKim Lee,01/02/2024\n")
    assert "Jan 2, 2024" in page.words
    page = admin.submit(page, "Import", date_order="day")
    assert ("Feb 1, 2024" in page.words, imported()) == (True, [])
    admin.submit(page, "Import")
    assert imported()[0].hire_date == date(2024, 2, 1)


def test_a_file_that_cannot_be_read_is_explained_at_its_field(admin):
    page = preview(admin, "%PDF-1.7", group="Academy 13")
    assert "is a PDF" in page.words
    assert 'value="Academy 13"' in page.text
