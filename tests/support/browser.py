"""A real browser on a live server. A script error or a blocked resource fails the test."""

import logging
import os
import shutil
import threading

import pytest
from werkzeug.serving import make_server

from tests.support.client import Client

CONSOLE = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}


@pytest.fixture(scope="session")
def _chromium():
    names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture
def live_server(app):
    """The address of `app`, served from this process so that it shares the test's clock."""
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()
    server.server_close()


@pytest.fixture
def page_as(_chromium, live_server, app):
    """Opens a browser of its own for a person, signed in. Options go to `new_context`."""
    contexts, problems = [], []

    def note(message):
        # A 4xx or 5xx page is for the test to judge; a missing script or stylesheet is not.
        refused = message.text.startswith("Failed to load resource")
        if message.type == "error" and (not refused or "/assets/" in message.location["url"]):
            problems.append(message.text)

    def open_page(person=None, **options):
        context = _chromium.new_context(**{"base_url": live_server, "viewport": CONSOLE} | options)
        contexts.append(context)
        context.set_default_timeout(15_000)
        context.on("console", note)
        context.on("weberror", lambda error: problems.append(str(error.error)))
        if person:
            cookie = Client(app).sign_in(person).get_cookie(app.config["SESSION_COOKIE_NAME"])
            context.add_cookies([{"name": cookie.key, "value": cookie.value, "url": live_server}])
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not problems


@pytest.fixture
def page(page_as):
    """Nobody is signed in."""
    return page_as()


_SERIOUS = """async () => {
  const serious = (each) => ["serious", "critical"].includes(each.impact);
  const slight = axe._audit.rules.filter((rule) => rule.impact && !serious(rule));
  const rules = Object.fromEntries(slight.map((rule) => [rule.id, { enabled: false }]));
  const { violations } = await axe.run({ rules, resultTypes: ["violations"], selectors: false });
  return violations.filter(serious).map((v) => [v.id, v.nodes.slice(0, 3).map((n) => n.html)]);
}"""


def axe_script():
    from axe_playwright_python.sync_playwright import Axe

    return Axe().axe_script


def serious_violations(page):
    """What axe finds serious or critical. For many pages, add `axe_script` as an init script."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(axe_script())
    return page.evaluate(_SERIOUS)


def assert_accessible(page):
    serious = serious_violations(page)
    assert not serious, f"{page.url}: {serious}"
