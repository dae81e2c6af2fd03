"""One group's report on one pack, and groups side by side."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from flask import url_for

from trainer import formats
from trainer.output.charts import BarChart, Point
from trainer.people.models import Group
from trainer.records.models import Result
from trainer.reports import counts, levels, mistakes
from trainer.reports.counts import Confusion, Misses
from trainer.reports.drill_effects import drill_effects, drills_in
from trainer.reports.heat_map import heat_map
from trainer.reports.measures import CLEAR_Z, Rate, z_score
from trainer.reports.most_missed import most_missed
from trainer.reports.names import Names
from trainer.reports.person import APART
from trainer.reports.scope import EVIDENCE, Scope
from trainer.reports.sheet import Cell, Figure, Grid, Kind, Sheet, count_cell, drill_cell, rate_cell
from trainer.reports.trend import trend

USUAL_DAYS = 30
COMPARABLE = 20
"""Answers needed on each side before a difference is judged."""


def group_sheet(group: Group, scope: Scope, versus: Group | None, mapped: slice) -> Sheet:
    """Without `versus`, the group is compared with itself in the period before.

    `mapped` is which of the members the heat map shows.
    """
    names = Names(scope.now)
    confusions, drills = counts.confusions(scope), drills_in(scope)
    pairs = mistakes.pairs_grid([(each, scope) for each in confusions[: mistakes.SHOWN]], names)
    blocks: list[Grid | Figure] = [
        most_missed(group, scope, confusions, drills, names),
        _confusion_chart(scope, confusions, names),
        replace(pairs, title="Drill a confused pair", style="folded", on_paper=False),
        heat_map(scope, group.members[mapped], names),
        _comparison(group, scope, versus, names),
        trend(scope),
        drill_effects(scope, drills, group.members),
    ]
    tiles = list(mistakes.miss_cells(counts.misses(scope)[()], scope).items())
    notes = [levels.RULE, APART]
    return Sheet("Group report", group.name, about(scope, names), tiles, blocks, notes)


def about(scope: Scope, names: Names) -> str:
    return f"{names.pack(scope.pack)} · {EVIDENCE[scope.evidence]} · {scope.period}"


def _confusion_chart(scope: Scope, confusions: Sequence[Confusion], names: Names) -> Figure:
    points = [
        Point(
            f"{each.code} → {names.chosen(each).text}",
            each.times,
            formats.plural(each.people, "person", "people"),
            scope.link(**mistakes.behind(each)),
        )
        for each in confusions[: mistakes.SHOWN]
    ]
    columns: list[tuple[str, Kind]] = [
        ("Key", "text"),
        ("Chosen instead", "text"),
        ("Times", "integer"),
        ("People", "integer"),
    ]
    rows = [
        [Cell(each.code), Cell(each.chosen), count_cell(each.times), count_cell(each.people)]
        for each in confusions
    ]
    title = "Confusion chart: the key, and what was chosen instead"
    chart = BarChart(title, points, label_heading="Pair", value_heading="Times")
    return Figure(chart, Grid("confusion", "Every confusion", columns, rows))


def recent(scope: Scope) -> Scope:
    """With no first day chosen, the last 30 days."""
    return scope if scope.start else scope.last(USUAL_DAYS)


def _comparison(group: Group, scope: Scope, versus: Group | None, names: Names) -> Grid:
    if versus:
        ours, theirs, headings = scope, scope.of_group(versus), (group.name, versus.name)
    else:
        ours = recent(scope)
        assert ours.start is not None
        end = ours.start - timedelta(days=1)
        theirs = replace(ours, start=end - max(ours.last_day - ours.start, timedelta()), end=end)
        headings = (ours.period, theirs.period)
    sides = [{k[0]: r for k, r in counts.rates(s, Result.topic).items()} for s in (ours, theirs)]
    topics = dict.fromkeys([*names.topics(scope.pack), *sides[0], *sides[1]])

    def row(name: str, first: Rate, second: Rate, topic: str = "") -> list[Cell]:
        weak = topic and first.under(levels.COMPETENT_PERCENT)
        return [
            Cell(name),
            rate_cell(first, ours.link(topic=topic)),
            rate_cell(second, theirs.link(topic=topic)),
            *difference(first, second),
            drill_cell(scope.drill(scope.pack, topic=topic), name) if weak else Cell(),
        ]

    rows = [row("Whole pack", sum(sides[0].values(), Rate()), sum(sides[1].values(), Rate()))]
    rows += [
        row(topic or "Other", sides[0].get(topic, Rate()), sides[1].get(topic, Rate()), topic)
        for topic in topics
        if any(topic in side for side in sides)
    ]
    columns: list[tuple[str, Kind]] = [("Topic", "text")]
    columns += [(heading, "rate") for heading in headings]
    columns += [("Points", "number"), ("Reading", "text"), ("", "drill")]
    title = f"Compared with {versus.name if versus else 'the period before'}"
    return Grid("comparison", title, columns, rows)


def difference(first: Rate, second: Rate) -> tuple[Cell, Cell]:
    if first.share is None or second.share is None:
        return Cell(), Cell()
    points = round(100 * (first.share - second.share), 1)
    gap, z = Cell(f"{points:+z.1f}", value=points), z_score(first, second)
    if min(first.of, second.of) < COMPARABLE:
        return gap, Cell("Too few to tell")
    if abs(z) < CLEAR_Z:
        return gap, Cell("Could be chance")
    return gap, Cell("Higher", tone="ok") if z > 0 else Cell("Lower", tone="bad")


def groups_sheet(groups: Sequence[Group], scope: Scope) -> Sheet:
    by_person = counts.misses(scope, Result.person_id)
    rows = []
    for group in groups:
        theirs = scope.of_group(group)
        members = [by_person[who,] for who in theirs.people if (who,) in by_person]
        total = Misses(*map(sum, zip(*members, strict=True)))
        active = [(member.id,) in by_person for member in group.members if member.active]
        href = url_for(".group", group_id=group.id, pack=scope.pack, evidence=scope.evidence)
        rows.append(
            [
                Cell(group.name, href, note="Archived" if group.archived else ""),
                rate_cell(Rate(sum(active), len(active)), theirs.link()),
                *mistakes.miss_cells(total, theirs).values(),
            ]
        )
    columns: list[tuple[str, Kind]] = [("Group", "text")]
    columns += [(name, "rate") for name in ("Took part", "Correct", *mistakes.MISSES.values())]
    note = "Each group's own report has its weak spots, and compares it topic by topic."
    empty = "You have no groups yet. An admin adds them under Groups."
    grid = Grid("groups", "Groups side by side", columns, rows, note, empty)
    return Sheet("Comparison", "All groups", about(scope, Names(scope.now)), blocks=[grid])
