"""Turn an imported table into a pack, or lay it over an earlier version of one."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from rapidfuzz import fuzz, utils

from question_bank.errors import ContentError
from question_bank.exchange import LONGEST_CODE, MAX_FIELDS, check_limits
from question_bank.importing import ImportedRow, ImportedTable
from question_bank.importing.mpds import protocol_of
from question_bank.pack import NOTHING, Field, Option, Pack
from question_bank.table import Entry, split_determinant
from scenarios.authoring.editing import GENERAL, changed, field_name, slug

MOST_OPTIONS = 30
"""More than this would not fit the entry form, so the column is kept as a note."""
_SAME_MEANING = 80
_DISCIPLINES = "Disciplines"


@dataclass(frozen=True)
class _Column:
    label: str
    values: dict[str, tuple[str, ...]]
    """By code. Only disciplines have more than one."""

    @property
    def distinct(self) -> list[str]:
        found = {value for values in self.values.values() for value in values}
        return sorted(found, key=lambda v: (len(v) if v.isdigit() else 99, v.casefold(), v))


def _columns(rows: Sequence[ImportedRow]) -> list[_Column]:
    spellings = {d.casefold(): d for row in reversed(rows) for d in row.disciplines}
    spellings.pop(NOTHING, None)
    found: dict[str, dict[str, tuple[str, ...]]] = defaultdict(dict, Priority={}, Disciplines={})
    for row in rows:
        if row.priority:
            found["Priority"][row.code] = (row.priority,)
        if row.disciplines:
            named = (spellings.get(discipline.casefold()) for discipline in row.disciplines)
            found[_DISCIPLINES][row.code] = tuple(filter(None, named))
        for heading, value in row.responses.items():
            found[heading][row.code] = (value,)
    return [c for label, values in found.items() if (c := _Column(label, values)).distinct]


def _asked(columns: list[_Column]) -> list[_Column]:
    return [column for column in columns if len(column.distinct) <= MOST_OPTIONS][:MAX_FIELDS]


def unasked_columns(table: ImportedTable) -> list[str]:
    """A sentence for each column that cannot become an answer field."""
    columns = _columns(table.rows)
    asked = _asked(columns)
    return [
        f"{column.label} ({len(column.distinct)} values) is kept as a note on each code and is not "
        f"asked. The entry form holds {MAX_FIELDS} fields of up to {MOST_OPTIONS} values."
        for column in columns
        if column not in asked
    ]


def _field_for(column: _Column, fields: Sequence[Field]) -> tuple[Field, str]:
    """The field that a column fills, old or new, and the name of its cell."""
    heading = column.label.casefold()
    for field in fields:
        for cell, label in (field.columns or {field.name: field.label}).items():
            if heading in (cell, label.casefold()) or cell == field_name(column.label):
                return field, cell
    kind = "set" if column.label == _DISCIPLINES else "choice"
    name = field_name(column.label)
    return Field.model_validate({"name": name, "label": column.label, "type": kind}), name


def _filled(field: Field, column: _Column) -> tuple[Field, dict[str, tuple[str, ...]]]:
    """The field with any values that it lacked, and each code's cell."""
    known = {text.casefold(): o.value for o in field.options for text in (o.label, o.value)}
    spelled = {value: known.get(value.casefold(), value) for value in column.distinct}
    added = [value for value in column.distinct if value.casefold() not in known]
    options = (*field.options, *(Option(value=v, vital=field.type == "set") for v in added))
    cells: dict[str, tuple[str, ...]] = {}
    for code, values in column.values.items():
        given = [spelled[value] for value in values]
        if field.type == "set":
            cells[code] = ("+".join(o.value for o in options if o.value in given) or NOTHING,)
        elif given:
            # Nobody should fail for choosing "Code 1" where one row has "Code1".
            alike = (o.value for o in options if _squeezed(o.value) == _squeezed(given[0]))
            cells[code] = tuple(dict.fromkeys((given[0], *alike)))
    return field.model_copy(update={"options": options}), cells


def _squeezed(value: str) -> str:
    return "".join(value.casefold().split())


