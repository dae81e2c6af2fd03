"""Changes to a pack's codes, fields, topics and places."""

import hashlib
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

from question_bank.documents import validated
from question_bank.errors import ContentError
from question_bank.exchange import check_limits
from question_bank.own_calls import CallMapping, WrittenCall
from question_bank.pack import Field, Option, Pack
from question_bank.table import Entry, split_determinant

GENERAL = "General"
"""The topic of a code that has no better one."""
PLACES = {
    "street": "Streets",
    "highway": "Highways",
    "park": "Parks",
    "lake": "Lakes",
    "river": "Rivers and creeks",
    "hospital": "Hospitals",
    "school": "Schools",
    "care_home": "Care homes",
    "airport": "Airports",
    "neighboring_county": "Neighboring counties",
}
FEWEST_NAMES = {"street": 4, "hospital": 2}
"""One call can name several of these, and they must differ."""


def changed(pack: Pack, **parts: Any) -> Pack:
    """Another pack, checked afresh. `model_copy` would carry over the old table and digest."""
    result = validated(Pack, {name: getattr(pack, name) for name in Pack.model_fields} | parts, "")
    check_limits(result)
    return result


def slug(text: str, gap: str = "-") -> str:
    """Plain letters and digits that stand for a name, whatever its script."""
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()
    words = gap.join(re.findall(r"[a-z0-9]+", plain))[:48].strip(gap)
    return words or hashlib.sha256(text.encode()).hexdigest()[:8]


def copy_of(pack: Pack, name: str) -> Pack:
    """An agency's own copy of a built-in pack, with all its rules."""
    return changed(
        pack, id=slug(name), name=name, own=True, based_on=pack.id, version="1", effective=None
    )


def with_entry(pack: Pack, entry: Entry) -> Pack:
    """Add a code, or replace its row."""
    if entry.code in pack.table:
        return changed(pack, entries=[entry if e.code == entry.code else e for e in pack.entries])
    if pack.kind == "mpds" and not split_determinant(entry.code):
        raise ContentError("Write a determinant as in 17B01 or 17B01P.")
    same = pack.table.rows_of(entry.code)
    if pack.kind == "mpds":
        same = [row for row in same if {*row.suffixes} & {*entry.suffixes}]
    if same:
        raise ContentError(f"The table already has {same[0].code}.")
    return changed(pack, entries=[*pack.entries, entry])


def with_labels(pack: Pack, labels: Mapping[str, str]) -> Pack:
    entries = [e.model_copy(update={"label": labels.get(e.code, e.label)}) for e in pack.entries]
    return changed(pack, entries=entries)


def successor(pack: Pack, code: str) -> str:
    """The live code that takes this one's calls: itself, its replacement, or none."""
    seen = set()
    while code in pack.table and pack.table[code].retired and code not in seen:
        seen.add(code)
        code = pack.table[code].replaced_by
    return "" if code in seen else code


def live_mappings(pack: Pack) -> list[CallMapping]:
    """The mappings, with a retired code's handed to its replacement."""
    found = ((successor(pack, mapping.code), mapping) for mapping in pack.mappings)
    return [mapping.model_copy(update={"code": code}) for code, mapping in found if code]


def with_topics(pack: Pack, names: Mapping[str, str]) -> Pack:
    """Rename topics. Two that get one name become one."""
    entries = [e.model_copy(update={"topic": names.get(e.topic) or e.topic}) for e in pack.entries]
    return changed(pack, entries=entries)


def with_places(pack: Pack, places: Mapping[str, Sequence[str]]) -> Pack:
    """An empty list goes back to the library's made-up names."""
    merged = {
        slot: tuple(dict.fromkeys(names)) for slot, names in {**pack.places, **places}.items()
    }
    return changed(pack, places={slot: names for slot, names in merged.items() if names})


def field_name(label: str) -> str:
    name = slug(label, "_")
    return name if name in ("priority", "disciplines") else f"field_{name}"


def new_field(pack: Pack, label: str, values: Sequence[str], *, several: bool) -> Pack:
    field = Field(
        name=field_name(label),
        label=label,
        type="set" if several else "choice",
        options=tuple(Option(value=value) for value in dict.fromkeys(values)),
    )
    return changed(pack, fields=[*pack.fields, field])


def with_field(pack: Pack, name: str, label: str, options: Sequence[tuple[str, Option]]) -> Pack:
    """Each option comes with its old value. Giving two the same value merges them."""
    old = next(field for field in pack.fields if field.name == name)
    renamed = {before: option.value for before, option in options}
    merged: dict[str, Option] = {}
    for _, option in options:
        merged.setdefault(option.value, option)
    field = old.model_copy(update={"label": label, "options": tuple(merged.values())})

    def respelled(value: str) -> str:
        if old.type != "set":
            return renamed.get(value, value)
        members = {renamed.get(member, member) for member in old.members(value)}
        return "+".join(each for each in merged if each in members) or value

    entries = []
    for entry in pack.entries:
        cells = dict(entry.cells)
        for column in cells.keys() & set(old.columns or [name]):
            cells[column] = tuple(dict.fromkeys(map(respelled, cells[column])))
        entries.append(entry.model_copy(update={"cells": cells}))
    return changed(pack, fields=[field if f is old else f for f in pack.fields], entries=entries)


def without_field(pack: Pack, name: str) -> Pack:
    gone = {c for field in pack.fields if field.name == name for c in field.columns or [name]}
    entries = [
        e.model_copy(update={"cells": {c: v for c, v in e.cells.items() if c not in gone}})
        for e in pack.entries
    ]
    return changed(pack, fields=[f for f in pack.fields if f.name != name], entries=entries)


def with_call(pack: Pack, call: WrittenCall, replacing: str = "") -> Pack:
    kept = [each for each in pack.written if each.id not in (replacing, call.id)]
    return changed(pack, written=[*kept, call])


def without_call(pack: Pack, call_id: str) -> Pack:
    return changed(pack, written=[call for call in pack.written if call.id != call_id])
