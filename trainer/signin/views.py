from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer import access
from trainer.agency.setup import is_set_up
from trainer.clock import now
from trainer.current import viewer_if_any
from trainer.forms import reject
from trainer.links import local_path
from trainer.signin import sessions
from trainer.signin.forms import SignInForm
from trainer.signin.passwords import authenticate
from trainer.signin.throttle import Throttled

blueprint = Blueprint("signin", __name__)


@blueprint.route("/sign-in", methods=["GET", "POST"])
@access.public
def sign_in() -> ResponseReturnValue:
    onward = local_path(request.args.get("next"))
    if viewer_if_any() and request.method == "GET":
        return redirect(onward)
    form = SignInForm()
    status = 200
    if form.validate_on_submit():
        try:
            if person := authenticate(form.username.data or "", form.password.data or "", now()):
                sessions.begin(person, now())
                return redirect(onward)
            reject(form.password, "That username and password do not match.")
        except Throttled as error:
            reject(form.password, str(error))
            status = 429
    page = render_template(
        "signin/sign_in.html", form=form, idle=sessions.timed_out(), set_up=is_set_up()
    )
    return page, status


@blueprint.post("/sign-out")
@access.public
def sign_out() -> ResponseReturnValue:
    sessions.end()
    return redirect(url_for(".sign_in"))
