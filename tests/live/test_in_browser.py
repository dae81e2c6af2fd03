from playwright.sync_api import expect

from tests.support import exams, live
from tests.support.browser import assert_accessible
from trainer.exams import scoring
from trainer.exams.blueprint import Part

FITS = "document.documentElement.scrollHeight <= innerHeight"
VOICES = """
window.spoken = [];
window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
speechSynthesis.getVoices = () => VOICE_LIST;
speechSynthesis.speak = (said) => { spoken.push([said.voice.name, said.text]); said.onend(); };
"""
REMOTE = "{name: 'remote', lang: 'en-US', localService: false}"
LOCAL = "{name: 'local', lang: 'en-US', localService: true}"


def type_line(page, text):
    page.keyboard.type(text)
    page.keyboard.press("Enter")


def pick_up(page, url):
    page.goto(url)
    expect(page.get_by_role("button", name="Answer")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_label("Ask the caller")).to_be_focused()


def fill_in(page, script):
    page.keyboard.press("F2")
    address = script.place.written.lower().replace(" street", " st") if script.place else "none"
    for text in (address, script.phone.replace("-", ""), script.name, script.first_key.code):
        type_line(page, text)
    expect(page.get_by_role("log")).to_contain_text("Call entered.")


def test_a_whole_call_is_taken_and_recoded_by_keyboard_alone(world, page_as):
    asked = live.asked(
        world.trainee, "redcom", "STRU-CHIMNEY", where=lambda q: q.key.code != "STRU-CHIMNEY"
    )
    script, page = asked.question.live, page_as(world.trainee)
    pick_up(page, f"/runs/{asked.run_id}/1")
    heard = page.get_by_role("log")
    type_line(page, "where u at")
    expect(heard).to_contain_text(script.place.number)
    type_line(page, "is it spreading")
    expect(heard).to_contain_text(script.exchanges["spreading"][1].text)
    type_line(page, "qqq zzz")
    expect(page.get_by_text("not like any question")).to_be_visible()
    expect(page.get_by_label("Ask the caller")).to_have_value("qqq zzz")
    page.keyboard.press("Control+a")
    page.keyboard.type("your na")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(heard).to_contain_text(script.name.split()[1], ignore_case=True)
    type_line(page, "cb number")
    expect(heard).to_contain_text(script.phone)
    page.keyboard.press("ArrowDown")
    assert page.evaluate(FITS)
    assert_accessible(page)
    page.keyboard.press("Escape")

    fill_in(page, script)
    expect(heard).to_contain_text(script.news.lines[0].text)
    page.reload()
    expect(page.get_by_label("Caller's name")).to_have_value(script.name)
    expect(page.get_by_label("Ask the caller")).to_be_focused()
    page.keyboard.press("F2")
    expect(page.get_by_label("Code", exact=True)).to_be_focused()
    type_line(page, asked.question.key.code)
    expect(page.get_by_role("heading", name="Correct")).to_be_visible()
    assert_accessible(page)


def test_the_longest_form_fits_the_screen_and_survives_a_reload(world, page_as):
    asked = live.asked(world.trainee, "san-joaquin", difficulty="easy")
    page = page_as(world.trainee)
    pick_up(page, f"/runs/{asked.run_id}/1")
    page.get_by_label("Address").fill("12 Oak St")
    page.reload()
    expect(page.get_by_label("Address")).to_have_value("12 Oak St")
    expect(page.get_by_role("button", name="Is the patient awake?")).to_be_attached()
    assert page.evaluate(FITS)


def listening(page_as, person, voices):
    asked = live.asked(person, "redcom", "STRU-CHIMNEY", where=lambda q: not q.live.typed)
    page = page_as(person)
    page.add_init_script(VOICES.replace("VOICE_LIST", voices))
    page.goto(f"/runs/{asked.run_id}/1")
    page.get_by_label("Listen").check()
    page.get_by_role("button", name="Answer").click()
    return page, page.get_by_text(asked.question.live.opening[0].text)


def test_a_call_is_spoken_only_by_a_local_voice_and_its_text_can_be_shown(world, page_as):
    page, opening = listening(page_as, world.trainee, f"[{REMOTE}, {LOCAL}]")
    expect(opening).to_be_attached()
    expect(opening).to_be_hidden()
    page.keyboard.press("F4")
    expect(page.locator(".heard")).to_have_count(2)
    page.get_by_label("Show text").check()
    expect(opening.first).to_be_visible()
    assert [voice for voice, _ in page.evaluate("spoken")] == ["local", "local"]


def test_without_a_local_voice_the_page_says_so_and_shows_the_text(world, page_as):
    page, opening = listening(page_as, world.trainee, f"[{REMOTE}]")
    expect(page.get_by_text("no on-device voice")).to_be_visible()
    expect(opening).to_be_visible()
    assert page.evaluate("spoken") == []


def test_an_exam_saves_a_call_as_soon_as_it_is_entered(world, page_as, clock):
    part = Part(pack="redcom", medium=1, delivery="live")
    attempt = exams.attempt(world.trainee, parts=[part])
    page, asked = page_as(world.trainee), exams.questions(attempt)[0]
    pick_up(page, f"/attempts/{attempt.id}/1")
    fill_in(page, asked.question.live)
    expect(page.get_by_text("Answer saved")).to_be_visible()
    assert page.evaluate(FITS)
    scoring.finish(attempt, clock.now)
    assert asked.answer.given["code"] == asked.question.live.first_key.code


def test_a_radio_run_is_logged_by_keyboard_alone(world, page_as):
    asked = live.asked(world.trainee, "apco", "Station")
    script, page = asked.question.live, page_as(world.trainee)
    page.goto(f"/runs/{asked.run_id}/1")
    expect(page.get_by_role("button", name="Take the channel")).to_be_focused()
    page.keyboard.press("Enter")
    for transmission in script.transmissions:
        expect(page.get_by_role("radio").first).to_be_focused()
        page.keyboard.type(str(script.units.index(transmission.unit) + 1))
        for code in transmission.key.codes[0].split(" + "):
            type_line(page, code)
    expect(page.get_by_label("Disposition")).to_be_focused()
    assert page.evaluate(FITS)
    assert_accessible(page)
    type_line(page, script.closeout.key.code)
    expect(page.get_by_role("heading", name="Correct")).to_be_visible()


def test_four_choices_are_promised_only_for_a_written_call(world, page_as):
    page = page_as(world.trainee)
    page.goto("/practice/redcom")
    expect(page.get_by_role("radio", name="pick from four")).to_be_checked()
    page.get_by_label("Live call").check()
    expect(page.get_by_role("radio", name="the questions are listed")).to_be_checked()
    expect(page.get_by_text("pick from four")).to_be_hidden()
