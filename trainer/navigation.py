"""The menu. It is the same for everyone in a role, so it is rendered once, not per request."""

from functools import cache

from flask import current_app, request, url_for
from markupsafe import Markup

from trainer.features import NavLink, Section, features
from trainer.people.models import Role

_EXAMS = ("exams.index", "assignments.mine")
_RECORDS = ("reports.overview", "progress.index")
_BELONGS_UNDER = {
    "attempts": _EXAMS,
    "sittings": _EXAMS,
    "taking": ("assignments.mine",),
    "packs": ("assignments.mine",),
    "runs": ("practice.index",),
    "drills": ("practice.index",),
    "live": ("practice.index",),
    "progress": ("progress.index",),
    "reports": _RECORDS,
    "person_reports": _RECORDS,
    "disputes": _RECORDS,
    "certificates": ("certificates.mine",),
    "slips": ("people.index",),
}
"""By blueprint, for pages under no link's address: the first of these links that the role has."""


def menu(role: Role) -> Markup:
    """The link whose address is the longest start of this page's is marked as current."""
    path = request.path + "/"
    matches = (url for _, url in _links(role) if path.startswith(url + "/") or url == request.path)
    return _render(role, max(matches, key=len, default=None) or _parent(role, request.blueprint))


@cache
def _parent(role: Role, blueprint: str | None) -> str | None:
    urls = {link.endpoint: url for link, url in _links(role)}
    return next((urls[e] for e in _BELONGS_UNDER.get(blueprint or "", ()) if e in urls), None)


@cache
def _links(role: Role) -> list[tuple[NavLink, str]]:
    links = [link for feature in features() for link in feature.nav if role.includes(link.role)]
    links.sort(key=lambda link: (link.order, link.label))
    return [(link, url_for(link.endpoint).rstrip("/") or "/") for link in links]


@cache
def _render(role: Role, current: str | None) -> Markup:
    sections = {
        section: links
        for section in Section
        if (links := [(link, url) for link, url in _links(role) if link.section == section])
    }
    template = current_app.jinja_env.get_template("menu.html")
    return Markup(template.render(sections=sections, current=current))
