"""Say what would have had to be true for a wrong answer to be right."""

from question_bank.answers import Answer
from question_bank.grading import Grade
from question_bank.keys import CODE, Key, describe, known_columns, values_of
from question_bank.pack import Pack
from question_bank.table import Entry


def what_it_would_take(pack: Pack, key: Key, answer: Answer, grade: Grade) -> list[str]:
    if grade.correct or not answer:
        return []
    if key.asks_code and not grade.marks[0].right:
        needed = {code for accepted in key.codes for code in pack.parts(accepted)}
        chosen = pack.parts(answer[CODE])
        wrong = [code for code in chosen if code not in needed] or chosen
        return [_about_code(pack, pack.table[code]) for code in wrong]
    entry = pack.table[answer.get(CODE, key.code)]
    if pack.kind == "mpds":
        return [_about_response(pack, entry, key.column, answer)]
    row = describe(pack, values_of(pack, entry, ""))
    return [f"The table sets these for every {entry.code}: {row}."]


def _about_code(pack: Pack, entry: Entry) -> str:
    if not entry.retired:
        code = pack.table.bare(entry.code)
        return f"{code} would need this: {entry.criterion or entry.label}"
    if entry.replaced_by:
        return f"{entry.code} is retired. What it covered is now {entry.replaced_by}."
    return f"{entry.code} is retired, and nothing replaced it."


def _gives(pack: Pack, entry: Entry, column: str, answer: Answer) -> bool:
    values = values_of(pack, entry, column)
    return column in known_columns(pack, entry) and all(
        answer.get(name) in accepted for name, accepted in values.items()
    )


def _about_response(pack: Pack, entry: Entry, column: str, answer: Answer) -> str:
    places = {name: label for field in pack.fields for name, label in field.columns.items()}
    if elsewhere := [label for name, label in places.items() if _gives(pack, entry, name, answer)]:
        there, here = ", ".join(elsewhere), places[column]
        return f"That is this determinant's response in {there}, but not in {here}."
    siblings = {row.code for row in pack.table.rows_of(entry.code)}
    rows = sorted(
        pack.entries, key=lambda row: (row.code not in siblings, row.topic != entry.topic)
    )
    nearest = next((r for r in rows if not r.unasked and _gives(pack, r, column, answer)), None)
    if nearest is None:
        return "No determinant in the plan gets that response here."
    return f"That is the response to {nearest.code}: {nearest.criterion or nearest.label}"
