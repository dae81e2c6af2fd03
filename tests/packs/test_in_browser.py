"""From an uploaded spreadsheet to a graded question, in Chromium."""

from sqlalchemy import select

from tests.support import packs
from tests.support.browser import assert_accessible
from trainer.db import db
from trainer.records.models import AskedQuestion


def press(page, key):
    page.wait_for_load_state()
    with page.expect_navigation():
        page.keyboard.press(key)


def test_a_spreadsheet_becomes_a_graded_question(world, page_as, tmp_path):
    file = tmp_path / "codes.csv"
    file.write_text(f"Our codes\n\n{packs.TABLE}CP2,CHEST PAIN,1,EMS\n", encoding="utf-16")
    page = page_as(world.admin)
    page.goto("/packs/import")
    page.get_by_label("Name of the pack").fill("Pine County")
    page.get_by_label("Spreadsheet").set_input_files(file)
    page.get_by_role("button", name="Read the table").click()
    page.get_by_text("5 codes found").wait_for()
    assert_accessible(page)
    page.get_by_role("button", name="Make the draft").click()

    page.get_by_label("STRF").uncheck()
    press(page, "a")
    page.get_by_role("heading", name="STRF").wait_for()
    assert_accessible(page)
    while page.locator("[data-key='1']").count():
        press(page, "1")
    press(page, "Enter")
    page.get_by_text("Which code is right?").wait_for()
    press(page, "1")

    page.goto("/packs/draft/pine-county/call?code=MEAL")
    page.get_by_label("The call").fill("Unit 4: We're grabbing <b>lunch</b>.")
    page.get_by_label("Deciding words").fill("<b>lunch</b>")
    assert page.locator("#preview mark").inner_text() == "<b>lunch</b>"
    page.get_by_role("button", name="Save the call").click()
    page.get_by_role("link", name="Publish", exact=True).click()
    page.get_by_role("button", name="Publish this version").click()
    page.get_by_text("Version 1 is in use").wait_for()

    page = page_as(world.trainee)
    page.goto("/practice")
    page.get_by_role("link", name="Practice Pine County").click()
    topic = page.locator("select[name=topic]")
    topic.select_option(packs.accepted(packs.imported()).table["STRF"].topic)
    page.locator("[name=difficulty][value=medium]").check()
    page.get_by_role("button", name="Start").click()
    page.get_by_text("Code this call").wait_for()
    assert db.session.scalars(select(AskedQuestion)).one().question.key.codes == ("STRF",)
    page.get_by_role("combobox", name="Code").fill("strf")
    page.keyboard.press("Tab")
    for value in ("1", "Fire", "EMS"):
        page.locator(f"input[value='{value}']").check()
    page.get_by_role("button", name="Submit").click()
    assert "Correct" in page.locator(".verdict h2").inner_text()
