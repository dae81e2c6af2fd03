"""`trainer import`."""

import subprocess
import sys

import pytest

from trainer.cli import main
from trainer.packs import drafts


@pytest.fixture
def run(capfd, tmp_path):
    def run(text, *arguments):
        (file := tmp_path / "Pine County.csv").write_text(text)
        with pytest.raises(SystemExit) as stopped:
            main(["import", str(file), "--kind", "nature", *map(str, arguments)])
        return stopped.value.code, *capfd.readouterr()

    return run


def test_a_dry_run_prints_the_table_without_flask_or_an_installation(tmp_path):
    (file := tmp_path / "codes.csv").write_text("Code;Meaning\n007;Spy\n007;Spy\n11-7;Prowler\n")
    script = (
        "import sys; sys.modules.update(flask=None, sqlalchemy=None)\n"
        "from trainer.cli import main; main()"
    )
    arguments = ["import", file, "--kind", "nature", "--dry-run", "--data", tmp_path / "data"]
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], capture_output=True, text=True
    )
    assert (done.returncode, done.stdout) == (0, "code,description\n007,Spy\n11-7,Prowler\n")
    assert "Row 3" in done.stderr
    assert not (tmp_path / "data").exists()


def test_an_import_makes_a_draft_once(app, run, monkeypatch):
    settings = app.extensions["settings"]
    monkeypatch.setenv("TRAINER_DATABASE_URL", settings.database_url or "")
    text = "Code,Description\nAA,Apples\nBB,Bears\n"
    assert run(text, "--data", settings.data_dir)[0] == 0
    assert drafts.pack_of(drafts.find("pine-county")).table["BB"].label == "Bears"
    status, _, error = run(text, "--data", settings.data_dir)
    assert (status, "already a pack" in error) == (1, True)


@pytest.mark.parametrize(
    ("rows", "message"),
    [("FP,Foot\nFP,Warrant", "in the browser"), ("AA,Apples", "no installation")],
)
def test_a_failed_import_is_one_line_and_creates_nothing(run, tmp_path, rows, message):
    status, _, error = run(f"Code,Description\n{rows}\n", "--data", tmp_path / "data")
    assert (status, error.count("\n")) == (1, 1)
    assert message in error
    assert not (tmp_path / "data").exists()
