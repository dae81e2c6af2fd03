from tests.support import build, hours, records, refreshers
from tests.support.browser import assert_accessible


def test_one_key_press_from_home_reaches_a_call_and_the_pages_are_accessible(world, page_as):
    build.agency(packs=["redcom"])
    hours.requirement(world.admin)
    hours.training(world.trainee)
    records.answered(world.trainee, right=False, in_run=records.run(world.trainee, "drill"))
    page = page_as(world.trainee)
    page.goto("/")
    page.locator("[autofocus]:focus").wait_for()
    page.keyboard.press("Enter")
    page.get_by_text("Question 1 of 10").wait_for()
    page.locator("input[name=code]:focus").wait_for()
    refreshers.recurring(world.supervisor, world.group)
    for path in ("/practice/refreshers", "/progress/hours"):
        page.goto(path)
        assert_accessible(page)
