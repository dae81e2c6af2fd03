"""The reports on exams."""

import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from flask import url_for
from sqlalchemy import select

from question_bank.keys import CODE
from trainer import formats
from trainer.db import db
from trainer.exams.models import Exam
from trainer.output.charts import Histogram, Point
from trainer.records.models import EXAM
from trainer.reports import quality
from trainer.reports.names import Names
from trainer.reports.quality import RuleRecord, Scored
from trainer.reports.scope import Scope
from trainer.reports.sheet import Cell, Figure, Grid, Kind, Sheet, count_cell, rate_cell

_NOTES = (
    "Scores and rules use each person's first attempt in the period. Discrimination is the "
    "correlation between getting the rule right and the score on the other questions. Under 0.1 "
    "the rule does not tell strong trainees from weak ones.",
)


def _link(scope: Scope, exam_id: int, **narrower: object) -> str:
    return replace(scope, evidence=EXAM).link(exam=exam_id, **narrower)


def _summary(scored: Sequence[Scored], scope: Scope, exam_id: int) -> dict[str, Cell]:
    first, scope = quality.firsts(scored), replace(scope, pack="")
    href, every = _link(scope, exam_id, first=1), _link(scope, exam_id)
    middle = statistics.median(each.score for each in first) if first else None
    return {
        "Passed first time": rate_cell(quality.pass_rate(first), href),
        "Passed in the end": rate_cell(quality.passed_in_the_end(scored), every),
        "Attempts passed": rate_cell(quality.pass_rate(scored), every),
        "Median first score": Cell(formats.percent(middle), href if first else "", middle),
    }


def _about(scope: Scope, names: Names, *more: str) -> str:
    return " · ".join(filter(None, (*more, names.pack(scope.pack), scope.period)))


def exams_sheet(scope: Scope, whose: str) -> Sheet:
    by_exam = defaultdict(list)
    for attempt in quality.attempts(scope):
        by_exam[attempt.exam_id].append(attempt)
    kept = {"group": scope.group_id, "start": scope.start, "end": scope.end}
    rows = [
        [
            Cell(exam.title, url_for(".exam", exam_id=exam.id, **kept)),  # type: ignore[arg-type]
            *_summary(by_exam[exam.id], scope, exam.id).values(),
        ]
        for exam in db.session.scalars(
            select(Exam).where(Exam.id.in_(by_exam)).order_by(Exam.title)
        )
        if not scope.pack or any(part.pack == scope.pack for part in exam.blueprint.parts)
    ]
    columns: list[tuple[str, Kind]] = [
        ("Exam", "text"),
        ("Passed first time", "rate"),
        ("Passed in the end", "rate"),
        ("Attempts passed", "rate"),
        ("Median first score", "percent"),
    ]
    note = "Each exam's own report has its scores, its rules and any keys in doubt."
    empty = "Nobody has finished an exam in this period. Assign one under Assignments."
    grid = Grid("exams", "Exams", columns, rows, note, empty)
    return Sheet("Exam quality", whose, _about(scope, Names(scope.now)), blocks=[grid])


def exam_sheet(exam: Exam, scope: Scope, whose: str) -> Sheet:
    names, scored = Names(scope.now), quality.attempts(scope, exam.id)
    first = quality.firsts(scored)
    records = quality.rule_records(first, scope)
    records.sort(key=lambda r: (r.rate.of < quality.FOR_DIFFICULTY, r.rate.share, r.pack, r.rule))
    reasons = {
        (pack.id, rule.id): rule.because
        for pack in names.packs.values()
        if any(each.pack == pack.id for each in records)
        for rule in pack.rules
    }

    def named(record: RuleRecord) -> Cell:
        code = names.code(record.pack, record.code)
        href = url_for("progress.review", question_id=record.question_id)
        return Cell(code.text, href, note=reasons.get((record.pack, record.rule)) or code.note)

    def link(record: RuleRecord, **narrower: object) -> str:
        return _link(scope, exam.id, first=1, pack=record.pack, rule=record.rule, **narrower)

    flagged = [
        [
            named(each),
            Cell(_spelled(rival[0], each.pack, names)),
            rate_cell(rival[1], link(each, outcome="missed")),
            rate_cell(each.rate, link(each)),
        ]
        for each in records
        if (rival := each.rival)
    ]
    enough = [each for each in records if each.rate.of >= quality.FOR_DIFFICULTY]
    rules = [[named(each), *_figures(each, link(each))] for each in enough]
    rare = [[named(each), count_cell(each.rate.of, link(each))] for each in records[len(enough) :]]
    blocks: list[Grid | Figure] = [
        _suspects(flagged),
        _scores(first, replace(scope, pack=""), exam.id),
        _rules(rules),
        *([_rare(rare)] if rare else []),
    ]
    about = _about(scope, names, whose, f"Pass mark {exam.blueprint.pass_mark}%")
    tiles = list(_summary(scored, scope, exam.id).items())
    return Sheet("Exam quality", exam.title, about, tiles, blocks, _NOTES)


