import hmac

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer import access
from trainer.agency import setup
from trainer.agency.forms import SettingsForm, SetupForm
from trainer.clock import now
from trainer.current import agency, viewer
from trainer.signin import sessions

blueprint = Blueprint("agency", __name__)


@blueprint.route("/setup", methods=["GET", "POST"])
@access.public
def first_run() -> ResponseReturnValue:
    if setup.is_set_up():
        flash("This installation is already set up.", "info")
        return redirect(url_for("signin.sign_in"))
    if not hmac.compare_digest(request.args.get("code", "").encode(), setup.setup_code().encode()):
        abort(404, "Open the whole setup link, as “trainer serve” printed it.")
    form = SetupForm()
    if form.validate_on_submit():
        admin = setup.set_up(form.settings(), form.details(), form.password.data or "", now())
        sessions.begin(admin, now())
        flash(f"{agency().name} is set up. Your username is {admin.username}.")
        return redirect(url_for("home.index"))
    return render_template("agency/setup.html", form=form)


@blueprint.route("/agency", methods=["GET", "POST"])
@access.admin
def settings() -> ResponseReturnValue:
    form = SettingsForm(obj=agency())
    if form.validate_on_submit():
        setup.change_settings(viewer(), form.data, now())
        flash("Settings saved.")
        return redirect(url_for(".settings"))
    return render_template("agency/settings.html", form=form)
