import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import exc, text

from tests.support.database import new_settings
from trainer import audit
from trainer.app import create_app, opened
from trainer.db import Base, db, writing
from trainer.errors import UserError
from trainer.installation.schema import alembic_config


def test_models_and_migrations_agree(app):
    context = MigrationContext.configure(db.session.connection())
    assert compare_metadata(context, Base.metadata) == []


def test_revisions_are_numbered_in_one_line():
    scripts = ScriptDirectory.from_config(alembic_config())
    revisions = [script.revision for script in scripts.walk_revisions()][::-1]
    assert len(scripts.get_heads()) == 1
    assert revisions == [f"{number:04}" for number in range(1, len(revisions) + 1)]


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
