"""Read a pack's files and its policy without the pack loader, as an independent check.

A test module names its pack in PACK and its policy's file in POLICY.
"""

import csv
import re
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
PACKS = ROOT / "question_bank" / "packs"
POLICIES = ROOT.parent / "shared" / "sources"


def six_word_runs(text):
    words = re.findall(r"[a-z0-9]+(?:\.[0-9]+)*", re.sub("['’]", "", text.lower()))
    return {" ".join(words[start : start + 6]) for start in range(len(words) - 5)}


@pytest.fixture
def table(request):
    with (PACKS / request.module.PACK / "table.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture
def notes(request):
    return yaml.safe_load((PACKS / request.module.PACK / "notes.yaml").read_text(encoding="utf-8"))


@pytest.fixture
def policy(request):
    path = POLICIES / request.module.POLICY
    if not path.exists():
        pytest.skip("the policy's text is not distributed with the project")
    return path.read_text(encoding="utf-8")


@pytest.fixture
def copied_wording(table, notes, policy):
    """Every run of six words that the pack's prose shares with the policy."""
    prose = [row[column] for row in table for column in ("criterion", "unasked", "note")]
    return set().union(*map(six_word_runs, prose + notes)) & six_word_runs(policy)


@pytest.fixture
def askable(table):
    return [row["code"] for row in table if not row["unasked"]]


@pytest.fixture
def table_faults(table):
    """What would make the table ambiguous to grade or awkward to teach."""
    faults = []
    spellings = [row["code"].upper() for row in table]
    spellings += [alias.upper() for row in table for alias in row["aliases"].split("|") if alias]
    faults += [f"{name} names two rows" for name in spellings if spellings.count(name) > 1]
    for row in table:
        if not 2 <= len(row["label"].split()) <= 5:
            faults.append(f"{row['code']} needs a label of two to five words")
        if not (row["criterion"] and row["section"]):
            faults.append(f"{row['code']} needs a criterion and a section")
    asked_topics = [row["topic"] for row in table if not row["unasked"]]
    for topic in {row["topic"] for row in table}:
        if not 3 <= asked_topics.count(topic) <= 18:
            faults.append(f"{topic} needs 3 to 18 askable codes")
    return faults
