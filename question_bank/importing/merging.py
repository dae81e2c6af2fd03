"""Merges repeats of a code, and sets apart codes that have several meanings."""

from collections.abc import Mapping, Sequence

from question_bank.importing.table import (
    Cause,
    Conflict,
    Finding,
    ImportedRow,
    TableError,
    quoted,
)

# Far more than a table has; a log of incidents, imported by mistake, has thousands.
_MAX_MEANINGS = 100


def merge_repeats(
    rows: Sequence[ImportedRow], choices: Mapping[str, str]
) -> tuple[list[ImportedRow], list[Conflict], list[Finding]]:
    """Codes match whatever their case, since trainees may type them in either."""
    meanings: dict[str, list[ImportedRow]] = {}
    findings: list[Finding] = []
    for row in rows:
        _add_meaning(meanings.setdefault(row.code.casefold(), []), row, findings)
    chosen = {code.casefold(): cell.upper() for code, cell in choices.items()}
    kept, conflicts = [], []
    for key, options in meanings.items():
        choice = next((option for option in options if option.cell == chosen.get(key)), None)
        kept.append(choice or options[0])
        if len(options) > 1 and choice:
            findings += [_passed_over(option, choice) for option in options if option is not choice]
        elif len(options) > 1:
            conflicts.append(Conflict(code=options[0].code, meanings=tuple(options)))
            findings.append(_conflict(options))
    return kept, conflicts, findings


def _add_meaning(known: list[ImportedRow], row: ImportedRow, findings: list[Finding]) -> None:
    for at, earlier in enumerate(known):
        if not _differences(earlier, row):
            known[at] = _merged(earlier, row)
            findings.append(_repeat(row, known[at]))
            return
    known.append(row)
    if len(known) > _MAX_MEANINGS:
        raise TableError(
            f"Row {row.row}: {quoted(row.code)} has more than {_MAX_MEANINGS} meanings, "
            "so its column cannot be the column of codes."
        )


def _meaning(row: ImportedRow) -> dict[str, str]:
    """The values that a question could be graded on. A blank one contradicts nothing."""
    values = {
        "description": "" if row.needs_description else row.description,
        "criteria": row.criteria,
        "priority": row.priority,
        "disciplines": ", ".join(sorted(row.disciplines, key=str.casefold)),
    }
    values |= {f"response ({name})": value for name, value in row.responses.items()}
    return {name: value for name, value in values.items() if value}


def _differences(first: ImportedRow, second: ImportedRow) -> list[str]:
    ours, theirs = _meaning(first), _meaning(second)
    return [
        name for name in ours if ours[name].casefold() != theirs.get(name, ours[name]).casefold()
    ]


def _merged(first: ImportedRow, repeat: ImportedRow) -> ImportedRow:
    fields = ("description", "criteria", "category", "priority", "disciplines")
    update = {name: getattr(first, name) or getattr(repeat, name) for name in fields}
    if first.needs_description and not repeat.needs_description:
        update["description"] = repeat.description
    update["responses"] = first.responses | repeat.responses | first.responses
    update["extras"] = first.extras | repeat.extras | first.extras
    return first.model_copy(update=update)


def _repeat(row: ImportedRow, kept: ImportedRow) -> Finding:
    lost = [value for name, value in row.extras.items() if kept.extras[name] != value]
    lost += [row.category] if row.category not in ("", kept.category) else []
    message = f"{row.code} repeats row {kept.row} and is merged with it"
    message += f", without its {quoted(*lost)}." if lost else "."
    return Finding(cause=Cause.REPEAT, row=row.row, message=message, cell=row.cell)


def _conflict(options: list[ImportedRow]) -> Finding:
    first, second = options[:2]
    field = _differences(first, second)[0]
    beside = len({option.row for option in options}) < len(options)
    listed = ", ".join(
        f"{quoted(_meaning(o).get(field, ''))} in {f'cell {o.cell}' if beside else f'row {o.row}'}"
        for o in options
    )
    message = f"{first.code} has {len(options)} different meanings ({field}): {listed}. Choose one."
    return Finding(cause=Cause.CONFLICT, row=second.row, message=message, cell=second.cell)


def _passed_over(row: ImportedRow, choice: ImportedRow) -> Finding:
    message = f"Not imported: {quoted(row.code, row.description)}. Row {choice.row} was chosen."
    return Finding(cause=Cause.CHOSEN, row=row.row, message=message, cell=row.cell)
