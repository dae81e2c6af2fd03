"""`trainer backup` and `trainer restore`, on the engine under test and between the two."""

import os
import sqlite3
import threading
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest
import sqlalchemy as sa

from tests.support import build, records
from tests.support.client import Client
from tests.support.database import POSTGRES_URL, every_row, new_settings
from tests.support.samples import something_of_every_feature
from trainer.app import opened
from trainer.db import db, writing
from trainer.people.models import Group, Person
from trainer.settings import Settings

needs_postgres = pytest.mark.skipif(not POSTGRES_URL, reason="needs PostgreSQL")


@pytest.fixture
def on(monkeypatch):
    """The arguments, and the environment, that point a command at an installation."""

    def point_at(settings):
        monkeypatch.setenv("TRAINER_DATABASE_URL", settings.database_url or "")
        return "--data", settings.data_dir

    return point_at


@pytest.fixture
def other(tmp_path):
    with new_settings(tmp_path / "other") as settings:
        yield settings


@pytest.fixture
def file(tmp_path, settings, run, on):
    """A backup of `settings`, which has one group."""
    with opened(settings):
        build.group("Backed up")
    path = tmp_path / "100% sure?.backup" if os.name != "nt" else tmp_path / "100% sure.backup"
    assert run("backup", path, *on(settings))[0] == 0
    return path


def groups(settings):
    with opened(settings):
        return db.session.scalars(sa.select(Group.name).order_by(Group.id)).all()


def alter(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(statement)


def test_every_row_survives_a_move_to_the_engine_under_test_and_back(
    tmp_path, settings, run, on, clock
):
    first = Settings(tmp_path / "first", password_method=settings.password_method)
    with opened(first):
        build.agency()
        world = build.world()
        build.person("Zoë O'Ωmega\t\\N\n🚒")
        records.answered(world.trainee, right=False, seconds=1 / 3)
        something_of_every_feature(world)
        before = every_row()
    last = Settings(tmp_path / "last")
    for number, (source, target) in enumerate([(first, settings), (settings, last)]):
        assert run("backup", tmp_path / f"{number}.backup", *on(source))[0] == 0
        assert run("restore", tmp_path / f"{number}.backup", *on(target))[0] == 0
        with opened(target):
            assert every_row() == before
    with opened(settings) as app:
        assert "Ada" in Client(app).sign_in(db.session.get(Person, 1)).get("/").words
        records.answered(build.person())  # New rows get ids that are not taken.
        with pytest.raises(sa.exc.IntegrityError, match="append-only"), writing():
            db.session.execute(sa.text("DELETE FROM answers"))
        with pytest.raises(sa.exc.IntegrityError, match=r"(?i)foreign key"), writing():
            db.session.execute(sa.text("UPDATE runs SET person_id = 99999"))


def test_a_backup_taken_while_others_write_shows_one_moment(tmp_path, settings, run, on):
    stop = threading.Event()

    def write_pairs():
        with app.app_context():
            while not stop.wait(0.002):
                with writing():
                    build.group(members=[build.person()])

    seen = set()
    with opened(settings) as app:
        writer = threading.Thread(target=write_pairs)
        writer.start()
        try:
            while len(seen) < 3 and writer.is_alive():
                assert run("backup", tmp_path / "b", "--force", *on(settings))[0] == 0
                with closing(sqlite3.connect(tmp_path / "b")) as copy:
                    count = "SELECT (SELECT count(*) FROM people), (SELECT count(*) FROM groups)"
                    seen.add(copy.execute(count).fetchone())
        finally:
            stop.set()
            writer.join()
    assert len(seen) == 3
    assert all(people == groups for people, groups in seen)


def test_a_backup_is_one_private_file_that_replaces_nothing_unasked(file, settings, refusal, on):
    content = file.read_bytes()
    assert "--force" in refusal("backup", file, *on(settings))
    assert file.read_bytes() == content
    assert [path for path in file.parent.iterdir() if path.is_file()] == [file]
    assert os.name == "nt" or file.stat().st_mode & 0o077 == 0


def test_a_backup_that_fails_leaves_the_last_one(file, settings, refusal, on, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    content = file.read_bytes()
    monkeypatch.setattr(os, "fsync", disk_full)
    assert "No space" in refusal("backup", file, "--force", *on(settings))
    assert file.read_bytes() == content
    assert [path for path in file.parent.iterdir() if path.is_file()] == [file]


def test_there_must_be_something_to_back_up_and_somewhere_to_put_it(tmp_path, other, refusal, on):
    assert "no installation" in refusal("backup", tmp_path / "b", *on(other))
    assert not (tmp_path / "b").exists()
    groups(other)
    assert "no folder" in refusal("backup", tmp_path / "nowhere" / "b", *on(other))
    if other.sqlite_path:
        assert "live database" in refusal("backup", other.sqlite_path, "--force", *on(other))


def test_restore_replaces_records_only_when_told_and_keeps_them(file, other, run, refusal, on):
    with opened(other):
        build.group("Newer")
    assert "--force" in refusal("restore", file, *on(other))
    assert groups(other) == ["Newer"]
    _, output, _ = run("restore", file, "--force", *on(other))
    assert groups(other) == ["Backed up"]
    run("restore", Path(output.split("kept in ")[1].strip()), "--force", *on(other))
    assert groups(other) == ["Newer"]
    assert len(list(other.data_dir.glob("before-restore-*"))) == 2


def test_an_installation_that_was_only_started_needs_no_force(file, other, run, on):
    assert groups(other) == []
    assert run("restore", file, *on(other))[0] == 0
    assert groups(other) == ["Backed up"]


def scribble(path):
    with path.open("r+b") as file:
        file.seek(8192)
        file.write(b"\xff" * 8192)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.write_bytes(b""), "not a backup"),
        (lambda path: path.write_text("name,role\n" * 200), "not a backup"),
        (lambda path: path.write_bytes(path.read_bytes()[:-5000]), "damaged"),
        (scribble, "damaged"),
        (lambda path: alter(path, "INSERT INTO group_members VALUES (7, 7)"), "missing row"),
        (lambda path: alter(path, "DROP TABLE regrades"), "regrades"),
        (lambda path: alter(path, "UPDATE alembic_version SET version_num = '9999'"), "newer"),
        (lambda path: alter(path, "UPDATE agency SET is_demo = 1"), "demo"),
    ],
)
def test_a_bad_file_changes_nothing(file, settings, refusal, on, spoil, message):
    alter(file, "UPDATE groups SET name = 'Spoiled'")
    spoil(file)
    assert message in refusal("restore", file, "--force", *on(settings))
    assert groups(settings) == ["Backed up"]
    assert not list(settings.data_dir.glob("*.partial*"))


