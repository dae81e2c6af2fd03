"""The application factory."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import IntegerConverter, Map

from trainer import assets, error_pages, gate, logs, templating
from trainer.db import connect, db, explaining_failures
from trainer.features import features
from trainer.installation.startup import open_installation
from trainer.settings import Settings
from trainer.signin.cookies import CookieSessions

MAX_REQUEST_BYTES = 2**20


class IdConverter(IntegerConverter):
    """A number too large for an id column is "not found", not a database error."""

    def __init__(self, url_map: Map) -> None:
        super().__init__(url_map, max=2**31 - 1)


def create_app(settings: Settings) -> Flask:
    """Opens the database, migrating it if need be."""
    app = Flask("trainer", static_folder=None)
    app.extensions["settings"] = settings
    app.config.update(
        MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES,
        # Cookies ignore the port, so a demo beside a real installation needs its own name.
        SESSION_COOKIE_NAME="trainer_demo" if settings.demo else "trainer",
        SESSION_COOKIE_SAMESITE="Lax",
        # The default of an hour would lose an answer late in a long exam.
        WTF_CSRF_TIME_LIMIT=None,
        WTF_I18N_ENABLED=False,
    )
    app.url_map.converters["int"] = IdConverter
    # Either would redirect to the host that the request names, which a proxy may have changed.
    app.url_map.strict_slashes = app.url_map.merge_slashes = False
    app.session_interface = CookieSessions()
    if count := settings.trusted_proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, count, count, count)  # type: ignore[method-assign]

    logs.install(app)
    connect(app, settings)
    gate.install(app)
    templating.install(app)
    error_pages.install(app)
    app.register_blueprint(assets.blueprint)
    for feature in features():
        for blueprint in feature.blueprints:
            app.register_blueprint(blueprint)

    with app.app_context():
        app.secret_key = open_installation(settings)
    return app


@contextmanager
def opened(settings: Settings) -> Iterator[Flask]:
    """For commands: the database is usable inside the block, and closed after it."""
    app = create_app(settings)
    with app.app_context():
        try:
            with explaining_failures("The database failed"):
                yield app
        finally:
            db.session.remove()
            db.engine.dispose()
