"""Apply a pack's rules to facts."""

from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.conditions import Facts, holds
from question_bank.errors import ContentError
from question_bank.pack import JOINER, Pack, Rule, Suffix
from question_bank.table import Entry


class NoRule(ContentError):
    """Facts that no rule covers. There is never a default."""


@dataclass(frozen=True, slots=True)
class Ruling:
    rules: tuple[Rule, ...]
    """The rule that decided, then any that tie with it."""
    entry: Entry | None = None
    """None when nothing may be asked: the rule says to skip, or the table has a gap."""
    codes: tuple[str, ...] = ()
    """Every accepted answer, best first."""
    suffix: Suffix | None = None

    @property
    def rule(self) -> Rule:
        return self.rules[0]


def _level(determinant: str) -> str:
    return determinant.rstrip("0123456789")


def decide(pack: Pack, facts: Facts, rules: Sequence[Rule] | None = None) -> Ruling:
    """Rule on the facts. `rules` may leave out rules that are known not to apply."""
    applying = (rule for rule in (pack.rules if rules is None else rules) if rule.applies(facts))
    first = next(applying, None)
    if first is None:
        raise NoRule(f"no rule of {pack.id} covers {dict(facts)}")
    if first.skip:
        return Ruling((first,))
    if pack.kind != "mpds":
        best = JOINER.join(filter(None, [first.code, first.along_with]))
        return Ruling((first,), pack.table[first.code], (best, *first.accept))

    # A response plan does not rank the determinants of one level, so all that fit are right.
    tied = (first, *(rule for rule in applying if _level(rule.code) == _level(first.code)))
    suffix = next((suffix for suffix in pack.suffixes if holds(suffix.when, facts)), None)
    named = [code for rule in tied for code in (rule.code, *rule.accept)]
    rows = [pack.table.find(code, suffix.letter if suffix else "") for code in named]
    codes = tuple(dict.fromkeys(row.code for row in rows if row))
    return Ruling(tied, rows[0], codes if rows[0] else (), suffix)
