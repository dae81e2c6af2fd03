"""How far a trainee would get without reading the call."""

from collections import Counter
from itertools import product

from question_bank.pack import Pack
from scenarios.audit.report import Report
from scenarios.audit.words import STOP_WORDS, words
from scenarios.choices import right_choices
from scenarios.generator import Generator
from scenarios.questions import Question

GUESS_LIMIT, MATCHER_LIMIT = 0.35, 0.40


def measure_shortcuts(generator: Generator, questions: list[Question], report: Report) -> None:
    pack = generator.pack
    for task in pack.tasks:
        asked = [question for question in questions if question.task == task]
        report.share(
            f"{task}: best fixed answer", _fixed(pack, asked), len(asked), at_most=GUESS_LIMIT
        )
        easy = [question for question in asked if question.choices]
        for name, hits in _by_appearance(pack, easy).items():
            report.share(f"{task}: {name}", hits, len(easy), at_most=GUESS_LIMIT)
    if pack.kind == "nature":
        hard = [question for question in questions if question.difficulty == "hard"]
        report.share(
            "word matcher on hard calls", _matched(pack, hard), len(hard), at_most=MATCHER_LIMIT
        )


def _fixed(pack: Pack, questions: list[Question]) -> int:
    """The most questions that any one answer gets right. A right code is counted as enough."""
    hits: Counter[object] = Counter()
    for key in (question.key for question in questions):
        if key.asks_code:
            hits.update({pack.table.bare(code) for code in key.codes})
        else:
            anything = {
                field.name: [option.value for option in field.options] for field in pack.fields
            }
            hits.update(product(*(key.values.get(name, any_) for name, any_ in anything.items())))
    return max(hits.values(), default=0)


def _by_appearance(pack: Pack, questions: list[Question]) -> dict[str, float]:
    """Hits from picking by position or by length. Choices of equal length share the hit."""
    positions: Counter[int] = Counter()
    longest = shortest = 0.0
    for question in questions:
        right = right_choices(pack, question)[0]
        positions[right] += 1
        lengths = [len(choice.text) for choice in question.choices]
        share = 1 / lengths.count(lengths[right])
        longest += share * (lengths[right] == max(lengths))
        shortest += share * (lengths[right] == min(lengths))
    best = max(positions.values(), default=0)
    return {"best position": best, "longest choice": longest, "shortest choice": shortest}


def _matched(pack: Pack, questions: list[Question]) -> float:
    """Hits from picking the code whose definition shares most words with the call."""
    definitions = {
        entry.code: set(words(f"{entry.code} {entry.label} {entry.criterion}")) - STOP_WORDS
        for entry in pack.entries
    }
    hits = 0.0
    for question in questions:
        heard = set(
            words(" ".join(line.text for line in (*question.call.context, *question.call.lines)))
        )
        shared = {code: len(heard & definition) for code, definition in definitions.items()}
        most = max(shared.values())
        tied = [code for code, count in shared.items() if count == most]
        hits += sum(code in question.key.codes for code in tied) / len(tied)
    return hits
