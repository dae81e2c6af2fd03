"""Every page in a real browser: lists with the tiny demo's data, the rest from route samples."""

from sqlalchemy import select

from tests.support import build
from tests.support.browser import CONSOLE, PHONE, axe_script, serious_violations
from tests.support.client import Client
from tests.support.database import POSTGRES_URL
from tests.support.routes import all_samples
from trainer.access import rule_of
from trainer.db import db
from trainer.demo.seed import SIGN_INS, TINY, seed
from trainer.people.models import Person

LOOKS = [("dark", CONSOLE), ("light", PHONE), ("light", CONSOLE), ("dark", PHONE)]
OUTSIDE_THE_MENU = ("/account",)
LAYOUT = """() => {
  const menu = document.querySelector("nav.menu");
  return {
    "scrolls sideways": document.documentElement.scrollWidth > innerWidth,
    "marks no section": !!menu && !menu.querySelector("[aria-current]"),
    "has a menu that does not fit": !!menu && menu.scrollHeight > menu.clientHeight,
  };
}"""


def visits(database, now):
    """The address of each GET route, and someone who may open it."""
    app, samples = database.app, all_samples()
    urls = app.url_map.bind("localhost")
    endpoints = {route.endpoint for route in app.url_map.iter_rules() if "GET" in route.methods}
    seed(now, TINY)
    for endpoint in sorted(endpoints - samples.keys()):
        username, _ = SIGN_INS.get(rule_of(app.view_functions[endpoint]).who, ("", ""))
        yield urls.build(endpoint), db.session.scalar(select(Person).filter_by(username=username))
    for endpoint in sorted(endpoints & samples.keys()):
        database.reset()  # Each sample expects a new one.
        build.agency()
        world, who = build.world(), rule_of(app.view_functions[endpoint]).who
        sample = samples[endpoint](world)
        people = [getattr(world, name) for name in sample.open_to]
        person = None if who == "public" else next(p for p in people if p.role.includes(who))
        yield urls.build(endpoint, sample.arguments, method="GET"), person


def test_every_page_is_accessible_fits_and_marks_its_section(_database, app, clock, page):
    if not POSTGRES_URL:
        page.add_init_script(axe_script())
        page.goto("/sign-in")
        page.evaluate("document.body.append(document.createElement('input'))")
        assert [rule for rule, _ in serious_violations(page)] == ["label"]
    faults, seen = [], 0
    for url, person in visits(_database, clock.now):
        client = Client(app)
        if person:
            client.sign_in(person, dict(SIGN_INS.values()).get(person.username, build.PASSWORD))
        if client.get(url).mimetype != "text/html":
            continue
        page.context.clear_cookies()
        if cookie := client.get_cookie(app.config["SESSION_COOKIE_NAME"]):
            page.context.add_cookies(
                [{"name": cookie.key, "value": cookie.value, "domain": "127.0.0.1", "path": "/"}]
            )
        theme, size = LOOKS[seen % len(LOOKS)]
        seen += 1
        page.emulate_media(color_scheme=theme)
        page.set_viewport_size(size)
        status = page.goto(url).status
        assert not (person and "/sign-in" in page.url), url
        found = [fault for fault, present in page.evaluate(LAYOUT).items() if present]
        if url in OUTSIDE_THE_MENU:
            found.remove("marks no section")
        found += [status] * (status not in (200, 409, 410))
        if not POSTGRES_URL:  # axe is slow, and the markup is the same on either database
            found += serious_violations(page)
        faults += [f"{url} ({theme}, {size['width']} px): {fault}" for fault in found]
    assert seen > 80
    assert not faults, "\n".join(faults)
