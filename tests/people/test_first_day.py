"""From an empty installation to a trainee's first sign-in, in a real browser."""

from tests.support.browser import PHONE, assert_accessible
from trainer.agency.setup import setup_code

ROSTER = 'Name,ID\n"Nguyễn, Linh",0041\nSean O\'Brien,0042\n'.encode()


def choose_password(page, button):
    assert_accessible(page)
    page.get_by_label("New password", exact=True).fill("plum anchor window")
    page.get_by_label("New password again").fill("plum anchor window")
    page.get_by_role("button", name=button).click()


def test_setup_roster_slips_and_first_sign_in(page_as):
    page = page_as(timezone_id="America/Denver")
    page.goto(f"/setup?code={setup_code()}")
    assert page.get_by_label("Time zone").input_value() == "America/Denver"
    page.get_by_label("Agency name").fill("Pine County 9-1-1")
    page.get_by_role("checkbox").first.check()
    page.get_by_label("First name").fill("Rae")
    page.get_by_label("Last name").fill("Holt")
    choose_password(page, "Finish setup")

    page.get_by_role("link", name="Import a roster").click()
    file = {"name": "class.csv", "mimeType": "text/csv", "buffer": ROSTER}
    page.get_by_label("Roster file").set_input_files(file)
    page.get_by_label("Add everyone to a group").fill("Academy 1")
    for button in ("Preview", "Import 2 people", "Print password slips"):
        page.get_by_role("button", name=button).click()
        page.wait_for_load_state()
        assert_accessible(page)
    code = page.locator(".slip", has_text="Nguyễn").locator(".slip-code").inner_text()

    phone = page_as(viewport=PHONE, color_scheme="dark")
    phone.goto("/password")
    phone.get_by_label("Code from your slip").fill(code)
    phone.get_by_role("button", name="Continue").click()
    phone.get_by_role("heading", name="Choose a password").wait_for()
    choose_password(phone, "Set password")
    assert phone.get_by_role("heading", level=1).inner_text() == "Hello, Linh"

    page.goto("/groups/1/members")
    page.get_by_label("Find by name").fill("zz")
    assert page.get_by_role("checkbox").count() == 0
    page.get_by_label("Find by name").fill("holt")
    assert page.get_by_role("checkbox").count() == 1
