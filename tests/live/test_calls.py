"""Taking live calls over HTTP."""

import pytest
from flask import url_for
from markupsafe import escape

from question_bank.catalog import builtin_pack
from scenarios.calls import CALL_TAKER
from tests.support import build, courses, exams, live, packs
from tests.support.client import Client
from trainer.courses import changes as course_changes
from trainer.courses import learning
from trainer.courses.sources import WARM_UP
from trainer.current import agency
from trainer.db import db, writing
from trainer.exams import attempts, scoring
from trainer.exams.blueprint import Part
from trainer.live.models import CallEvent, CallMeasure
from trainer.practice.runs import open_question
from trainer.records.models import AskedQuestion, Result
from trainer.refreshers.runs import start_or_resume

JSON = {"Accept": "application/json"}


class Console:
    def __init__(self, client, asked, url=None):
        self.client, self.asked, self.script = client, asked, asked.question.live
        self.url = url or f"/runs/{asked.run_id}/1"

    def move(self, to, data=None, n=0):
        return self.client.post(f"/live/{self.asked.id}?to={to}&n={n}", data, headers=JSON)

    def take(self, **changes):
        """Up to and including the first entry."""
        self.move("pickup")
        for need in self.script.needs:
            assert self.move("ask", {"ask": need.ask}).status_code == 200
        return self.move("enter", live.entry(self.asked, first=True, **changes))

    def finish(self, form=None, **changes):
        return self.client.post(self.url, form or live.entry(self.asked, **changes))

    @property
    def result(self):
        return db.session.get(Result, self.asked.id)


@pytest.fixture
def console(world, client_as):
    def ringing(*arguments, **options):
        return Console(client_as(world.trainee), live.asked(world.trainee, *arguments, **options))

    return ringing


def plain(question):
    """No update, a house number, and a deciding fact that must be asked for."""
    script = question.live
    held = any(set(need.facts) & set(script.deciding) for need in script.needs)
    hidden = not any({"address", "phone", "name"} & set(line.tells) for line in script.opening)
    return not script.news and script.name and script.place.number and held and hidden


def recodes(question):
    return question.live.first_key.code != question.key.code


@pytest.mark.parametrize("pack", ["tompkins", "redcom", "san-joaquin"])
def test_a_well_taken_call_is_correct_in_every_kind_of_pack(console, pack):
    call = console(pack)
    call.take()
    assert "Correct" in call.finish().words
    assert call.result.correct and not call.result.guessed
    assert (call.result.delivery, call.result.code) == ("live", call.asked.question.key.code)


def test_practice_offers_live_calls_and_they_work_without_scripts(world, client_as):
    client = client_as(world.trainee)
    page = client.submit("/practice/redcom", "Start", delivery="live")
    assert "A call is ringing" in page.words
    client.submit(page, "Answer")
    client.submit(page.path, "Ask", words="who am I speaking with")
    assert "who am I speaking with" in client.get(page.path).words


def test_nothing_reaches_the_browser_before_it_is_said(console):
    call = console("redcom", "STRU-CHIMNEY", where=lambda q: q.live.news)
    script = call.script
    assert escape(script.opening[0].text) not in call.client.get(call.url).text
    sent = call.move("pickup").json["rows"] + call.client.get(call.url).text
    assert escape(script.opening[0].text) in sent
    held = [line for need in script.needs for line in script.exchanges[need.ask]]
    secrets = [line.text for line in (*held, *script.news.lines) if line.who != CALL_TAKER]
    for secret in (*secrets, script.phone, script.name, "STRU-CHIMNEY", call.asked.question.seed):
        assert escape(secret) not in sent
    assert "<mark>" not in sent + call.take().json["rows"]


def test_the_page_is_the_same_whether_or_not_an_update_is_coming(console):
    def shape(where):
        call = console("redcom", "STRU-CHIMNEY", where=where)
        state = call.move("pickup").json
        page = call.client.get(call.url)
        buttons = [button.label for form in page.document.forms for button in form.buttons]
        return buttons, sorted(state), state["phase"], call.finish().status_code

    assert shape(lambda q: q.live.news) == shape(lambda q: not q.live.news)


def test_a_reload_resumes_the_call_on_any_server(console, world, second_app):
    call = console("redcom", "VEHFUL", where=plain)
    call.move("pickup")
    call.move("ask", {"words": "whats a good callback"})
    page = Client(second_app).sign_in(world.trainee).get(call.url)
    assert call.script.phone in page.words and "A call is ringing" not in page.words


