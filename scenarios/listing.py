"""Questions and table rows as the plain data that the command line prints."""

from typing import Any

from question_bank.keys import CODE
from question_bank.pack import Field, Pack
from question_bank.table import split_determinant
from scenarios.questions import Question


def _plain(field: Field, value: str) -> bool | list[str] | str:
    if field.type == "flag":
        return value == "yes"
    return field.members(value) if field.type == "set" else value


def row_record(pack: Pack, typed: str) -> dict[str, Any]:
    entry = pack.table.require(typed)
    parts = split_determinant(typed) if pack.kind == "mpds" else None
    cells = {
        column: _plain(field, entry.cells[column][0]) if column in entry.cells else None
        for field in pack.fields
        for column in field.columns or [field.name]
    }
    about = entry.model_dump(mode="json", exclude={"code", "cells"}, exclude_defaults=True)
    return {"code": "".join(parts) if parts else entry.code} | cells | about


def question_record(pack: Pack, question: Question) -> dict[str, Any]:
    key = question.key
    values = {
        field.name: [_plain(field, value) for value in key.values[field.name]]
        for field in pack.fields
        if field.name in key.values
    }
    return {
        "pack": question.pack,
        "pack_version": question.pack_version,
        "task": question.task,
        "difficulty": question.difficulty,
        "situation": question.situation,
        "code": key.code,
        "jurisdiction": key.column or None,
        "prompt": question.prompt,
        "choices": [choice.text for choice in question.choices],
        "key": ({CODE: list(key.codes)} if key.asks_code else {}) | values,
        "cues": question.cues,
        "explanation": key.explanation,
    }


def question_text(pack: Pack, question: Question) -> str:
    key = question.key
    choices = [f"  {n}. {choice.text}" for n, choice in enumerate(question.choices, start=1)]
    answer = [" or ".join(key.codes)] * key.asks_code + [
        f"{field.label}: {' / '.join(map(field.spelled, key.values[field.name]))}"
        for field in pack.fields
        if field.name in key.values
    ]
    return "\n".join(
        [question.prompt, *choices, f"Key: {'; '.join(answer)}", f"Why: {key.explanation}"]
    )
