"""A small pack and library, to break on purpose."""

import shutil

from question_bank.catalog import load_pack
from scenarios.generator import Generator
from scenarios.library import CONTENT, load_library

FILES = {
    "pack/pack.yaml": "{id: sample, name: Sample, kind: nature, policy: Order 1, version: '1'}",
    "pack/table.csv": (
        "code,label,criterion\n"
        "HURT,Hurt,A person has been harmed in some way or other\n"
        "FINE,Fine,Nobody came to harm\n"
    ),
    "pack/rules/all.yaml": """
groups:
  - scope: {incident: medical}
    rules:
      - {when: {injured: true}, code: HURT}
      - {when: {injured: false}, code: FINE}
contrasts: [[HURT, FINE]]
""",
    "library/calls.yaml": """
situations:
  - id: tumble
    title: A tumble
    speakers: [relative]
    facts: {incident: medical, injured: [true, false]}
    opening: {tells: [incident], say: ["{Person} [[took a tumble]]."]}
    details:
      - by: injured
        say:
          true: ["[[{His} wrist is swelling]]."]
          false: ["[[Not a scratch]]."]
""",
}


def write(folder, old="", new=""):
    assert any(old in text for text in FILES.values())
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text.replace(old, new) if old else text, encoding="utf-8")
    shutil.copytree(CONTENT / "shared", folder / "library" / "shared")


def generator(folder, old="", new=""):
    write(folder, old, new)
    return Generator(load_pack(folder / "pack"), load_library(folder / "library"))
