"""The menu. It is the same for everyone in a role, so it is rendered once, not per request."""

from functools import cache

from flask import current_app, request, url_for
from markupsafe import Markup

from trainer.features import NavLink, Section, features
from trainer.people.models import Role


def menu(role: Role) -> Markup:
    """The link whose address is the longest start of this page's is marked as current."""
    path = request.path + "/"
    matches = (url for _, url in _links(role) if path.startswith(url + "/") or url == request.path)
    return _render(role, max(matches, key=len, default=None))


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