def _entry(row: ImportedRow, kind: str, old: Entry | None, unasked: list[_Column]) -> Entry:
    if len(row.code) > LONGEST_CODE:
        raise ContentError(f"Row {row.row}: a code can have up to {LONGEST_CODE} characters.")
    notes = {c.label: ", ".join(c.values[row.code]) for c in unasked if row.code in c.values}
    determinant = split_determinant(row.code) if kind == "mpds" else None
    topic = row.category
    if kind == "mpds" and not topic[:1].isdigit() and (topic or not old):
        protocol = protocol_of(row.code)
        topic = f"{protocol} {topic}" if topic else f"Protocol {protocol}"
    given = {
        "label": "" if old and row.needs_description else row.description,
        "topic": topic,
        "criterion": row.criteria,
        "note": "; ".join(f"{label}: {value}" for label, value in (notes | row.extras).items()),
    }
    letters = (determinant[1],) if determinant and determinant[1] else ()
    base = old or Entry(code=row.code, label="", topic=GENERAL, suffixes=letters)
    stated = {part: text for part, text in given.items() if text}
    return base.model_copy(update=stated | {"retired": False, "replaced_by": ""})


def _rows_over(
    table: ImportedTable, fields: Sequence[Field], earlier: dict[str, Entry]
) -> tuple[list[Field], list[Entry]]:
    table.require_settled()
    columns = _columns(table.rows)
    asked = _asked(columns)
    unasked = [column for column in columns if column not in asked]
    by_name, filled = {field.name: field for field in fields}, {}
    for column in asked:
        field, cell = _field_for(column, list(by_name.values()))
        if cell in filled:
            raise ContentError(f"Two columns are headed like {column.label}. Rename or skip one.")
        by_name[field.name], filled[cell] = _filled(field, column)
    entries = []
    for row in table.rows:
        entry = _entry(row, table.kind, earlier.get(row.code), unasked)
        cells = {cell: values for cell, values in entry.cells.items() if cell not in filled}
        cells |= {
            cell: by_code[row.code] for cell, by_code in filled.items() if row.code in by_code
        }
        entries.append(entry.model_copy(update={"cells": cells}))
    return list(by_name.values()), entries


def pack_from(table: ImportedTable, name: str) -> Pack:
    fields, entries = _rows_over(table, (), {})
    pack = Pack(
        id=slug(name),
        name=name,
        kind=table.kind,
        policy=name,
        version="1",
        fields=tuple(fields),
        entries=tuple(entries),
        own=True,
        recall=True,
    )
    check_limits(pack)
    return pack


def _earlier_rows(pack: Pack, table: ImportedTable) -> dict[str, Entry]:
    """The pack's row for each code in the table, even if its letter case has changed."""
    codes = {row.code for row in table.rows}
    loose = {entry.code.upper(): entry for entry in pack.entries if entry.code not in codes}
    found = {
        row.code: pack.table[row.code]
        if row.code in pack.table
        else loose.pop(row.code.upper(), None)
        for row in table.rows
    }
    return {code: entry for code, entry in found.items() if entry}


def revised_by(pack: Pack, table: ImportedTable) -> Pack:
    """Codes that the table lacks retire. Mappings stay, but a new meaning must be confirmed."""
    fields, entries = _rows_over(table, pack.fields, _earlier_rows(pack, table))
    present = {entry.code for entry in entries}
    redefined = {
        entry.code
        for entry in entries
        if entry.code in pack.table and not _same_meaning(pack.table[entry.code], entry)
    }
    added = [entry for entry in entries if entry.code not in pack.table]
    entries += [_retired(entry, added) for entry in pack.entries if entry.code not in present]
    return changed(
        pack,
        fields=fields,
        entries=entries,
        mappings=[
            m.model_copy(update={"confirmed": False}) if m.code in redefined else m
            for m in pack.mappings
        ],
        settlements=[s for s in pack.settlements if not redefined & set(s.codes)],
        declined=[code for code in pack.declined if code not in redefined],
    )


def _retired(entry: Entry, added: list[Entry]) -> Entry:
    """If one new code has its very description, the code was only renamed."""
    if entry.action or entry.retired:
        return entry
    heirs = [new.code for new in added if new.label and new.label.upper() == entry.label.upper()]
    renamed = len(heirs) == 1 and not split_determinant(entry.code)
    return entry.model_copy(update={"retired": True, "replaced_by": heirs[0] if renamed else ""})


def _same_meaning(old: Entry, new: Entry) -> bool:
    """A mended typo is the same meaning. An added or dropped word may not be."""
    before, after = (utils.default_process(entry.label).split() for entry in (old, new))
    return len(before) == len(after) and all(
        fuzz.ratio(a, b) >= _SAME_MEANING for a, b in zip(before, after, strict=True)
    )
