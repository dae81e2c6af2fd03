"""Where templates are found, and what every one of them can use."""

from typing import Any
from urllib.parse import urlencode

from flask import Flask, g, request
from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader

from trainer import formats
from trainer.assets import asset_url
from trainer.discovery import PACKAGE, template_folders
from trainer.links import public_url
from trainer.navigation import menu
from trainer.signin.csrf import csrf_token

_FILTERS = (
    formats.date,
    formats.time,
    formats.datetime,
    formats.duration,
    formats.percent,
    formats.plural,
)


def install(app: Flask) -> None:
    """`trainer/people/templates/list.html` goes by the name `people/list.html`."""
    environment = app.jinja_env
    by_feature = {name: FileSystemLoader(path) for name, path in template_folders().items()}
    environment.loader = ChoiceLoader(
        [PrefixLoader(by_feature), FileSystemLoader(PACKAGE / "templates")]
    )
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.filters.update({function.__name__: function for function in _FILTERS})
    environment.globals.update(
        asset=asset_url,
        csrf_token=csrf_token,
        menu=menu,
        page_url=_page_url,
        public_url=public_url,
    )
    app.context_processor(_viewer_and_agency)


def _viewer_and_agency() -> dict[str, Any]:
    """Never queries, because the page that says the database is away uses it too."""
    return {"viewer": g.get("viewer"), "agency": g.get("agency")}


def _page_url(page: int) -> str:
    query = request.args.copy()
    query["page"] = str(page)
    return f"{request.path}?{urlencode(list(query.items(multi=True)))}"
