"""Blueprints and keys in words, for pages and paper alike."""

from dataclasses import dataclass
from datetime import datetime

from question_bank.keys import Key, describe
from question_bank.pack import JOINER, Pack
from scenarios.questions import DIFFICULTIES
from trainer.console.deliveries import deliveries
from trainer.exams.blueprint import Blueprint
from trainer.practice.forms import TASKS
from trainer.records.catalog import all_packs
from trainer.records.models import WRITTEN


@dataclass(frozen=True)
class PartOutline:
    pack: str
    scope: str
    mix: str


def outline(blueprint: Blueprint, now: datetime) -> list[PartOutline]:
    names = {pack.id: pack.name for pack in all_packs(now)}
    outlines = []
    for part in blueprint.parts:
        delivery = deliveries().get(part.delivery)
        scope = [
            ", ".join(part.topics) or "All topics",
            TASKS[part.task] if part.task else "",
            delivery.label if delivery and part.delivery != WRITTEN else "",
        ]
        mix = [f"{count} {level}" for level in DIFFICULTIES if (count := getattr(part, level))]
        name = names.get(part.pack, part.pack)
        outlines.append(PartOutline(name, " · ".join(filter(None, scope)), ", ".join(mix)))
    return outlines


def key_in_words(pack: Pack, key: Key) -> str:
    """The best answer, then whatever else is accepted."""
    best, *others = (JOINER.join(map(pack.table.bare, pack.parts(code))) for code in key.codes)
    pieces = [best if key.asks_code else "", describe(pack, key.values)]
    others += [
        f"{field.label} {field.spelled(value)}"
        for field in pack.fields
        for value in key.values.get(field.name, ())[1:]
    ]
    also = f" (also accepted: {', '.join(dict.fromkeys(others))})" if others else ""
    return "; ".join(filter(None, pieces)) + also
