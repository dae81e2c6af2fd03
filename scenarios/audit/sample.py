"""Checks on finished questions."""

import re
from itertools import islice

from question_bank.rulings import decide
from scenarios.audit.report import Report
from scenarios.audit.rules import where
from scenarios.audit.scripts import criteria_runs, residue
from scenarios.audit.words import runs
from scenarios.choices import right_choices
from scenarios.generator import Generator
from scenarios.literal import LiteralCase
from scenarios.questions import DIFFICULTIES, Question

LONGEST_CALL = 17
"""Lines that fit the console without scrolling."""
_PLAIN_WORD = re.compile(r"[A-Z][a-z]+")
_PHONE = re.compile(r"\b\d{3}-\d{4}\b")
_FICTIONAL_PHONE = re.compile(r"555-01\d\d")


def draw_sample(generator: Generator, size: int) -> list[Question]:
    return [
        question
        for task, codes in generator.askable.items()
        if codes
        for difficulty in DIFFICULTIES
        for question in islice(
            generator.questions(f"audit {task} {difficulty}", task=task, difficulty=difficulty),
            size,
        )
    ]


def check_sample(generator: Generator, questions: list[Question], report: Report) -> None:
    criteria = criteria_runs(generator.pack)
    report.figures["questions sampled"] = str(len(questions))
    for question in questions:
        case = generator.cases[question.situation][0]
        if isinstance(case, LiteralCase):
            continue
        place = where(case.situation)
        for check, message in (
            *_key_faults(generator, question),
            *_text_faults(question, criteria),
        ):
            report.fault(check, place, message)


def _key_faults(generator: Generator, question: Question) -> list[tuple[str, str]]:
    pack, key, facts = generator.pack, question.key, question.facts
    faults = []
    ruling = decide(pack, facts)
    if ruling.entry is None or ruling.entry.code != key.code:
        faults.append(("wrong key", f"the rules do not give {key.code} for {facts}"))
    if not question.cues:
        faults.append(("fact not stated", f"no cue for {key.code}"))
    if question.choices and (right := len(right_choices(pack, question))) != 1:
        faults.append(("two keys", f"{right} choices are right for {key.code}"))
    return faults


def _text_faults(question: Question, criteria: set[str]) -> list[tuple[str, str]]:
    call = question.call
    texts = [line.text for line in call.lines]
    faults = [("residue", f"{found!r} in {text!r}") for text in texts if (found := residue(text))]
    faults += [("echo", f"{echo!r} is in the criteria") for echo in sorted(runs(texts) & criteria)]
    if len(call.lines) > LONGEST_CALL:
        faults.append(("too long", f"{len(call.lines)} lines"))
    for number in _PHONE.findall(question.prompt):
        if not _FICTIONAL_PHONE.fullmatch(number):
            faults.append(("details disagree", f"{number} could be a real phone"))
    shown = "\n".join(f"{line.who}: {line.text}" for line in (*call.context, *call.lines))
    for code in question.key.codes if question.key.asks_code else ():
        # A status such as "Available" is also an ordinary word, and speech may use it.
        if not _PLAIN_WORD.fullmatch(code) and re.search(rf"\b{re.escape(code)}\b", shown):
            faults.append(("answer shown", f"{code} is in the prompt"))
    return faults
