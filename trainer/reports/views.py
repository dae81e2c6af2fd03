"""The supervisor's reports. Each gives a file in place of its page when asked with `format`."""

from collections.abc import Mapping
from dataclasses import replace

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import selectinload

from trainer import access, formats
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.exams.models import Exam
from trainer.output.downloads import csv_response, xlsx_response
from trainer.people.models import Group, Person
from trainer.reports import answers as behind
from trainer.reports import attention, filters, levels
from trainer.reports.compliance import compliance_sheet
from trainer.reports.drill_effects import drills_under_way
from trainer.reports.filters import BadFilters, group_in, read_filters, scope_of
from trainer.reports.group import about, group_sheet, groups_sheet, recent
from trainer.reports.heat_map import heat_map
from trainer.reports.names import Names
from trainer.reports.pages import Paging, bad_filters, download, page, wants_file
from trainer.reports.quality_sheets import exam_sheet, exams_sheet
from trainer.reports.scope import Scope
from trainer.reports.sheet import Sheet

blueprint = Blueprint("reports", __name__, url_prefix="/reports")
blueprint.register_error_handler(BadFilters, bad_filters)

_MAPPED = 40
"""People on one page of a heat map. Its files hold everyone."""
_LARGE_GROUP = 80
"""A larger one opens on its last 30 days, because its whole history is slow to count."""


def _whose(group: Group | None) -> str:
    """A supervisor's "everyone" is not the agency's, and a filed report must say so."""
    if group:
        return group.name
    return "Everyone" if viewer().is_admin else f"Groups of {viewer().name}"


@blueprint.get("")
@access.supervisor
def overview() -> ResponseReturnValue:
    moment, chosen = now(), group_in("group")
    form = read_filters(moment, "group", "pack", "evidence", "start", "end", single=True)
    scope, names = filters.on_one_pack(scope_of(form, moment, chosen), form), Names(moment)
    people = filters.learners(viewer(), chosen)
    concerns = attention.concerns(viewer(), people, moment)
    paging = Paging(len(people), _MAPPED)
    shown = people if wants_file() else people[paging.rows]
    grid = heat_map(scope, shown, names)
    subject = _whose(chosen)
    sheet = Sheet("Overview", subject, about(scope, names), blocks=[grid], notes=[levels.RULE])
    if wants_file():
        both = [attention.attention_grid(concerns), grid]
        return download(replace(sheet, blocks=both), landscape=True)
    drills = {"may_assign": True, "assigned": drills_under_way(moment)}
    return page(
        "overview", sheet=sheet, form=form, concerns=concerns, paging=paging.links(), **drills
    )


@blueprint.get("/attention")
@access.supervisor
def needs_attention() -> ResponseReturnValue:
    moment, chosen = now(), group_in("group")
    form = read_filters(moment, "group")
    concerns = attention.concerns(viewer(), filters.learners(viewer(), chosen), moment)
    subject = _whose(chosen)
    grid = attention.attention_grid(concerns)
    sheet = Sheet("Needs attention", subject, f"As of {formats.date(moment)}", blocks=[grid])
    if wants_file():
        return download(sheet)
    return page("attention", sheet=sheet, form=form, concerns=concerns)


@blueprint.get("/groups")
@access.supervisor
def groups() -> ResponseReturnValue:
    moment = now()
    form = read_filters(moment, "pack", "evidence", "start", "end", single=True)
    scope = recent(filters.on_one_pack(scope_of(form, moment, None), form))
    form.start.data = scope.start
    visible = access.visible_groups(viewer()).options(selectinload(Group.members))
    sheet = groups_sheet(sorted(db.session.scalars(visible), key=lambda g: g.archived), scope)
    return download(sheet) if wants_file() else page("tab", sheet=sheet, form=form, tab="Groups")


