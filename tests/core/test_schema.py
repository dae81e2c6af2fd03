import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import exc, inspect, text

from tests.support import build
from tests.support.database import new_settings
from trainer import audit
from trainer.app import create_app, opened
from trainer.db import Base, db, writing
from trainer.errors import UserError
from trainer.installation.schema import migrations_folder, revisions
from trainer.settings import Settings


def test_models_and_migrations_agree(app):
    context = MigrationContext.configure(db.session.connection())
    assert compare_metadata(context, Base.metadata) == []


def test_revisions_are_numbered_in_one_line():
    scripts = ScriptDirectory(str(migrations_folder()))
    chain = [script.revision for script in scripts.walk_revisions()][::-1]
    assert len(scripts.get_heads()) == 1
    assert chain == revisions() == [f"{number:04}" for number in range(1, len(chain) + 1)]


@pytest.mark.parametrize(
    "statement", ["UPDATE audit_entries SET detail = ''", "DELETE FROM audit_entries"]
)
def test_an_append_only_table_refuses_changes(app, clock, statement):
    audit.record(None, "thing.done", "A thing", "as it was", clock.now)
    with pytest.raises(exc.IntegrityError, match="append-only"), writing():
        db.session.execute(text(statement))


def test_a_newer_database_is_refused(tmp_path):
    with new_settings(tmp_path) as settings:
        with opened(settings), writing():
            db.session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
        with pytest.raises(UserError, match="newer"):
            create_app(settings)


def test_an_sqlite_upgrade_takes_a_backup_first(tmp_path, next_release):
    with opened(Settings(tmp_path)):
        build.group("Before")
    next_release("UPDATE groups SET name = 'After'")
    with opened(Settings(tmp_path)):
        assert db.session.scalar(text("SELECT name FROM groups")) == "After"
        assert db.session.scalar(text("PRAGMA foreign_keys")) == 1
    (backup,) = tmp_path.glob("before-upgrade-*.sqlite3")
    with closing(sqlite3.connect(backup)) as old:
        assert old.execute("SELECT name FROM groups").fetchall() == [("Before",)]


def test_an_upgrade_that_fails_changes_nothing(tmp_path, next_release, monkeypatch):
    with new_settings(tmp_path) as settings:
        with opened(settings):
            pass
        next_release("CREATE TABLE half_done (id INTEGER)", "SELECT * FROM no_such_table")
        with pytest.raises(UserError, match="no_such_table"):
            create_app(settings)
        monkeypatch.undo()
        with opened(settings):
            assert not inspect(db.engine).has_table("half_done")
