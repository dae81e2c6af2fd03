from playwright.sync_api import expect

from tests.support import records
from tests.support.browser import assert_accessible
from tests.support.disputes import dispute


def test_a_supervisor_sees_the_call_and_the_decision_without_scrolling(world, page_as):
    asked = records.answered(world.trainee, code="VEHFUL", answer={"code": "STRUC"})
    dispute(world.trainee, asked)
    page = page_as(world.supervisor)
    page.goto(f"/disputes/answers/{asked.id}")
    expect(page.get_by_role("button", name="Continue")).to_be_in_viewport(ratio=1)
    expect(page.locator(".transcript li").first).to_be_in_viewport(ratio=1)
    assert "Their answer" in page.inner_text("main")
    assert "Your answer" not in page.inner_text("main")
    assert_accessible(page)
