"""A database or pack file made by any release opens whole in this one."""

import lzma
import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import select, text

from question_bank.exchange import import_pack
from question_bank.pack import Pack
from scenarios.generator import generator_for
from tests.release.make_fixture import FIXTURES, make, names
from tests.support.client import Client
from tests.support.database import every_row, new_settings
from trainer.app import opened
from trainer.db import db
from trainer.installation.restore import restore
from trainer.people.models import Person
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion, FinalAnswer, PackVersion

RELEASED = sorted(FIXTURES.glob("*.sqlite3.xz"))


@pytest.mark.parametrize("fixture", RELEASED, ids=lambda path: path.name)
def test_a_released_database_opens_whole(fixture, tmp_path, clock):
    assert_opens_whole(fixture, tmp_path, clock)


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("*.pack.json")), ids=lambda path: path.name)
def test_a_released_pack_file_imports_and_its_rules_still_find_calls(path):
    pack = import_pack(path.read_bytes())
    generator = generator_for(pack)
    called = generator.askable["nature"].keys() - generator.recalled
    assert {rule.code for rule in pack.rules} == called != set()


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("*.names.txt")), ids=lambda path: path.name)
def test_no_released_situation_fact_or_value_is_gone(path):
    assert set(path.read_text(encoding="utf-8").splitlines()) - names() == set()


def test_the_next_fixture_can_be_made_and_opened(tmp_path, clock):
    make(tmp_path / "next.xz")
    assert_opens_whole(tmp_path / "next.xz", tmp_path, clock)


def assert_opens_whole(fixture, folder, clock):
    """SQLite upgrades the file where it lies, and PostgreSQL has it restored."""
    with new_settings(folder) as settings:
        file = settings.sqlite_path or folder / "backup"
        file.write_bytes(lzma.decompress(fixture.read_bytes()))
        with closing(sqlite3.connect(file)) as old:
            tables = old.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
            counting = [f'SELECT count(*) FROM "{table}"' for (table,) in tables]
            counts = {query: old.execute(query).fetchone()[0] for query in counting}
        if settings.database_url:
            restore(settings, file, clock.now)
        with opened(settings) as app:
            assert {query: db.session.scalar(text(query)) for query in counts} == counts
            assert_documents_parse()
            clock.now = max(db.session.scalars(select(FinalAnswer.answered_at)))
            assert_pages_render(app)


def assert_documents_parse():
    assert every_row()["answers"]  # Reading a row parses its dates, JSON and blueprints.
    for version in db.session.scalars(select(PackVersion)):
        assert Pack.model_validate_json(version.document).entries
    for asked in db.session.scalars(select(AskedQuestion)):
        assert asked.question.key.code in stored_pack(asked.pack_digest).table
    grades = {answer.grade.correct for answer in db.session.scalars(select(FinalAnswer))}
    assert grades == {True, False}


def assert_pages_render(app):
    """Everything that each role's home page links to, and the first answers."""
    for username in ("tess.nguyen", "cal.brooks", "sam.ortiz", "ada.marsh"):
        person = db.session.scalars(select(Person).filter_by(username=username)).one()
        client = Client(app).sign_in(person)
        paths = {link.attributes.get("href", "") for link in client.get("/").document.links}
        if person.is_admin:
            urls = app.url_map.bind("localhost")
            first = select(FinalAnswer.question_id).order_by(FinalAnswer.question_id).limit(16)
            for question_id in db.session.scalars(first).all():
                paths.add(urls.build("progress.review", {"question_id": question_id}))
        assert len(paths) > 3
        for path in sorted(path for path in paths if path.startswith("/")):
            assert client.get(path).status_code == 200, f"{path} as {username}"