def test_an_older_backup_is_migrated_and_left_as_it_was(file, other, run, on, next_release):
    content = file.read_bytes()
    next_release("UPDATE groups SET name = name || ', upgraded'")
    assert run("restore", file, *on(other))[0] == 0
    assert groups(other) == ["Backed up, upgraded"]
    assert file.read_bytes() == content


def test_a_backup_undoes_an_sqlite_upgrade(tmp_path, file, run, on):
    upgraded = Settings(tmp_path / "upgraded")
    run("restore", file, *on(upgraded))
    alter(upgraded.sqlite_path, "UPDATE alembic_version SET version_num = '9999'")
    assert run("restore", file, "--force", *on(upgraded))[0] == 0
    assert groups(upgraded) == ["Backed up"]


def test_a_backup_does_not_upgrade_the_database(file, settings, run, on, next_release, monkeypatch):
    next_release("UPDATE groups SET name = 'Upgraded'")
    assert run("backup", file, "--force", *on(settings))[0] == 0
    monkeypatch.undo()
    assert groups(settings) == ["Backed up"]


def test_a_damaged_database_is_not_backed_up_and_can_be_restored_over(
    tmp_path, file, run, refusal, on
):
    for name, spoil in [("pages", scribble), ("header", lambda path: path.write_text("x" * 999))]:
        broken = Settings(tmp_path / name)
        groups(broken)
        spoil(broken.sqlite_path)
        content = broken.sqlite_path.read_bytes()
        refusal("backup", tmp_path / "worthless", *on(broken))
        assert not (tmp_path / "worthless").exists()
        assert "damaged" in refusal("restore", file, *on(broken))
        assert run("restore", file, "--force", *on(broken))[0] == 0
        assert groups(broken) == ["Backed up"]
        assert next(broken.data_dir.glob("before-restore-*.sqlite3")).read_bytes() == content


def test_a_sign_in_from_before_a_restore_is_never_somebody_elses(file, settings, run, on, clock):
    with opened(settings) as app:
        lost = build.person("Lost Person")
        lost_id, cookie = lost.id, Client(app).sign_in(lost).get_cookie("trainer")
    run("restore", file, "--force", *on(settings))
    clock.advance(minutes=5)
    with opened(settings) as app:
        assert build.person("New Admin", "admin").id == lost_id
        client = Client(app)
        client.set_cookie("trainer", cookie.value)
        assert client.get("/").path == "/sign-in"


@needs_postgres
def test_tables_that_refer_to_each_other_and_awkward_values_move(
    tmp_path, settings, run, on, next_release
):
    next_release(
        "CREATE TABLE hens (id INTEGER PRIMARY KEY, notes JSON, born DATE)",
        "CREATE TABLE eggs (id INTEGER PRIMARY KEY, hen_id INTEGER REFERENCES hens (id))",
        "ALTER TABLE hens ADD COLUMN egg_id INTEGER REFERENCES eggs (id)",
    )
    source = Settings(tmp_path / "source")
    groups(source)
    alter(source.sqlite_path, "INSERT INTO eggs VALUES (1, 2)")
    alter(
        source.sqlite_path,
        "INSERT INTO hens VALUES (1, NULL, NULL, 1), (2, 'null', '2026-02-02', 1)",
    )
    run("backup", tmp_path / "b", *on(source))
    assert run("restore", tmp_path / "b", *on(settings))[0] == 0
    with opened(settings):
        hens = db.session.execute(sa.text("SELECT notes::text, born FROM hens ORDER BY id")).all()
        assert hens == [(None, None), ("null", date(2026, 2, 2))]
    run("backup", tmp_path / "c", *on(settings))
    with closing(sqlite3.connect(tmp_path / "c")) as copy:
        assert copy.execute("SELECT notes FROM hens ORDER BY id").fetchall() == [(None,), ("null",)]


@needs_postgres
def test_a_move_that_fails_halfway_changes_nothing(file, settings, refusal, on):
    with opened(settings):
        build.person()
    alter(file, "UPDATE groups SET name = 'a' || char(0) || 'b'")
    assert "groups" in refusal("restore", file, "--force", *on(settings))
    assert groups(settings) == ["Backed up"]
    with opened(settings):
        build.person()
        assert build.count(Person) == 2
