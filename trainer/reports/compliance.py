"""Certificates and hours against requirement, as they stood on any day."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date

from flask import url_for

from trainer import formats
from trainer.certificates.holdings import RENEWAL_WINDOW, held
from trainer.certificates.models import Status
from trainer.clock import end_of_day
from trainer.current import agency
from trainer.hours.expiries import certifications
from trainer.hours.standings import Pace, Standing, standings
from trainer.people.models import Person
from trainer.reports.heat_map import person_cell
from trainer.reports.measures import Rate
from trainer.reports.sheet import Cell, Grid, Kind, Sheet, count_cell, date_cell, rate_cell

Rows = dict[int, list[list[Cell]]]
"""By person."""

VALID, EXPIRING = Cell("Valid", tone="ok"), Cell("Expires soon", tone="warn")
EXPIRED, REVOKED = Cell("Expired", tone="bad"), Cell("Revoked", tone="bad")
_CERTIFICATE: list[tuple[str, Kind]] = [
    ("Certificate", "text"),
    ("Issued", "date"),
    ("Valid through", "date"),
    ("Status", "text"),
]
_HOURS: list[tuple[str, Kind]] = [
    ("Requirement", "text"),
    ("Cycle ends", "date"),
    ("Hours", "number"),
    ("Required", "number"),
    ("Pace", "text"),
]
_NOTE = (
    "Each line is as it stood at the end of the day shown: later certificates, revocations and "
    "hours do not count. Expires soon means within 60 days. Who is under each requirement follows "
    "today's groups. Deactivated people appear only if they held a certificate."
)


def _status(expires_on: date | None, day: date) -> Cell:
    if expires_on is None or expires_on - day > RENEWAL_WINDOW:
        return VALID
    return EXPIRED if expires_on < day else EXPIRING


def _certificates(ids: Sequence[int], day: date) -> Rows:
    moment = end_of_day(day, agency().zone)
    rows: Rows = defaultdict(list)
    for each in held(ids, moment):
        href = url_for("certificates.show", certificate_id=each.id)
        revoked = each.status(moment) == Status.REVOKED
        rows[each.person_id].append(
            [
                Cell(each.title, href, note=each.serial),
                date_cell(each.issued_on),
                date_cell(each.expires_on) if each.expires_on else Cell("No expiry"),
                REVOKED if revoked else _status(each.expires_on, day),
            ]
        )
    for other in certifications(ids, day):
        href = url_for("hours.show", person_id=other.person_id)
        dates = date_cell(other.issued_on), date_cell(other.expires_on)
        title = Cell(other.title, href, note="Issued elsewhere")
        rows[other.person_id].append([title, *dates, _status(other.expires_on, day)])
    return rows


def _hours(under: Sequence[Standing]) -> Rows:
    rows: Rows = defaultdict(list)
    for each in under:
        required = each.requirement.hours
        rows[each.person.id].append(
            [
                Cell(each.requirement.name),
                date_cell(each.cycle.last if each.cycle else None),
                Cell(
                    f"{each.earned:.2f}",
                    url_for("hours.show", person_id=each.person.id),
                    each.earned,
                ),
                Cell(f"{required:g}", value=required),
                Cell(each.pace.value, tone=each.pace.tone),
            ]
        )
    return rows


def of_one(person: Person, day: date) -> list[Grid]:
    certificates = _certificates([person.id], day)[person.id]
    hours = _hours(standings([person.id], day))[person.id]
    return [
        Grid("certificates", "Certificates", _CERTIFICATE, certificates, empty="None held."),
        Grid("hours", "Hours", _HOURS, hours, empty="Under no hours requirement."),
    ]


def compliance_sheet(people: Sequence[Person], subject: str, day: date) -> Sheet:
    """One table. Someone with several certificates or requirements takes several lines."""
    certificates = _certificates([each.id for each in people], day)
    listed = [
        each
        for each in people
        if certificates[each.id] or (each.active and (each.hire_date or day) <= day)
    ]
    under = standings([each.id for each in listed], day)
    hours, rows = _hours(under), []
    for person in listed:
        name = person_cell(person)
        theirs = certificates[person.id] or [[Cell("None held"), *[Cell()] * 3]]
        owed = hours[person.id] or [[Cell("None applies"), *[Cell()] * 4]]
        for line in range(max(len(theirs), len(owed))):
            left = theirs[line] if line < len(theirs) else [Cell("")] * len(_CERTIFICATE)
            right = owed[line] if line < len(owed) else [Cell("")] * len(_HOURS)
            rows.append([name, Cell(person.employee_id or ""), *left, *right])
    statuses = [[row[-1] for row in certificates[each.id]] for each in listed]
    every = [status for theirs in statuses for status in theirs]
    certified = sum(VALID in theirs or EXPIRING in theirs for theirs in statuses)
    keeping_up = sum(each.pace in (Pace.MET, Pace.ON_PACE) for each in under)
    tiles = [
        ("People certified", rate_cell(Rate(certified, len(listed)))),
        ("Expire in 60 days", count_cell(every.count(EXPIRING))),
        ("Expired or revoked", count_cell(every.count(EXPIRED) + every.count(REVOKED))),
        ("Hours met or on pace", rate_cell(Rate(keeping_up, len(under)))),
    ]
    columns: list[tuple[str, Kind]] = [("Person", "text"), ("ID", "text"), *_CERTIFICATE, *_HOURS]
    grid = Grid("compliance", "Certificates and hours", columns, rows, empty="Nobody to list.")
    return Sheet("Compliance", subject, f"As of {formats.date(day)}", tiles, [grid], [_NOTE])
