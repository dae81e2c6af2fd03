"""A transcript on paper."""

from datetime import datetime

from trainer import formats
from trainer.current import agency
from trainer.hours.expiries import certifications
from trainer.hours.standings import standings
from trainer.hours.transcript import BY_SERVER, Transcript
from trainer.output.report import Report, Stat
from trainer.output.tables import Column, Table
from trainer.people.models import Person


def transcript_pdf(transcript: Transcript, printed_by: Person, now: datetime) -> bytes:
    person = transcript.person
    number = f", employee ID {person.employee_id}" if person.employee_id else ""
    dates = f"{formats.date(transcript.first)} to {formats.date(transcript.last)}"
    report = Report(
        "Training transcript",
        agency=agency().name,
        subtitle=f"{person.name}{number} · {dates}",
        footer=f"{person.name} · Printed {formats.datetime(now)} by {printed_by.name}",
        landscape=True,
        demo=agency().is_demo,
    )
    report.stats(
        [
            Stat("Total hours", f"{transcript.hours():g}", "before any cap"),
            Stat("Measured", f"{transcript.hours(measured=True):g}", "in Dispatch Trainer"),
            Stat("Outside training", f"{transcript.hours(measured=False):g}", "approved"),
        ]
    )
    for table in (_requirements(transcript), _certifications(transcript)):
        if table.rows:
            report.table(table)
    report.heading("Training", 2)
    report.table(transcript.table, empty="No training in these dates.")
    report.paragraph("")
    report.note(
        f"“{BY_SERVER}” is active time counted by the server, without idle time, overlapping "
        "windows or answers too quick to have been read. Scores outside exams are open-book. "
        "The certifying body decides what it accepts."
    )
    report.signatures("Telecommunicator and date", "Supervisor and date")
    return report.pdf()


def _requirements(transcript: Transcript) -> Table:
    columns = [Column("Requirement"), Column("Cycle from", "date"), Column("Through", "date")]
    columns += [Column("Required", "number"), Column("Earned", "number"), Column("Status")]
    rows = [
        (s.requirement.name, s.cycle.first, s.cycle.last, s.requirement.hours, s.earned, s.pace)
        for s in standings([transcript.person.id], transcript.last)
        if s.cycle
    ]
    return Table(f"Hours against requirement on {formats.date(transcript.last)}", columns, rows)


def _certifications(transcript: Transcript) -> Table:
    columns = [Column("Certification"), Column("Issued by"), Column("Number")]
    columns += [Column("Expires", "date"), Column("Approver")]
    rows = [
        (c.title, c.provider, c.number, c.expires_on, c.decided_by.name if c.decided_by else "")
        for c in certifications([transcript.person.id], transcript.last)
        if c.expires_on >= transcript.first
    ]
    return Table("Outside certifications", columns, rows)
