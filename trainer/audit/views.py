from collections.abc import Iterator
from datetime import timedelta

from flask import Blueprint, Response, render_template, request
from sqlalchemy import Select, false
from wtforms import DateField, SearchField, SelectChoice, SelectField
from wtforms.validators import Length, Optional

from trainer import access
from trainer.audit import search
from trainer.audit.models import AuditEntry
from trainer.clock import start_of_day
from trainer.current import agency
from trainer.db import db
from trainer.forms import Form, plausible_year, tidy
from trainer.output.downloads import csv_response
from trainer.output.tables import Column, Table
from trainer.paging import page_of

blueprint = Blueprint("audit", __name__, url_prefix="/audit")


class SearchForm(Form):
    q = SearchField("Search", [Length(max=200)], filters=[tidy], default="")
    kind = SelectField("About", filters=[tidy], default="", validate_choice=False)
    since = DateField("From", [Optional(), plausible_year])
    until = DateField("Through", [Optional(), plausible_year])

    def entries(self) -> Select[AuditEntry]:
        if not self.validate():
            return search.matching("", "", None, None).where(false())
        zone, since, until = agency().zone, self.since.data, self.until.data
        return search.matching(
            self.q.data or "",
            self.kind.data or "",
            start_of_day(since, zone) if since else None,
            start_of_day(until + timedelta(days=1), zone) if until else None,
        )


@blueprint.get("")
@access.admin
def index() -> str:
    form = SearchForm(request.args)
    kinds = [SelectChoice(kind, in_words(kind)) for kind in search.kinds()]
    form.kind.choices = [SelectChoice("", "Anything"), *kinds]
    return render_template(
        "audit/index.html", form=form, page=page_of(form.entries()), in_words=in_words
    )


@blueprint.get("/export")
@access.admin
def export() -> Response:
    entries = SearchForm(request.args).entries().execution_options(yield_per=500)

    def rows() -> Iterator[list[str]]:
        for entry in db.session.scalars(entries):
            at = entry.at.astimezone(agency().zone).isoformat(" ", "seconds")
            yield [at, entry.actor_label, entry.action, entry.subject_label, entry.detail]

    columns = [Column(name) for name in ("When", "Who", "Action", "Subject", "Detail")]
    return csv_response(Table("Audit log", columns, rows()))


def in_words(action: str) -> str:
    return action.replace(".", " ").replace("_", " ").capitalize()
