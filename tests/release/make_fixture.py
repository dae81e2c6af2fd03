"""Saves a small database made by this release, which later releases must open whole.

python -m tests.release.make_fixture

Run it once for each release, and commit the file. Never remake an earlier release's.
"""

import lzma
import tempfile
import tomllib
from pathlib import Path

from tests.support import build, exams, records
from tests.support.samples import something_of_every_feature
from trainer.app import opened
from trainer.clock import now
from trainer.installation.backup import back_up
from trainer.records.answers import regrade
from trainer.settings import Settings

FIXTURES = Path(__file__).parent / "fixtures"


def fill():
    build.agency()
    world = build.world()
    for pack in build.PACKS:
        records.answered(world.trainee, pack)
    missed = records.answered(world.trainee, right=False)
    regrade(missed.id, "accepted", "The call could be read both ways.", world.supervisor, now())
    exams.finished(world.trainee, wrong=2)
    exams.certificate(world.classmate)
    something_of_every_feature(world)


def make(path):
    with tempfile.TemporaryDirectory() as name:
        settings = Settings(Path(name), password_method="pbkdf2:sha256:1")
        with opened(settings):
            fill()
        back_up(settings, settings.data_dir / "backup")
        path.write_bytes(lzma.compress((settings.data_dir / "backup").read_bytes()))


if __name__ == "__main__":
    project = (Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8")
    FIXTURES.mkdir(exist_ok=True)
    fixture = FIXTURES / f"{tomllib.loads(project)['project']['version']}.sqlite3.xz"
    make(fixture)
    print(f"Wrote {fixture} ({fixture.stat().st_size:,} bytes)")
