"""Saves what later releases must keep: a small database, a pack file, and the library's names.

python -m tests.release.make_fixture

Run it once for each release, and commit the files. Never remake an earlier release's.
"""

import lzma
import tempfile
import tomllib
from pathlib import Path

from question_bank.exchange import export_pack
from question_bank.facts import vocabulary
from scenarios.authoring import building
from scenarios.library import builtin_library
from tests.support import build, exams, packs, records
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


def names():
    """What an agency's stored rules may refer to."""
    facts = vocabulary().facts.items()
    return {
        *(f"situation={name}" for name in builtin_library().situations),
        *(
            f"{name}={'N' if fact.number else value}"
            for name, fact in facts
            for value in fact.values
        ),
    }


if __name__ == "__main__":
    project = (Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8")
    version = tomllib.loads(project)["project"]["version"]
    FIXTURES.mkdir(exist_ok=True)
    make(FIXTURES / f"{version}.sqlite3.xz")
    pack = building.build(packs.accepted(packs.imported()), builtin_library(), rivals=[])
    (FIXTURES / f"{version}.pack.json").write_bytes(export_pack(pack))
    (FIXTURES / f"{version}.names.txt").write_text("\n".join(sorted(names())) + "\n", "utf-8")
    print(f"Wrote the fixtures of {version} in {FIXTURES}")
