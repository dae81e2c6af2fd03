"""Setting one's own password: with a one-time code, or with the old password."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.forms import reject
from trainer.people.models import Person
from trainer.signin import codes, sessions
from trainer.signin.forms import ChangePasswordForm, NewPasswordForm
from trainer.signin.passwords import authenticate, set_password
from trainer.signin.throttle import Throttled

blueprint = Blueprint("account", __name__)


@blueprint.route("/password", methods=["GET", "POST"])
@access.public
def use_code() -> ResponseReturnValue:
    code = request.args.get("code", "")  # In the query, which logs leave out.
    person = codes.holder(code, now())
    if person is None:
        return render_template("signin/enter_code.html", code=code), 410 if code else 200
    form = NewPasswordForm()
    if form.validate_on_submit():
        set_password(person, form.password.data or "", now(), code)
        return _carry_on(person, f"Your password is set. Your username is {person.username}.")
    return render_template("signin/set_password.html", form=form, person=person)


@blueprint.route("/account", methods=["GET", "POST"])
@access.signed_in
def show() -> ResponseReturnValue:
    person, form = viewer(), ChangePasswordForm()
    if form.validate_on_submit():
        try:
            if authenticate(person.username, form.old_password.data or "", now()):
                set_password(person, form.password.data or "", now())
                return _carry_on(person, "Password changed. You are signed out everywhere else.")
            reject(form.old_password, "That is not your current password.")
        except Throttled as error:
            reject(form.old_password, str(error))
    return render_template("signin/account.html", form=form)


def _carry_on(person: Person, news: str) -> ResponseReturnValue:
    sessions.begin(person, now())
    flash(news)
    return redirect(url_for("home.index"))