@pytest.mark.parametrize("words", ["", "zzxq vvk", "why " * 3000, "\x00<script>"])
def test_nonsense_gets_a_plain_reply_and_loses_nothing(console, words):
    call = console()
    call.move("pickup")
    reply = call.move("ask", {"words": words})
    assert reply.status_code in (400, 422) and reply.json["error"].endswith(".")
    assert build.count(CallEvent) == 1
    assert call.move("ask", {"words": "address"}).status_code == 200


def test_unclear_text_is_not_guessed_at(console):
    call = console("san-joaquin")
    call.move("pickup")
    reply = call.move("ask", {"words": "is he awake and breathing"})
    assert {"awake", "breathing"} <= set(reply.json["nearest"])
    assert build.count(CallEvent) == 1


def test_a_right_code_without_the_deciding_fact_is_a_guess(console):
    call = console("redcom", "VEHFUL", where=plain)
    call.move("pickup")
    call.move("enter", live.entry(call.asked))
    words = call.finish().words
    assert call.result.correct and call.result.guessed
    assert "Right, but a guess" in words and "Not asked" in words
    assert all(need.label in words for need in call.script.needs if need.ask == "address")


def test_a_wrong_house_number_is_critical_and_a_wrong_name_is_not(console):
    call = console("redcom", "VEHFUL", where=plain)
    wrong = f"1{call.script.place.written}"
    call.take(call_address=wrong)
    assert "the house number was wrong" in call.finish(call_address=wrong).words
    assert call.result.critical and not call.result.correct

    call = console("redcom", "VEHFUL", where=plain)
    call.take()
    assert "Right code, wrong details" in call.finish(caller_name="Nobody Atall").words
    assert not call.result.critical and not call.result.correct


@pytest.mark.parametrize(
    ("first", "last", "correct"), [(True, True, True), (True, False, False), (False, True, False)]
)
def test_the_first_entry_and_the_recode_are_both_marked(console, first, last, correct):
    call = console("redcom", "STRU-CHIMNEY", where=recodes)
    call.move("pickup")
    state = call.move("enter", live.entry(call.asked, first=first)).json
    assert escape(call.script.news.lines[0].text) in state["rows"]
    assert "It changed the code" in call.finish(live.entry(call.asked, first=not last)).words
    assert call.result.correct == correct


def test_an_update_that_changes_nothing_is_rightly_left(console):
    call = console(where=lambda q: q.live.news and not recodes(q))
    call.take()
    assert "did not change the code" in call.finish().words
    assert call.result.correct


def test_repeated_moves_change_nothing_and_none_is_taken_after_the_answer(console):
    call = console("redcom", "VEHFUL", where=plain)
    assert call.move("ask", {"ask": "address"}).status_code == 400
    call.take()
    before = build.count(CallEvent)
    call.move("pickup")
    call.move("enter", live.entry(call.asked, code="STRUC"))
    call.finish()
    assert call.move("ask", {"ask": "name"}).status_code == 409
    assert call.result.correct and build.count(CallEvent) == before


def test_times_are_set_against_the_target_in_force_at_the_time(console, world, client_as, clock):
    admin = client_as(world.admin)
    assert "from 10 to 600" in admin.submit("/live/target", "Save", seconds="0").words
    admin.submit("/live/target", "Save", seconds="45")
    call = console("redcom", "VEHFUL", where=plain)
    clock.advance(minutes=5)
    call.move("pickup")
    clock.advance(seconds=12)
    call.move("ask", {"ask": "address"})
    clock.advance(seconds=40)
    call.take()
    call.finish()
    admin.submit("/live/target", "Save", seconds="90")
    words = call.client.get(call.url).words
    assert "0:12 Within the target of 0:45" in words and "0:52 Missed the target of 0:45" in words


@pytest.mark.parametrize(
    ("asks", "changes", "entry"),
    [
        (["address", "phone", "name"], {}, (3, 3)),
        (["address", "phone", "name"], {"callback_number": "1"}, (2, 3)),
        (["address"], {}, (1, 1)),
        (["address"], {"callback_number": "", "caller_name": ""}, (1, 1)),
    ],
)
def test_data_entry_counts_only_what_was_heard(console, asks, changes, entry):
    call = console("redcom", "VEHFUL", where=plain)
    call.move("pickup")
    for ask in asks:
        call.move("ask", {"ask": ask})
    call.move("enter", live.entry(call.asked, **changes))
    words = call.finish(**changes).words
    measure = db.session.get_one(CallMeasure, call.asked.id)
    assert (measure.fields_right, measure.fields_needed) == entry
    assert ("What's your name? Required" in words) == ("name" not in asks)