@blueprint.get("/groups/<int:group_id>")
@access.supervisor
def group(group_id: int) -> ResponseReturnValue:
    moment, found = now(), access.require_group(db.get_or_404(Group, group_id))
    form = read_filters(moment, "pack", "evidence", "start", "end", "versus", single=True)
    scope = filters.on_one_pack(scope_of(form, moment, found), form)
    if len(found.members) > _LARGE_GROUP:
        scope = recent(scope)
        form.start.data = scope.start
    paging = Paging(len(found.members), _MAPPED)
    mapped = slice(None) if wants_file() else paging.rows
    sheet = group_sheet(found, scope, group_in("versus"), mapped)
    if wants_file():
        return download(sheet, landscape=True)
    drills = {"may_assign": not found.archived, "assigned": drills_under_way(moment)}
    shown = {"paging": paging.links(), **drills}
    return page("report", sheet=sheet, form=form, back=("Groups", "reports.groups"), **shown)


@blueprint.get("/exams")
@access.supervisor
def exams() -> ResponseReturnValue:
    moment, chosen = now(), group_in("group")
    form = read_filters(moment, "group", "pack", "start", "end")
    sheet = exams_sheet(scope_of(form, moment, chosen), _whose(chosen))
    if wants_file():
        return download(sheet)
    return page("tab", sheet=sheet, form=form, tab="Exam quality")


@blueprint.get("/exams/<int:exam_id>")
@access.supervisor
def exam(exam_id: int) -> ResponseReturnValue:
    moment, found = now(), db.get_or_404(Exam, exam_id)
    chosen = group_in("group")
    form = read_filters(moment, "group", "pack", "start", "end")
    sheet = exam_sheet(found, scope_of(form, moment, chosen), _whose(chosen))
    if wants_file():
        return download(sheet)
    return page("report", sheet=sheet, form=form, back=("Exam quality", "reports.exams"))


@blueprint.get("/compliance")
@access.supervisor
def compliance() -> ResponseReturnValue:
    moment, chosen = now(), group_in("group")
    form = read_filters(moment, "group", "end")
    form.end.label.text = "As of"
    scope = scope_of(form, moment, chosen)
    form.end.data = day = scope.end or scope.last_day
    people = chosen.members if chosen else db.session.scalars(access.visible_people(viewer())).all()
    sheet = compliance_sheet(people, _whose(chosen), day)
    if wants_file():
        return download(sheet, landscape=True)
    grid = sheet.grids[0]
    paging = Paging(len(grid.rows), 200)
    sheet = replace(sheet, blocks=[replace(grid, rows=grid.rows[paging.rows])])
    return page("tab", sheet=sheet, form=form, tab="Compliance", paging=paging.links())


def _drill_on(scope: Scope, asked: Mapping[str, str]) -> str:
    """Where to post for a drill on the listed answers, if they are one weak spot."""
    spot = {name: asked[name] for name in ("topic", "code") if asked.get(name)}
    target = scope.group_id or scope.person_id not in (None, viewer().id)
    return scope.drill(scope.pack, **spot) if target and scope.pack and len(spot) == 1 else ""


@blueprint.get("/answers")
@access.signed_in
def answers() -> ResponseReturnValue:
    moment, person_id, chosen = now(), filters.id_in("person"), group_in("group")
    person = access.require_visible(db.get_or_404(Person, person_id)) if person_id else None
    who = ["group"] if viewer().is_supervisor and not person else []
    form = read_filters(moment, *who, "pack", "evidence", "start", "end")
    scope = scope_of(form, moment, person or chosen)
    found = behind.narrowing(scope, request.args)
    kind = request.args.get("format")
    if kind == "csv":
        return csv_response(behind.raw_table(scope, found))
    paging = Paging(behind.how_many(found), 50)
    if kind == "xlsx" and paging.total > behind.MOST_IN_XLSX:
        raise UserError(
            f"That is {paging.total:,} answers, and XLSX takes {behind.MOST_IN_XLSX:,} at a time. "
            "Choose a group or fewer days, or download the CSV, which has no limit."
        )
    if kind:
        return xlsx_response(behind.raw_table(scope, found)) if kind == "xlsx" else abort(404)
    return page(
        "answers",
        form=form,
        subject=person or chosen,
        person=person,
        drill=_drill_on(scope, request.args),
        narrowed=found.words,
        outcomes=behind.OUTCOMES,
        rows=behind.newest(found, paging.rows.start, paging.size),
        paging=paging.links(),
    )
