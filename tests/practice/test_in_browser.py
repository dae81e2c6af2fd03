from playwright.sync_api import expect

from question_bank.answers import best_answer
from tests.support import build, records
from tests.support.browser import assert_accessible
from trainer.db import db
from trainer.records.models import AskedQuestion, FinalAnswer


def test_a_trainee_signs_in_practices_by_keyboard_and_sees_progress(world, page):
    page.goto("/")
    page.get_by_label("Username").fill(world.trainee.username)
    page.get_by_label("Password").fill(build.PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_role("navigation").get_by_role("link", name="Practice").click()
    page.get_by_role("link", name="Practice REDCOM").click()
    page.get_by_label("Medium").check()
    page.get_by_role("button", name="Start").click()

    expect(page.get_by_role("combobox")).to_be_focused()
    key = db.session.get_one(AskedQuestion, 1).question.key
    page.keyboard.type("zzzz")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("is not a code")
    page.keyboard.type(key.code.lower())
    expect(page.get_by_role("option").first).to_contain_text(key.code)
    assert_accessible(page)
    page.keyboard.press("Enter")

    expect(page.get_by_role("heading", name="Correct")).to_be_visible()
    expect(page.get_by_text(key.because)).to_be_visible()
    assert_accessible(page)
    page.keyboard.press("Enter")
    expect(page.get_by_text("Question 2")).to_be_visible()
    page.get_by_role("link", name="My progress").click()
    expect(page.get_by_role("row", name="REDCOM")).to_contain_text("100%")


def test_digits_fill_every_field_and_the_console_does_not_scroll(world, page_as):
    asked = records.asked(
        world.trainee, "san-joaquin", "1D01", task="determinant", difficulty="easy"
    )
    choice = records.entered(asked, best_answer(asked.question.key))["choice"]
    page = page_as(world.trainee)
    page.goto(f"/runs/{asked.run_id}/1")
    expect(page.get_by_role("radio").first).to_be_focused()
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")
    page.keyboard.type(f"{choice}111")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Correct")).to_be_visible()


def test_a_dropped_network_keeps_the_entry_for_another_try(world, page_as):
    asked = records.asked(world.trainee, "redcom", "VEHFUL")
    page = page_as(world.trainee)
    page.goto(f"/runs/{asked.run_id}/1")
    page.get_by_role("combobox").fill("vehful")
    page.context.set_offline(True)
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("not saved yet")
    expect(page.get_by_role("combobox")).to_have_value("VEHFUL")
    assert build.count(FinalAnswer) == 0
    page.context.set_offline(False)
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Correct")).to_be_visible()
