"""Derive a course from a pack's data: its modules, and a final exam that can be filled."""

import hashlib
import re
from collections.abc import Sequence
from math import ceil

from question_bank.pack import Pack
from scenarios.generator import generator_for
from trainer.courses.defaults import defaults
from trainer.courses.modules import Module
from trainer.exams.blueprint import Blueprint, Part

FEWEST_CODES = 5
MOST_CODES = 20
MOST_PARTS_OF_A_TOPIC = 12
PROTOCOL_MODULES = 7
FINAL_QUESTIONS = 30
_MINUTES_A_QUESTION = 1.5
_PROTOCOL = re.compile(r"(\d+) (.+)")


def codes_by_topic(pack: Pack) -> dict[str, list[str]]:
    """Only what can be asked, in table order."""
    askable = {code for codes in generator_for(pack).askable.values() for code in codes}
    topics: dict[str, list[str]] = {}
    for entry in pack.entries:
        if entry.code in askable:
            topics.setdefault(entry.topic, []).append(entry.code)
    return topics


def modules_for(pack: Pack) -> tuple[Module, ...]:
    topics = codes_by_topic(pack)
    plan = pack.kind == "mpds"
    total = sum(map(len, topics.values()))
    fewest = max(FEWEST_CODES, total // PROTOCOL_MODULES) if plan else FEWEST_CODES
    modules = []
    for group in _merged(topics, fewest):
        codes = [code for topic in group for code in topics[topic]]
        most = max(2 * fewest if plan else MOST_CODES, ceil(len(codes) / MOST_PARTS_OF_A_TOPIC))
        if len(codes) > most and max(len(topics[topic]) for topic in group) > most:
            modules += _split(_title(pack, group), codes, most)
        else:
            modules.append(Module(key=_key(*group), title=_title(pack, group), topics=tuple(group)))
    first = Module(
        key="default",
        title="The default response for each level",
        topics=tuple(topics),
        default_only=True,
        task="response",
    )
    return (first, *modules) if defaults(pack) and first.pool(pack) else tuple(modules)


def _merged(topics: dict[str, list[str]], size: int) -> list[list[str]]:
    """Neighbors join while that brings them nearer to `size`, and always below the fewest."""
    groups: list[list[str]] = []
    held = 0
    for topic, codes in topics.items():
        if groups and (held < FEWEST_CODES or held + len(codes) / 2 <= size):
            groups[-1].append(topic)
            held += len(codes)
        else:
            groups.append([topic])
            held = len(codes)
    if len(groups) > 1 and held < max(FEWEST_CODES - 1, size // 2):
        groups[-2:] = [groups[-2] + groups[-1]]
    return groups


def _split(title: str, codes: list[str], most: int) -> list[Module]:
    count = ceil(len(codes) / most)
    parts = [codes[n * len(codes) // count : (n + 1) * len(codes) // count] for n in range(count)]
    return [
        Module(
            key=_key(title, str(number)),
            title=f"{title}: {part[0]} to {part[-1]}",
            codes=tuple(part),
        )
        for number, part in enumerate(parts, start=1)
    ]


def _key(*names: str) -> str:
    return hashlib.sha256("\n".join(names).encode()).hexdigest()[:8]


def _title(pack: Pack, topics: list[str]) -> str:
    names = [topic or "Codes" for topic in topics]
    first, last = (_PROTOCOL.fullmatch(name) for name in (names[0], names[-1]))
    if pack.kind == "mpds" and names[1:] and first and last:
        return f"Protocols {first[1]} to {last[1]}: {first[2]} to {last[2]}"
    return f"{names[0]} to {names[-1]}" if len(names) > 2 else "; ".join(names)


def final_for(pack: Pack, modules: Sequence[Module], most: int = FINAL_QUESTIONS) -> Blueprint:
    """On the modules' topics: typed answers, a third of them hard, about two at most a code."""
    by_topic = codes_by_topic(pack)
    taught = {pack.table[code].topic for module in modules for code in module.pool(pack)}
    topics = [topic for topic in by_topic if topic in taught]
    count = min(most, 2 * sum(len(by_topic[topic]) for topic in topics))
    part = Part(
        pack=pack.id,
        topics=() if len(topics) == len(by_topic) else tuple(topics),
        medium=count - count // 3,
        hard=count // 3,
    )
    return Blueprint(parts=(part,), minutes=max(10, ceil(count * _MINUTES_A_QUESTION)))


def untaught(pack: Pack, modules: Sequence[Module], final: Blueprint) -> list[str]:
    """The topics in which the final can ask a code that no module teaches."""
    taught = {code for module in modules for code in module.pool(pack)}
    parts = [part for part in final.parts if part.pack == pack.id]
    return [
        topic
        for topic, codes in codes_by_topic(pack).items()
        if any(topic in part.topics or not part.topics for part in parts)
        and not taught.issuperset(codes)
    ]
