"""The least that this stack can do: store one answer durably, and render the next page.

It runs on the product's own server settings and SQLite pragmas.
"""

import sqlite3
import sys
from functools import partial
from pathlib import Path

from flask import Flask, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, UserMixin, current_user, login_required, login_user
from flask_sqlalchemy import SQLAlchemy
from flask_wtf import CSRFProtect
from jinja2 import DictLoader
from sqlalchemy import ForeignKey, event
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from trainer.db import BUSY_SECONDS
from trainer.installation import server

_PAGE = """<!doctype html><title>Question {{ position }}</title>
<p>{{ current_user.name }}, question {{ position }}
<form method="post" action="{{ request.path }}" data-entry>
<input type="hidden" name="csrf_token" value="{{ csrf_token() }}">
<input name="code"><button>Next</button></form>"""


class Base(DeclarativeBase):
    pass


class User(UserMixin, Base):  # type: ignore[misc]
    __tablename__ = "users"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]


class Answer(Base):
    __tablename__ = "answers"

    id: Mapped[int] = mapped_column(primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    position: Mapped[int]
    code: Mapped[str]


db = SQLAlchemy(model_class=Base)


def sign_in() -> ResponseReturnValue:
    if request.method == "GET":
        return render_template("page.html", position=0)
    user = User(name=request.form["username"])
    db.session.add(user)
    db.session.commit()
    login_user(user)
    return redirect(url_for("question", position=1), 303)


def question(position: int) -> ResponseReturnValue:
    if request.method == "GET":
        return render_template("page.html", position=position)
    db.session.add(Answer(user_id=current_user.id, position=position, code=request.form["code"]))
    db.session.commit()
    return redirect(url_for("question", position=position + 1), 303)


def _configure(connection: sqlite3.Connection, _record: object) -> None:
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def create_app(file: Path) -> Flask:
    app = Flask(__name__)
    app.jinja_env.loader = DictLoader({"page.html": _PAGE})
    app.config.update(
        SECRET_KEY="a benchmark keeps no secrets",
        SQLALCHEMY_DATABASE_URI=f"sqlite:///{file}",
        SQLALCHEMY_ENGINE_OPTIONS={"connect_args": {"timeout": BUSY_SECONDS}},
    )
    db.init_app(app)
    CSRFProtect(app)
    LoginManager(app).user_loader(lambda user_id: db.session.get(User, int(user_id)))
    app.add_url_rule("/sign-in", view_func=sign_in, methods=["GET", "POST"])
    app.add_url_rule("/<int:position>", view_func=login_required(question), methods=["GET", "POST"])
    with app.app_context():
        event.listen(db.engine, "connect", _configure)
    return app


def main(file: Path, port: int) -> None:
    with create_app(file).app_context():
        db.create_all()
        db.engine.dispose()
    server.serve(partial(create_app, file), "127.0.0.1", port)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
