from tests.support.browser import PHONE, assert_accessible
from tests.support.build import PASSWORD


def test_sign_in_from_the_keyboard_and_keep_the_theme(page, world):
    page.goto("/")
    assert_accessible(page)
    page.keyboard.type(world.trainee.username)
    page.keyboard.press("Tab")
    page.keyboard.type(f"{PASSWORD}\n")
    page.get_by_role("heading", name="Hello, Tess").wait_for()
    assert_accessible(page)
    page.get_by_role("button", name="Switch between dark and light").click()
    page.reload()
    assert page.locator("html").get_attribute("data-theme") == "dark"
    assert_accessible(page)


def test_the_menu_opens_on_a_phone(page_as, world):
    page = page_as(world.admin, viewport=PHONE)
    page.goto("/")
    assert not page.get_by_role("link", name="Home", exact=True).is_visible()
    page.get_by_role("button", name="Menu").click()
    page.get_by_role("button", name="Sign out").click()
    assert page.get_by_role("heading", name="Sign in").is_visible()
