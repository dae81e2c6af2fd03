"""An imported table as CSV."""

import csv
import io

from question_bank.importing.table import ImportedTable

_FORMULA_STARTS = ("=", "+", "-", "@")


def to_csv(table: ImportedTable) -> str:
    """`code,description`, then each other column that has a value. Lines end in a bare newline."""
    rows = table.rows
    optional = {
        "criteria": [row.criteria for row in rows],
        "category": [row.category for row in rows],
        "priority": [row.priority for row in rows],
        "disciplines": [", ".join(sorted(row.disciplines)) for row in rows],
    }
    columns = [
        ["code", *(row.code for row in rows)],
        ["description", *(row.description for row in rows)],
    ]
    columns += [[name, *values] for name, values in optional.items() if any(values)]
    for values in ([row.responses for row in rows], [row.extras for row in rows]):
        names = dict.fromkeys(name for named in values for name in named)
        columns += [[name, *(named.get(name, "") for named in values)] for name in names]
    text = io.StringIO()
    lines = zip(*columns, strict=True)
    csv.writer(text, lineterminator="\n").writerows(map(_as_text, line) for line in lines)
    return text.getvalue()


def _as_text(value: str) -> str:
    """Keeps a spreadsheet from running a value as a formula. Importing removes the mark again."""
    return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
