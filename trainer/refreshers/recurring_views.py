"""A supervisor's recurring refreshers."""

from collections import Counter, defaultdict

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from trainer import access
from trainer.clock import now, to_local
from trainer.current import agency, viewer
from trainer.db import db
from trainer.people.models import Group
from trainer.records.catalog import find_pack, packs_in_use
from trainer.refreshers.duties import State, duties
from trainer.refreshers.forms import RecurringForm
from trainer.refreshers.models import RecurringRefresher
from trainer.refreshers.recurring import note_newcomers, set_recurring, stop_recurring
from trainer.refreshers.skills import syllabus_of
from trainer.refreshers.views import PERIODS_SHOWN

blueprint = Blueprint("recurring", __name__, url_prefix="/practice/refreshers/recurring")
_LAST_PAGE = 200


def _supervised(refresher_id: int) -> RecurringRefresher:
    refresher = db.get_or_404(RecurringRefresher, refresher_id)
    access.require_group(refresher.group)
    return refresher


def _open_groups() -> list[Group]:
    return list(db.session.scalars(access.visible_groups(viewer()).where(~Group.archived)))


@blueprint.get("")
@access.supervisor
def index() -> str:
    note_newcomers(now())
    groups = _open_groups()
    refreshers = db.session.scalars(
        select(RecurringRefresher)
        .where(RecurringRefresher.group_id.in_([group.id for group in groups]))
        .order_by(RecurringRefresher.stopped_on.is_not(None), RecurringRefresher.id.desc())
    ).all()
    counts: dict[int, Counter[State]] = defaultdict(Counter)
    for duty in duties(db.session.scalars(access.visible_person_ids(viewer())).all(), now()):
        if duty.state == "overdue" or duty.period.last >= duty.today:
            counts[duty.refresher.id][duty.state] += 1
    return render_template(
        "refreshers/recurring.html", refreshers=refreshers, counts=counts, groups=groups
    )


@blueprint.route("/new", methods=["GET", "POST"])
@access.supervisor
def new() -> ResponseReturnValue:
    moment, groups = now(), _open_groups()
    packs = [pack for pack in packs_in_use(moment) if syllabus_of(pack).skill_of]
    if not packs:
        abort(409, "No pack in use has questions. An admin chooses packs in the settings.")
    pack = next((each for each in packs if each.id == request.args.get("pack")), packs[0])
    form = RecurringForm(
        pack,
        groups,
        title=f"{pack.name} refresher"[:80],
        group_id=request.args.get("group", type=int),
        starts_on=to_local(moment, agency().zone).date(),
    )
    if form.validate_on_submit():
        terms = dict(form.data)
        group = db.get_or_404(Group, terms.pop("group_id"))
        with form.showing_errors():
            refresher = set_recurring(viewer(), group, moment, pack=pack.id, **terms)
            flash(f"{refresher.title} is set for {group.name}.")
            return redirect(url_for(".show", refresher_id=refresher.id))
    return render_template("refreshers/new.html", form=form, pack=pack, packs=packs, groups=groups)


@blueprint.get("/<int:refresher_id>")
@access.supervisor
def show(refresher_id: int) -> str:
    refresher, moment = _supervised(refresher_id), now()
    note_newcomers(moment)
    people = [person for person in refresher.group.members if person.active]
    ids = [person.id for person in people]
    page = min(max(request.args.get("page", 1, type=int), 1), _LAST_PAGE)
    end = page * PERIODS_SHOWN
    owed = duties(ids, moment, periods=end + 2, refresher_id=refresher_id)
    periods = sorted({duty.period for duty in owed}, key=lambda each: each.first, reverse=True)
    return render_template(
        "refreshers/show.html",
        refresher=refresher,
        pack=find_pack(refresher.pack, moment),
        people=people,
        periods=periods[end - PERIODS_SHOWN : end],
        page=page,
        has_earlier=len(periods) > end,
        cells={(duty.person_id, duty.period): duty for duty in owed},
    )


@blueprint.post("/<int:refresher_id>/stop")
@access.supervisor
def stop(refresher_id: int) -> ResponseReturnValue:
    stop_recurring(viewer(), _supervised(refresher_id), now())
    flash("Stopped. What was done stays on record.")
    return redirect(url_for(".show", refresher_id=refresher_id))