def test_plain_recall_is_never_put_as_a_ringing_call(world, client_as):
    packs.published(world.admin, packs.imported())
    client = client_as(world.trainee)
    page = client.submit("/practice/pine-county", "Start", delivery="live", difficulty="medium")
    assert "Plain recall" in page.words and "A call is ringing" not in page.words
    asked = db.session.get_one(AskedQuestion, 1)
    assert client.post(f"/live/{asked.id}?to=pickup").status_code == 404
    assert "Correct" in client.post(page.path, exams.fields(asked)).words


def take_in_run(client, run, position, now):
    call = Console(client, open_question(run, position, now), f"/runs/{run.id}/{position}")
    call.take()
    call.finish()
    return call.result.delivery, call.result.correct


def test_a_refresher_can_hold_a_live_call(world, client_as, clock):
    pack = builtin_pack("redcom")
    run = start_or_resume(world.trainee, clock.now, length=1, pack=pack, live_calls=1)
    assert take_in_run(client_as(world.trainee), run, 1, clock.now) == ("live", True)


def test_a_course_module_can_be_live_after_its_warm_up(world, client_as, clock):
    course = courses.short(world.supervisor)
    module = course.modules[0].model_copy(update={"delivery": "live"})
    course_changes.save_module(world.supervisor, course, module, clock.now)
    courses.assignment(world.supervisor, world.trainee, course)
    run = learning.practice(world.trainee, course, module, clock.now)
    for _ in range(WARM_UP):
        courses.answer_next(run)
    assert take_in_run(client_as(world.trainee), run, WARM_UP + 1, clock.now) == ("live", True)


@pytest.fixture
def exam_call(world, client_as):
    attempt = exams.attempt(world.trainee, parts=[Part(pack="redcom", medium=2, delivery="live")])
    first = exams.questions(attempt)[0]
    return attempt, Console(client_as(world.trainee), first, f"/attempts/{attempt.id}/1")


def test_an_exam_call_shows_no_grade_until_the_end(exam_call, world, client_as, clock):
    attempt, call = exam_call
    assert call.finish().status_code == 422
    call.take()
    call.finish()
    assert call.result is None
    assert call.asked.question.key.because not in call.client.get(call.url).words
    scoring.finish(attempt, clock.now)
    assert (attempt.correct, attempt.counted, build.count(CallMeasure)) == (1, 2, 1)
    blank = exams.questions(attempt)[1]
    with call.client.application.test_request_context():
        review = url_for("progress.review", question_id=blank.id)
    assert "never picked up" in client_as(world.supervisor).get(review).words


def test_a_pause_stops_the_call_and_its_clock_and_the_deadline_ends_it(exam_call, world, clock):
    attempt, call = exam_call
    call.move("pickup")
    clock.advance(seconds=10)
    attempts.pause(world.supervisor, attempt, "A real emergency", clock.now)
    assert call.move("ask", {"ask": "name"}).status_code == 409
    clock.advance(minutes=50)
    attempts.resume(world.supervisor, attempt, clock.now)
    clock.advance(seconds=5)
    assert call.move("ask", {"ask": "name"}).json["seconds"] == 15
    clock.now = attempt.deadline
    assert call.move("ask", {"ask": "phone"}).status_code == 409


def work_the_channel(run, wrong_unit_at=None):
    run.move("pickup")
    for number, transmission in enumerate(run.script.transmissions):
        form = live.status(transmission)
        if number == wrong_unit_at:
            form["unit"] = [next(unit for unit in run.script.units if unit != transmission.unit)]
        for _double_click in range(2):
            state = run.move("enter", form, number).json
    return state


def test_a_radio_run_keeps_a_board_and_ends_in_the_disposition(console):
    run = console("apco", "OnScene")
    assert run.finish({"disposition": "NON"}).status_code == 422
    state = work_the_channel(run)
    assert run.script.transmissions[-1].key.code in state["board"]
    assert escape(run.script.closeout.lines[0].text) in state["rows"]
    assert "is not a code" in run.finish({"disposition": "zzz"}).words
    run.finish(live.closeout(run.script))
    assert run.result.correct and run.result.code == "OnScene"


def test_a_status_on_the_wrong_unit_is_wrong_and_no_disposition_pack_means_no_closeout(console):
    with writing():
        agency().packs = ["apco"]
    run = console("apco", "Station")
    assert run.script.closeout is None
    work_the_channel(run, wrong_unit_at=1)
    count = len(run.script.transmissions)
    assert f"{count - 1} of {count} right" in run.finish({"logged": "all"}).words
    assert not run.result.correct
