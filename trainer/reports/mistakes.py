"""Kinds of miss, time to answer, and the codes that get confused."""

from collections.abc import Sequence
from dataclasses import replace

from flask import url_for
from sqlalchemy import select

from trainer import formats
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db
from trainer.records.models import EXAM, Result
from trainer.reports import counts
from trainer.reports.counts import Confusion, Misses
from trainer.reports.measures import Rate
from trainer.reports.names import Names
from trainer.reports.scope import EVIDENCE, PRACTICE, Scope
from trainer.reports.sheet import Cell, Grid, Kind, count_cell, date_cell, drill_cell, rate_cell

MISSES = {
    "under": "Under-response",
    "over": "Over-response",
    "wrong_code": "Wrong code",
    "critical": "Critical errors",
}
SHOWN = 10


def miss_cells(found: Misses, scope: Scope) -> dict[str, Cell]:
    """By heading: the share correct, then each kind of miss, all out of the same answers."""
    return {"Correct": rate_cell(Rate(found.correct, found.answered), scope.link())} | {
        name: rate_cell(Rate(getattr(found, kind), found.answered), scope.link(outcome=kind))
        for kind, name in MISSES.items()
    }


def kinds_of_miss(scope: Scope) -> Grid:
    both = [miss_cells(counts.misses(each)[()], each) for each in scope.each_evidence()]
    rows = [[Cell(name), *(cells[name] for cells in both)] for name in both[0]]
    columns: list[tuple[str, Kind]] = [("Outcome", "text")]
    columns += [(name, "rate") for name in EVIDENCE.values()]
    note = "An under-response sends less than the policy does. Critical errors are among those."
    return Grid("outcomes", "Kinds of miss", columns, rows, note, style="half")


def time_to_answer(scope: Scope) -> Grid:
    rows = []
    for each in scope.each_evidence():
        for delivery, timing in zip(("written", "live"), counts.timings(each), strict=True):
            if timing.timed or timing.interrupted:
                href = each.link(delivery=delivery)
                times = (timing.median, timing.ninetieth)
                rows.append(
                    [
                        Cell(EVIDENCE[each.evidence], note=f"{delivery} calls"),
                        *(Cell(formats.duration(seconds), href, seconds) for seconds in times),
                        count_cell(timing.timed, href),
                        count_cell(timing.interrupted, href),
                    ]
                )
    columns: list[tuple[str, Kind]] = [
        ("Evidence", "text"),
        ("Median seconds", "number"),
        ("90th percentile", "number"),
        ("Timed", "integer"),
        ("Left out", "integer"),
    ]
    note = "Answers that took over 5 minutes (10 on a live call) are left out as interruptions."
    return Grid("time", "Time to answer", columns, rows, note, "No timed answers.", "half")


def confused_pairs(scope: Scope, names: Names) -> Grid:
    found = [(one, each) for each in scope.each_evidence() for one in counts.confusions(each)]
    found.sort(key=lambda pair: -pair[0].times)
    return pairs_grid(found, names)


def pairs_grid(found: Sequence[tuple[Confusion, Scope]], names: Names) -> Grid:
    rows = [
        [
            names.code(one.pack, one.code),
            names.chosen(one),
            Cell(EVIDENCE[scope.evidence]),
            count_cell(one.times, scope.link(**behind(one))),
            count_cell(one.people, scope.link(**behind(one))),
            drill_cell(scope.drill(one.pack, code=names.drill_codes(one)), one.code),
        ]
        for one, scope in found[:SHOWN]
    ]
    columns: list[tuple[str, Kind]] = [
        ("Key", "text"),
        ("Chosen instead", "text"),
        ("Evidence", "text"),
        ("Times", "integer"),
        ("People", "integer"),
        ("", "drill"),
    ]
    if found and found[0][1].person_id:
        for line in (columns, *rows):
            del line[4]  # type: ignore[attr-defined]
    return Grid("pairs", "Confused pairs", columns, rows, empty="No wrong answers.")


def behind(confusion: Confusion) -> dict[str, str]:
    pair = {"pack": confusion.pack, "code": confusion.code, "chosen": confusion.chosen}
    return pair | {"outcome": "missed"}


def latest_critical(scope: Scope, names: Names) -> Grid:
    latest = select(Result).where(*replace(scope, evidence="").counted(), Result.critical)
    rows = [
        [
            date_cell(
                to_local(each.answered_at, agency().zone).date(),
                url_for("progress.review", question_id=each.question_id),
            ),
            names.code(each.pack, each.code),
            names.chosen(Confusion(each.pack, each.code, each.chosen, 1, 1)),
            Cell(EVIDENCE[EXAM if each.kind == EXAM else PRACTICE]),
        ]
        for each in db.session.scalars(latest.order_by(Result.answered_at.desc()).limit(5))
    ]
    columns: list[tuple[str, Kind]] = [
        ("Date", "date"),
        ("Key", "text"),
        ("Answer", "text"),
        ("Evidence", "text"),
    ]
    return Grid("critical", "Latest critical errors", columns, rows, empty="No critical errors.")
