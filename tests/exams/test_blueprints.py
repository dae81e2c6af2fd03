"""Writing an exam, filling it, and printing it."""

import io
from collections import Counter

import pytest
from pypdf import PdfReader
from sqlalchemy import select

from question_bank.catalog import builtin_pack
from scenarios.generator import generator_for
from tests.support import build, exams
from trainer.audit.models import AuditEntry
from trainer.db import db
from trainer.exams import drawing, paper
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.models import Exam, PaperForm

EVERY_PACK = [Part(pack=pack, easy=2, medium=2, hard=1) for pack in build.PACKS]


def questions(clock, seed, *parts):
    return [each.question for each in drawing.draw(Blueprint(parts=parts), seed, clock.now)]


def test_attempts_get_fresh_calls_in_the_same_composition(app, clock):
    one, other = (questions(clock, seed, *EVERY_PACK) for seed in "ab")
    first, second = (Counter((q.pack, q.task, q.difficulty) for q in qs) for qs in (one, other))
    assert first == second and first.total() == 25
    assert not {q.prompt for q in one} & {q.prompt for q in other}


def test_no_code_is_repeated_until_all_have_come_up(app, clock):
    codes = generator_for(builtin_pack("apco")).codes("status")
    parts = [Part(pack="apco", medium=len(codes) - 2), Part(pack="apco", hard=len(codes))]
    drawn = [q.key.code for q in questions(clock, "a", *parts)]
    assert sorted(drawn[: len(codes)]) == sorted(codes)
    assert max(Counter(drawn).values()) == 2


@pytest.mark.parametrize(
    ("parts", "reason"),
    [
        ([], "at least one part"),
        ([Part(pack="nowhere", easy=1)], "no pack"),
        ([Part(pack="apco", easy=1), Part(pack="redcom")], "Part 2: Give it at least one"),
        ([Part(pack="apco", task="nature", easy=1)], "no nature questions"),
        ([Part(pack="redcom", topics=["Knitting"], easy=1)], "Knitting"),
        ([Part(pack="redcom", delivery="telegram", easy=1)], "telegram"),
        ([Part(pack="apco", easy=999)], "covers only"),
        ([Part(pack="san-joaquin", easy=201)], "The most is 200"),
    ],
)
def test_a_blueprint_that_cannot_be_filled_is_refused_with_the_reason(app, clock, parts, reason):
    with pytest.raises(drawing.Unfillable, match=reason):
        drawing.check(Blueprint(parts=parts), clock.now)


def test_a_supervisor_builds_an_exam_part_by_part(world, client_as):
    supervisor, topic = client_as(world.supervisor), builtin_pack("san-joaquin").topics[0]
    page = supervisor.submit("/exams/new", "Add a part", title="Final", new_pack="san-joaquin")
    page = supervisor.submit(page, "Remove part 1")
    values = {"parts-1-task": "response", "parts-1-topics": [topic], "parts-1-hard": "190"}
    page = supervisor.submit(page, "Save", attempts="", critical_allowed="0", **values)
    assert "It covers only" in page.words and not build.count(Exam)
    page = supervisor.submit(page, "Save", pass_mark="101", **{"parts-0-hard": "2"})
    assert "from 1 to 100" in page.words
    for _ in range(2):
        saved = supervisor.submit(page, "Save", pass_mark="90", closed_book=False)
    assert "11 of 12 correct (90%)" in saved.words
    part = Part(pack="san-joaquin", task="response", topics=[topic], medium=10, hard=2)
    assert db.session.scalars(select(Exam)).one().blueprint == Blueprint(
        parts=[part], pass_mark=90, attempts=None, critical_allowed=0, closed_book=False
    )


def test_an_edit_is_logged_and_saving_unchanged_is_no_edit(world, client_as):
    exam, supervisor = exams.exam(world.supervisor, parts=EVERY_PACK), client_as(world.supervisor)
    supervisor.submit(f"/exams/{exam.id}/edit", "Save")
    supervisor.submit(f"/exams/{exam.id}/edit", "Save", pass_mark="70")
    logged = db.session.scalars(select(AuditEntry.detail).filter_by(action="exam.edited")).all()
    assert logged == ["Revision 2. Pass mark: 80 → 70"]
    added = db.session.scalar(select(AuditEntry.detail).filter_by(action="exam.added"))
    assert "Closed book: yes; Review: After each attempt" in added


def test_another_supervisor_changes_a_copy_and_an_archived_exam_is_not_offered(world, client_as):
    exam, outsider = exams.exam(world.supervisor, "Fire"), client_as(world.outsider)
    outsider.submit(outsider.submit(f"/exams/{exam.id}", "Copy"), "Save", title="Nights")
    client_as(world.supervisor).submit(f"/exams/{exam.id}", "Archive")
    offered = outsider.get("/assignments/new").words
    assert "Exam: Nights" in offered and "Exam: Fire" not in offered


def test_a_preview_shows_keys_and_records_nothing(world, client_as):
    exam = exams.exam(parts=EVERY_PACK)
    assert client_as(world.supervisor).get(f"/exams/{exam.id}/preview").words.count("Key: ") == 25
    assert not build.count(exams.AskedQuestion)


def test_a_paper_form_has_a_separate_key_that_outlives_edits(world, client_as):
    exam, supervisor = exams.exam(world.supervisor, parts=EVERY_PACK), client_as(world.supervisor)
    for _ in range(2):
        supervisor.post(f"/exams/{exam.id}/paper")
    form = db.session.scalars(select(PaperForm)).one()
    supervisor.submit(f"/exams/{exam.id}/edit", "Save", title="Changed", **{"parts-0-easy": "9"})

    def text(sheet):
        pdf = PdfReader(io.BytesIO(supervisor.get(f"/exams/paper/{form.id}/{sheet}.pdf").data))
        return "".join("".join(page.extract_text().split()) for page in pdf.pages)

    printed, key = text("form"), text("key")
    for _, question in paper.questions_on(form):
        reason = "".join(question.key.explanation.split())
        assert reason in key and reason not in printed
        assert "".join(question.call.lines[0].text.split()) in printed
    assert key.count("Choice") == 10 and "Changed" not in key


def test_no_fixed_answer_pays_on_a_long_response_plan_exam(app, clock):
    part = Part(pack="san-joaquin", task="response", medium=200)
    drawn = [q for seed in "abc" for q in questions(clock, seed, part)]
    responses = Counter(tuple(values[0] for values in q.key.values.values()) for q in drawn)
    assert max(responses.values()) / len(drawn) < 0.35
