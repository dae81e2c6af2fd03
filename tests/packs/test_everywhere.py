"""A published pack works wherever a built-in one does."""

import pytest

from scenarios.authoring import editing
from scenarios.authoring.scripts import read_script
from tests.support import exams, live, packs

STATUSES = "Code,Description\nENR,En route\nONS,On scene\nZZ,Zz top\nMEAL,Yy top\n"
SAID = "We're having {lunch} at [[Joe's]]."


def publish(admin, text=packs.TABLE + "ZZ,Zz top,3,Law\n", kind="nature"):
    pack = packs.accepted(packs.imported(text, kind))
    return packs.published(admin, editing.with_call(pack, read_script("MEAL", SAID)))


def test_an_exam_on_it_earns_a_certificate(world):
    pack = publish(world.admin)
    attempt = exams.finished(world.trainee, exams.exam(world.admin, pack=pack.id, count=5))
    assert {asked.question.key.code for asked in exams.questions(attempt)} == {
        entry.code for entry in pack.entries
    }
    assert attempt.passed


@pytest.mark.parametrize("code", ["CP", "MEAL"])
def test_library_and_written_calls_are_graded_as_live_calls(world, code):
    asked = live.answered(world.trainee, publish(world.admin).id, code)
    assert asked.answer.grade.correct


@pytest.mark.parametrize("code", ["ENR", "MEAL"])
def test_a_status_table_gives_radio_runs(world, code):
    asked = live.asked(world.trainee, publish(world.admin, STATUSES, "status").id, code)
    script = asked.question.live
    assert script.transmissions[script.featured].key.code == code


def test_plain_recall_stays_written_among_live_calls(world):
    asked = live.asked(world.trainee, publish(world.admin).id, "ZZ")
    assert (asked.delivery, asked.question.live) == ("written", None)
