"""Checks on a pack's rules, over every case."""

from question_bank.conditions import DOUBTFUL
from question_bank.pack import Rule
from scenarios.audit.report import Report
from scenarios.cases import Case, Thresholds, candidates
from scenarios.generator import Generator
from scenarios.literal import LiteralCase
from scenarios.situations import Situation


def where(situation: Situation) -> str:
    return f"{situation.source}: {situation.id}"


def check_rules(generator: Generator, report: Report) -> None:
    pack = generator.pack
    fired: set[str] = set()
    for name, cases in generator.cases.items():
        if isinstance(cases[0], LiteralCase):
            continue
        situation = generator.library.situations[name]
        rules, thresholds = candidates(pack, situation)
        for case in cases:
            if case.ruling is not None:
                fired.update(rule.id for rule in case.ruling.rules)
                _check_unique(case, rules, report)
                _check_thresholds(case, thresholds, report)
            elif not pack.own:
                report.fault("no rule", where(situation), f"nothing covers {case.example()}")
    if pack.own:  # One mapping may cover another, and a retired code takes its twins with it.
        return
    for rule in pack.rules:
        if rule.id not in fired:
            report.fault("unreachable rule", rule.id, f"no call reaches {rule.scope | rule.when}")
    _check_contrasts(generator, report)


def _check_unique(case: Case, rules: list[Rule], report: Report) -> None:
    """Order settles a clash within a group. Between groups it would be an accident."""
    assert case.ruling is not None
    first, facts = case.ruling.rule, case.example()
    accepted = {code for rule in case.ruling.rules for code in (rule.code, *rule.accept)}
    scopes = [first.scope]
    for rule in rules:
        if rule.scope not in scopes and rule.applies(facts):
            scopes.append(rule.scope)
            if rule.code not in accepted and not (first.skip or first.mapped):
                message = f"{first.id} and {rule.id} both cover {facts}"
                report.fault("two keys", where(case.situation), message)


def _check_thresholds(case: Case, thresholds: Thresholds, report: Report) -> None:
    for fact, value in case.facts.items():
        for word, number in thresholds.get(fact, ()):
            if word in DOUBTFUL and number in (value if isinstance(value, range) else [value]):
                report.fault("on a threshold", where(case.situation), f"{fact} can be {number}")


def _check_contrasts(generator: Generator, report: Report) -> None:
    bare = generator.pack.table.bare
    pairs = {
        (name(case.code), name(twin.code))
        for cases in generator.cases.values()
        for case in cases
        if case.code
        for _, twin in case.twins
        for name in (str, bare)
    }
    for pair in generator.pack.contrasts:
        if pair not in pairs:
            report.fault("no twin", " / ".join(pair), "no one fact turns one into the other")
    report.figures["contrasts with a twin"] = (
        f"{sum(pair in pairs for pair in generator.pack.contrasts)} "
        f"of {len(generator.pack.contrasts)}"
    )
