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
    ("Number", "text"),
    ("Issued", "date"),
    ("Valid through", "date"),
    ("Status", "text"),
]
_HOURS: list[tuple[str, Kind]] = [
    ("Requirement", "text"),
    ("Cycle starts", "date"),
    ("Cycle ends", "date"),
    ("Hours", "number"),
    ("Required", "number"),
    ("Status", "text"),
]
_BOTH: list[tuple[str, Kind]] = [
    ("Person", "text"),
    ("ID", "text"),
    ("Certificate or requirement", "text"),
    ("Number", "text"),
    ("From", "date"),
    ("Through", "date"),
    *_HOURS[3:],
]
_BLANK = Cell("")
_NOTE = (
    "The dates of an hours requirement are those of its cycle. Each line is as it "
    "stood at the end of the day shown: later certificates, revocations and hours do not count. "
    "Expires soon means within 60 days. Who is under each requirement follows today's groups. "
    "Deactivated people appear only if they held a certificate."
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
                Cell(each.title, href),
                Cell(each.serial),
                date_cell(each.issued_on),
                date_cell(each.expires_on) if each.expires_on else Cell("No expiry"),
                REVOKED if revoked else _status(each.expires_on, day),
            ]
        )
    for other in certifications(ids, day):
        href = url_for("hours.show", person_id=other.person_id)
        dates = date_cell(other.issued_on), date_cell(other.expires_on)
        named = Cell(other.title, href), Cell("Issued elsewhere")
        rows[other.person_id].append([*named, *dates, _status(other.expires_on, day)])
    return rows


def _hours(under: Sequence[Standing]) -> Rows:
    rows: Rows = defaultdict(list)
    for each in under:
        required = each.requirement.hours
        rows[each.person.id].append(
            [
                Cell(each.requirement.name),
                date_cell(each.cycle.first if each.cycle else None),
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
    """One table, with a line for each certificate and each requirement."""
    certificates = _certificates([each.id for each in people], day)
    listed = [
        each
        for each in people
        if certificates[each.id] or (each.active and (each.hire_date or day) <= day)
    ]
    under = standings([each.id for each in listed], day)
    hours, rows = _hours(under), []
    for person in listed:
        who = person_cell(person), Cell(person.employee_id or "")
        theirs = certificates[person.id] or [[Cell("No certificate"), *[_BLANK] * 4]]
        rows += [[*who, *facts, _BLANK, _BLANK, status] for *facts, status in theirs]
        rows += [[*who, name, _BLANK, *figures] for name, *figures in hours[person.id]]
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
    grid = Grid("compliance", "Certificates and hours", _BOTH, rows, empty="Nobody to list.")
    return Sheet("Compliance", subject, f"As of {formats.date(day)}", tiles, [grid], [_NOTE])
