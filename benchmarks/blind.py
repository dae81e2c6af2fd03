"""Check the keys against a reader who has only the policy and the prompts.

    python -m benchmarks.blind write PACK SEED > questions.txt
    python -m benchmarks.blind score PACK SEED answers.jsonl

The reader answers with one JSON object a line: `n`, the answer fields by name, and `flag`, with
the reason, for a call that is ungrammatical, contradicts itself or is unlike real speech.
"""

import argparse
import json
from itertools import islice
from pathlib import Path
from typing import Any

from question_bank.answers import NotAnAnswer, parse_answer
from question_bank.catalog import builtin_pack
from question_bank.grading import grade
from question_bank.pack import Pack
from scenarios.generator import generator_for
from scenarios.listing import question_text
from scenarios.questions import DIFFICULTIES, Question

EACH_DIFFICULTY = 50


def sample(pack: Pack, seed: str) -> list[Question]:
    runs = (generator_for(pack).questions(f"{seed} {d}", difficulty=d) for d in DIFFICULTIES)
    return [question for run in runs for question in islice(run, EACH_DIFFICULTY)]


def write(pack: Pack, questions: list[Question]) -> None:
    for field in pack.fields:
        values = " | ".join(value for value, _ in field.offered)
        print(f"Answer field {field.name} ({field.type}): {values}")
    for entry in pack.entries:
        if entry.action:
            print(f"Besides the policy's codes, `code` may be {entry.code} ({entry.label}).")
    for number, question in enumerate(questions, start=1):
        print(f"\n#{number}\n{question.prompt}")
        for choice in question.choices:
            print(f"  choice: {choice.text}")


def agrees(pack: Pack, question: Question, reply: dict[str, Any]) -> bool:
    entered = {name: v if isinstance(v, list) else [str(v)] for name, v in reply.items()}
    try:
        return grade(pack, question.key, parse_answer(pack, question.key, entered)).correct
    except NotAnAnswer:
        return False


def score(pack: Pack, questions: list[Question], answers: Path) -> None:
    lines = answers.read_text(encoding="utf-8").splitlines()
    replies = {reply["n"]: reply for reply in map(json.loads, filter(None, lines))}
    agreed = flagged = 0
    for number, question in enumerate(questions, start=1):
        reply = replies.get(number, {})
        same = agrees(pack, question, reply)
        agreed += same
        flagged += bool(reply.get("flag"))
        if not same or reply.get("flag"):
            verdict = "flagged" if same else "DISAGREES"
            print(f"#{number} {verdict} {question.situation} ({question.speaker})")
            print(f"{question_text(pack, question)}\nReader: {json.dumps(reply)}\n")
    print(f"{pack.id}: {agreed} of {len(questions)} agree, {flagged} flagged")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=["write", "score"])
    parser.add_argument("pack")
    parser.add_argument("seed")
    parser.add_argument("answers", nargs="?", type=Path)
    arguments = parser.parse_args()
    pack = builtin_pack(arguments.pack)
    questions = sample(pack, arguments.seed)
    if arguments.step == "write":
        write(pack, questions)
    else:
        score(pack, questions, arguments.answers)


if __name__ == "__main__":
    main()
