"""Reuse our medical calls for an imported MPDS plan, only where its rows mean what ours do."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from question_bank.pack import Rule, Suffix, Task
from question_bank.table import Entry, split_determinant
from scenarios.matching.descriptors import (
    descriptor_agrees,
    findings,
    our_plan,
    phrasing,
    protocol_and_level,
    without_suffix,
)

_LEVELS = "OABCDE"
_NAMES_A_ROW = re.compile(r"\b\d+-?[A-EO]-?\d")
_NOT_THEIRS = "This plan has no row that agrees with the one that these calls were written for."

_Rows = dict[str, list[Entry]]
"""By determinant, its rows, any without a suffix first."""


@dataclass(frozen=True, slots=True)
class PlanMatch:
    """One determinant of the imported plan, standing for all of its suffixes."""

    code: str
    ours: Entry | None
    """The row of the built-in plan that means the same, whatever its number."""
    tasks: tuple[Task, ...]
    reason: str
    """Why a task is left out."""


def _determinants(entries: Iterable[Entry]) -> _Rows:
    rows: _Rows = defaultdict(list)
    for entry in entries:
        if not entry.retired and (parts := split_determinant(entry.code)):
            rows[parts[0]].insert(len(rows[parts[0]]) if parts[1] else 0, entry)
    return dict(rows)


def _pairs(theirs: _Rows, ours: _Rows) -> dict[str, str]:
    """Their determinant to ours. Among several that agree, only the same number is trusted."""
    by_protocol = defaultdict(list)
    for code in ours:
        by_protocol[protocol_and_level(code)[0]].append(code)
    agreeing = [
        (code, our)
        for code, (row, *_) in theirs.items()
        for our in by_protocol[protocol_and_level(code)[0]]
        if descriptor_agrees(row.code, row.label, ours[our][0])
    ]
    return {
        code: our
        for code, our in agreeing
        if code == our or sum(a == code or b == our for a, b in agreeing) == 1
    }


def _rank(code: str) -> int:
    return _LEVELS.index(protocol_and_level(code)[1])


def _doubt(code: str, rows: list[Entry], unlike_ours: list[str]) -> str:
    """Why a trainee could rightly choose something other than our key."""
    if code in unlike_ours:
        return "It is at another level in our version."
    protocol = protocol_and_level(code)[0]
    if rivals := [
        other
        for other in unlike_ours
        if protocol_and_level(other)[0] == protocol and _rank(other) >= _rank(code)
    ]:
        return f"Its calls might also fit {', '.join(rivals[:3])}, which our version does not have."
    if any(row.cells != rows[0].cells for row in rows):
        return "Its response depends on a suffix, which the calls may not settle."
    return ""


def match_plan(entries: Iterable[Entry]) -> list[PlanMatch]:
    """Agreement is enough for `response`, which gives the determinant, but not for choosing it."""
    plan = our_plan()
    theirs, ours = _determinants(entries), _determinants(plan.entries)
    pairs = _pairs(theirs, ours)
    unlike_ours = [c for c in theirs if c not in pairs or _rank(c) != _rank(pairs[c])]
    ruled = {rule.code for rule in plan.rules}
    decidable = {rule.code for rule in plan.rules if not rule.response_only}
    matches = []
    for code, rows in theirs.items():
        our = pairs.get(code)
        tasks: tuple[Task, ...] = ()
        if our is None:
            reason = "No row of ours has the same descriptor."
        elif our not in ruled:
            reason = "We have no calls for it."
        else:
            undefined = "" if our in decidable else "It rests on a term that the plan must define."
            reason = undefined or _doubt(code, rows, unlike_ours)
            tasks = ("response",) if reason else ("response", "determinant")
        matches.append(PlanMatch(code, ours[our][0] if our else None, tasks, reason))
    return matches


def _suffixes(entries: list[Entry]) -> Iterator[Suffix]:
    """Each suffix that our calls settle, under the letter that their plan gives its meaning."""
    plan = our_plan()
    protocols = {
        str(rule.scope.get("complaint")): protocol_and_level(rule.code)[0]
        for rule in plan.rules
        if rule.code
    }
    letters = defaultdict(set)
    for entry in entries:
        meaning = without_suffix(entry.code, entry.label)[1]
        if meaning and (parts := split_determinant(entry.code)):
            letters[protocol_and_level(entry.code)[0], findings(meaning)].add(parts[1])
    for when, meaning in (
        *((suffix.when, suffix.meaning) for suffix in plan.suffixes),
        *((suffix.when, suffix.meaning) for suffix in phrasing().suffixes),
    ):
        found = letters[protocols.get(when["complaint"], ""), findings(meaning)]
        if len(found) == 1:
            yield Suffix(when=when, letter=min(found), meaning=meaning)


def _unlettered(suffixes: list[Suffix]) -> Iterator[Rule]:
    """A self-inflicted gunshot whose letter was not found must not take that of any gunshot."""
    found = [suffix.when for suffix in suffixes]
    for when in (suffix.when for suffix in our_plan().suffixes if suffix.when not in found):
        if any(wider.items() <= when.items() for wider in found):
            yield Rule(when=when, skip="The plan may give these calls a suffix of their own.")


def plan_rules(entries: Iterable[Entry]) -> tuple[list[Rule], list[Suffix]]:
    """Our rules under their numbers. Where they have no such row, the rule asks nothing."""
    rows, table = list(entries), our_plan().table
    matches = {table.bare(match.ours.code): match for match in match_plan(rows) if match.ours}
    suffixes = list(_suffixes(rows))
    rules = list(_unlettered(suffixes))
    for rule in our_plan().rules:
        if (match := matches.get(rule.code)) is None:
            rules.append(Rule(scope=rule.scope, when=rule.when, skip=rule.skip or _NOT_THEIRS))
            continue
        decides = "determinant" in match.tasks and not rule.response_only
        changes = {
            "code": match.code,
            "accept": tuple(matches[code].code for code in rule.accept if code in matches),
            "because": rule.because if decides and not _NAMES_A_ROW.search(rule.because) else "",
            "section": "",
            "response_only": not decides,
        }
        rules.append(rule.model_copy(update=changes))
    return rules, suffixes
