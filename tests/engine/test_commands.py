import json
import os
import subprocess
import sys

import pytest

from question_bank import catalog
from trainer.cli import main


@pytest.fixture
def trainer(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main(list(arguments))
        return stopped.value.code, *capsys.readouterr()

    return run


def lines(output):
    return [json.loads(line) for line in output.splitlines()]


def test_packs_lists_all_five(trainer):
    _, output, _ = trainer("packs")
    assert [line.split()[:2] for line in output.splitlines()] == [
        ["apco", "57"],
        ["redcom", "48"],
        ["san-francisco", "15"],
        ["san-joaquin", "419"],
        ["tompkins", "112"],
    ]


def test_lookup_prints_each_row(trainer):
    assault, transfer = lines(trainer("lookup", "tompkins", "assault", "transfer")[1])
    assert (assault["priority_one"], assault["disciplines"]) == (True, ["law", "ems"])
    assert transfer["disciplines"] is None
    fall, bite = lines(trainer("lookup", "san-joaquin", "17-a-3g", "3A04")[1])
    assert (fall["code"], fall["ssjcfa"], fall["mke"]) == ("17A03G", "No response", "NRLS")
    assert (bite["level"], bite["lmfd"]) == ("BLS", None)


def test_generate_writes_the_documented_fields(trainer):
    options = ["--code", "welfare-check", "--count", "3", "--format", "jsonl"]
    questions = lines(trainer("generate", "tompkins", *options)[1])
    assert len(questions) == 3
    for question in questions:
        assert (question["pack"], question["task"]) == ("tompkins", "nature")
        assert question["key"]["code"][0] == question["code"] == "WELFARE CHECK"
        assert question["key"]["priority_one"] == [False]
        assert question["key"]["disciplines"] == [["law"], ["law", "ems"]]
        assert all(cue in question["prompt"] for cue in question["cues"])
        assert "300.116" in question["explanation"]


def test_a_determinant_without_its_suffix_means_all_of_its_rows(trainer):
    options = ["--code", "28C03", "--count", "20", "--seed", "1", "--format", "jsonl"]
    assert {q["code"] for q in lines(trainer("generate", "san-joaquin", *options)[1])} == {
        "28C03C",
        "28C03D",
    }


def test_a_seed_gives_the_same_output_in_any_process(trainer):
    arguments = ["generate", "san-joaquin", "--seed", "7", "--count", "200", "--difficulty", "easy"]
    other = subprocess.run(
        [sys.executable, "-m", "trainer", *arguments],
        env=os.environ | {"PYTHONHASHSEED": "1"},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert trainer(*arguments)[1] == other.stdout
    assert trainer(*arguments, "--seed", "8")[1] != other.stdout


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["lookup", "nowhere", "MED"], "unknown pack 'nowhere'"),
        (["lookup", "redcom", "MED", "STRUCK"], "unknown code 'STRUCK'; nearest: STRUC"),
        (["generate", "redcom", "--task", "status"], "has no task 'status'"),
        (["generate", "redcom", "--count", "0"], "--count"),
        (["generate", "redcom", "--difficulty", "brutal"], "brutal"),
        (["generate", "tompkins", "--code", "TECH RESCUE"], "cannot be asked"),
        (["generate", "san-francisco", "--code", "GOA"], "retired"),
        (["audit", "nowhere"], "unknown pack"),
    ],
)
def test_a_mistake_gets_one_line(trainer, arguments, says):
    status, output, error = trainer(*arguments)
    assert status != 0
    assert not output
    assert says in error
    assert error.count("\n") == 1


def test_a_malformed_pack_gets_one_line(trainer, tmp_path, monkeypatch):
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken" / "pack.yaml").write_text("id: [")
    monkeypatch.setattr(catalog, "PACKS", tmp_path)
    monkeypatch.setattr(catalog, "builtin_ids", lambda: ("broken",))
    status, _, error = trainer("packs")
    assert status == 1
    assert "broken/pack.yaml, line" in error
