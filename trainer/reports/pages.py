"""Answer a request for a sheet: with its page, or with a file that holds the same figures."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any
from urllib.parse import urlencode

from flask import Response, abort, render_template, request

from trainer.clock import now
from trainer.current import viewer
from trainer.output.downloads import csv_response, pdf_response, xlsx_response
from trainer.output.svg import chart_html
from trainer.output.tables import Column, Table
from trainer.reports import files
from trainer.reports.filters import BadFilters
from trainer.reports.sheet import Sheet

if TYPE_CHECKING:
    from trainer.output.report import Report


@dataclass(frozen=True)
class Paging:
    """What the `pagination` macro needs, for a list that is not a plain query."""

    total: int
    size: int

    @property
    def pages(self) -> int:
        return -(-self.total // self.size)

    @property
    def number(self) -> int:
        return max(1, min(request.args.get("page", 1, type=int), self.pages))

    @property
    def rows(self) -> slice:
        return slice((self.number - 1) * self.size, self.number * self.size)

    def links(self) -> dict[str, int]:
        return {
            "pages": self.pages,
            "total": self.total,
            "first": self.rows.start + 1,
            "last": min(self.rows.stop, self.total),
            "has_prev": self.number > 1,
            "has_next": self.number < self.pages,
            "prev_num": self.number - 1,
            "next_num": self.number + 1,
        }


def here(**changes: object) -> str:
    """This page's address with some arguments changed. None drops one."""
    arguments = request.args.to_dict() | {"page": None} | changes
    query = urlencode({name: value for name, value in arguments.items() if value})
    return f"{request.path}?{query}" if query else request.path


def wants_file() -> bool:
    return bool(request.args.get("format"))


def _reviewed_by(report: "Report") -> None:
    report.signatures("Reviewed by", "Date")


def download(
    sheet: Sheet, *, landscape: bool = False, close: Callable[["Report"], None] = _reviewed_by
) -> Response:
    kind, key = request.args["format"], request.args.get("table")
    name = f"{sheet.title} {sheet.subject}"
    if kind == "pdf":
        return pdf_response(files.paper(sheet, viewer(), now(), close, landscape=landscape), name)
    tables = [files.spreadsheet(grid) for grid in sheet.grids if key in (None, grid.key)]
    if not tables or kind not in ("csv", "xlsx"):
        abort(404)
    if kind == "csv":
        return csv_response(tables[0], f"{sheet.subject} {tables[0].title}")
    lines = [[line] for line in (name, sheet.about, *sheet.notes)]
    about = Table("About", [Column("About this report")], lines)
    return xlsx_response([*tables, about], f"{sheet.subject} {tables[0].title}" if key else name)


def page(template: str, **context: Any) -> str:
    return render_template(f"reports/{template}.html", here=here, chart_html=chart_html, **context)


def bad_filters(error: BadFilters) -> tuple[str, int]:
    return page("bad_filters", form=error.form), 400
