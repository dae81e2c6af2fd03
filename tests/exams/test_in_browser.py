from playwright.sync_api import expect

from tests.support import build, exams
from tests.support.browser import assert_accessible
from trainer.db import db
from trainer.exams import attempts, entries
from trainer.exams.models import Entry


def type_code(page, asked):
    expect(page.locator("[role=combobox]")).to_be_focused()
    page.keyboard.type(asked.question.key.codes[0])


def test_a_class_goes_from_a_new_exam_to_a_verified_certificate(world, page_as):
    build.agency(packs=["redcom"])
    supervisor = page_as(world.supervisor)
    supervisor.goto("/exams/new")
    supervisor.keyboard.type("Fire and EMS")
    for label, count in [("Easy", "0"), ("Medium", "3"), ("Hard", "0")]:
        supervisor.get_by_label(label, exact=True).fill(count)
    assert_accessible(supervisor)
    supervisor.keyboard.press("Enter")
    supervisor.get_by_role("link", name="Assign", exact=True).click()
    supervisor.get_by_label("Academy 12").check()
    supervisor.get_by_role("button", name="Assign").click()
    supervisor.get_by_text("Fire and EMS is assigned.").wait_for()

    page = page_as(world.trainee)
    page.goto("/")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Start the exam").click()
    page.get_by_text("Question 1 of 3").wait_for()
    first, second, third = exams.questions(attempts.open_attempt(world.trainee.id))
    page.get_by_label("Flag to come back").check()
    page.keyboard.press("PageDown")
    for asked in (second, third):
        page.get_by_text(f"Question {asked.position} of 3").wait_for()
        type_code(page, asked)
        page.keyboard.press("Enter")
    page.get_by_text("You have answered 2 of 3").wait_for()
    page.get_by_role("link", name="1: blank flagged").click()
    type_code(page, first)
    expect(page.locator("[data-save-state]")).to_have_text("Answer saved")
    assert_accessible(page)
    page.reload()
    expect(page.get_by_label("Code", exact=True)).to_have_value(first.question.key.codes[0])
    page.get_by_role("link", name="Check and hand in").click()
    page.get_by_role("button", name="Hand in").click()
    page.get_by_role("link", name="See the certificate").click()
    page.get_by_role("link", name="The public page").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("This certificate is valid")
    supervisor.reload()
    expect(supervisor.get_by_role("row", name="Tess Nguyen")).to_contain_text("100% on attempt 1")


def test_a_failed_save_says_so_keeps_the_entry_and_tries_again(world, page_as):
    attempt, page = exams.attempt(world.trainee), page_as(world.trainee)
    first = exams.questions(attempt)[0]
    page.goto(f"/attempts/{attempt.id}/1")
    page.locator("[role=combobox]").wait_for()
    page.context.set_offline(True)
    type_code(page, first)
    page.keyboard.press("PageDown")
    expect(page.locator("[data-save-failure]")).to_contain_text("Not saved yet")
    expect(page.get_by_label("Code", exact=True)).to_have_value(first.question.key.codes[0])
    assert not build.count(Entry)
    page.context.set_offline(False)
    expect(page.locator("[data-save-state]")).to_have_text("Answer saved", timeout=15_000)
    assert entries.sheet_of(attempt.id).answered == {1}


def test_the_countdown_follows_the_server_through_a_pause_to_the_end(world, page_as, clock):
    attempt, page = exams.attempt(world.trainee, minutes=10), page_as(world.trainee)
    page.goto(f"/attempts/{attempt.id}/1")

    def look_again():
        db.session.expire_all()
        page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")

    attempts.extend(world.supervisor, attempt, 60, "Took a call", clock.now)
    look_again()
    expect(page.get_by_role("timer")).to_contain_text("1:09:")
    attempts.pause(world.supervisor, attempt, "Another", clock.now)
    look_again()
    page.get_by_text("Your exam is paused").wait_for()
    attempts.resume(world.supervisor, attempt, clock.now)
    page.wait_for_load_state()
    look_again()
    page.get_by_text("Question 1 of 5").wait_for()
    build.agency(idle_minutes=120)
    clock.advance(minutes=70)
    page.wait_for_load_state()
    look_again()
    page.get_by_text("time ran out").wait_for()
