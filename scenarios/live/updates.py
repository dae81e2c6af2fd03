"""Choose the news that follows a call's first entry, and rule on the call as it then stands."""

from dataclasses import dataclass

from question_bank.conditions import Value, facts_used, holds
from question_bank.facts import SITUATION
from question_bank.keys import Key, key_for, known_columns
from question_bank.rulings import NoRule, Ruling, decide
from scenarios.calls import Line, Telling
from scenarios.generator import Generator
from scenarios.live.asks import stock
from scenarios.questions import Question
from scenarios.situations import Update
from scenarios.voices import sayable
from scenarios.wordings import CUE, parse_wording

_OWN_CHANCE, _STOCK_CHANCE = 0.75, 0.3


@dataclass(frozen=True)
class Change:
    lines: tuple[Line, ...]
    facts: dict[str, Value]
    changed: tuple[str, ...]
    deciding: tuple[str, ...]
    key: Key


def ruling_on(generator: Generator, question: Question, facts: dict[str, Value]) -> Ruling | None:
    """None unless the pack rules on these facts in a way that this question can ask."""
    pack = generator.pack
    try:
        ruling = decide(pack, facts)
    except NoRule:
        return None
    entry, rule = ruling.entry, ruling.rule
    if entry is None or entry.unasked or rule.response_only:
        return None
    # The jurisdiction and the suffix stand beside the call from its start.
    suffix = ruling.suffix.letter if ruling.suffix else ""
    if question.key.column not in known_columns(pack, entry) or suffix != question.key.suffix:
        return None
    return ruling


def _change(
    generator: Generator, question: Question, telling: Telling, update: Update
) -> Change | None:
    facts = {n: v for n, v in (question.facts | update.set).items() if v is not None}
    changed = tuple(name for name in update.set if facts.get(name) != question.facts.get(name))
    wordings = sayable(tuple(map(parse_wording, update.say)), telling.speaker, telling.voice, False)
    ruling = ruling_on(generator, question, facts)
    if ruling is None or not wordings or (update.set and not changed):
        return None
    named = {n for c in (ruling.rule.scope, ruling.rule.when) for n in facts_used(c, facts)}
    # A mapping, like a stock update, speaks only for the calls that its situation can start as.
    unproven = SITUATION in named or update not in telling.situation.updates
    if unproven and not any(c.fits(facts) for c in generator.cases[question.situation]):
        return None
    key = key_for(generator.pack, ruling, question.task, question.key.column)
    text = telling.dice.pick("news", wordings).text
    text = text if key.codes != question.key.codes else CUE.sub(r"\1", text)
    lines = [telling.spoken(text, tells=changed, who=update.who)]
    topic = generator.pack.table[key.code].topic
    if generator.pack.kind == "mpds" and topic != question.topic:
        lines.append(Line(who="CAD", text=f"Protocol changed to: {topic}."))
    return Change(tuple(lines), facts, changed, tuple(sorted(named - {SITUATION})), key)


def draw_change(generator: Generator, question: Question, telling: Telling) -> Change | None:
    """One of the situation's own updates, or less often a stock one."""
    own = [u for u in telling.situation.updates if holds(u.when, question.facts)]
    if not telling.dice.chance("has news", _OWN_CHANCE if own else _STOCK_CHANCE):
        return None
    updates = own or [u for u in stock().updates if holds(u.when, question.facts)]
    changes = list(filter(None, (_change(generator, question, telling, u) for u in updates)))
    return telling.dice.pick("which news", changes) if changes else None
