import shutil

import pytest

from tests.support.database import new_settings
from trainer.cli import main
from trainer.installation.schema import migrations_folder, revisions


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("TRAINER_DATABASE_URL", "TRAINER_PUBLIC_URL", "TRAINER_TRUSTED_PROXIES"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def settings(tmp_path):
    """For an installation of the test's own, which has no tables yet."""
    with new_settings(tmp_path / "data") as settings:
        yield settings


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return stopped.value.code, *capsys.readouterr()

    return run


@pytest.fixture
def refusal(run):
    def refusal(*arguments):
        status, _, error = run(*arguments)
        assert status != 0
        assert error.count("\n") == 1
        return error

    return refusal


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """Adds a revision whose `upgrade` runs these statements."""

    def add(*statements):
        head = revisions()[-1]
        folder = shutil.copytree(migrations_folder(), tmp_path / "next")
        (folder / "versions" / "next.py").write_text(
            f"from alembic import op\nrevision, down_revision = 'next', {head!r}\n"
            f"def upgrade():\n    for statement in {statements!r}: op.execute(statement)\n"
        )
        monkeypatch.setattr("trainer.installation.schema.migrations_folder", lambda: folder)

    return add