def _spelled(answer: dict[str, str], pack_id: str, names: Names) -> str:
    fields = names.packs[pack_id].fields if pack_id in names.packs else ()
    rest = (f"{f.label}: {f.spelled(answer[f.name])}" for f in fields if f.name in answer)
    return "; ".join(filter(None, [answer.get(CODE), *rest]))


def _figures(record: RuleRecord, href: str) -> list[Cell]:
    rate, power = record.rate, record.discrimination
    if record.rival:
        reading = Cell("Check the key", tone="bad")
    elif rate.of < quality.FOR_DISCRIMINATION:
        reading = Cell()
    elif power is None:
        reading = Cell({0: "Nobody is right", rate.of: "Everyone is right"}.get(rate.count, "Flat"))
    else:
        reading = Cell("Weak", tone="warn") if power < 0.1 else Cell("Sound", tone="ok")
    return [
        rate_cell(rate, href),
        Cell() if power is None else Cell(f"{power:z.2f}", href, round(power, 3)),
        reading,
    ]


def _suspects(rows: list[list[Cell]]) -> Grid:
    columns: list[tuple[str, Kind]] = [
        ("Our key and rule", "text"),
        ("Their answer", "text"),
        ("Strong trainees agreeing", "rate"),
        ("Correct overall", "rate"),
    ]
    note = (
        "At least three trainees in the upper half, and most of those asked, gave the same other "
        "answer. Read the calls: the key may be wrong, or the policy unclear."
    )
    empty = "On no rule do strong trainees agree on an answer other than the key."
    return Grid("suspects", "Keys in doubt", columns, rows, note, empty)


def _rules(rows: list[list[Cell]]) -> Grid:
    columns: list[tuple[str, Kind]] = [
        ("Key and rule", "text"),
        ("Difficulty", "rate"),
        ("Discrimination", "number"),
        ("Reading", "text"),
    ]
    note = "Difficulty is the share correct. Discrimination appears from 20 answers."
    empty = "No rule has 5 answers yet. Figures appear as more people take this exam."
    return Grid("rules", "Rules, hardest first", columns, rows, note, empty)


def _rare(rows: list[list[Cell]]) -> Grid:
    columns: list[tuple[str, Kind]] = [("Key and rule", "text"), ("Answers", "integer")]
    return Grid("rare", "Rules with under 5 answers", columns, rows, style="folded", on_paper=False)


def _scores(first: Sequence[Scored], scope: Scope, exam_id: int) -> Figure:
    bins = [
        (
            f"{10 * n}–{100 if n == 9 else 10 * n + 9}",
            count,
            _link(scope, exam_id, first=1, band=n + 1),
        )
        for n, count in enumerate(quality.distribution(first))
    ]
    points = [Point(name, count, href=href if count else "") for name, count, href in bins]
    chart = Histogram(
        "Score distribution", points if first else [], label_heading="Score", value_heading="People"
    )
    columns: list[tuple[str, Kind]] = [("Score in percent", "text"), ("People", "integer")]
    rows = [[Cell(name), count_cell(count)] for name, count, _ in bins]
    return Figure(chart, Grid("scores", "Score distribution", columns, rows))
