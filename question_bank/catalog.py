"""Load a pack from its folder, and list the packs that come with the program."""

import csv
import io
from functools import cache
from pathlib import Path
from typing import Any

from question_bank.conditions import Condition
from question_bank.documents import Document, place_of, read_text, read_yaml, validated
from question_bank.errors import ContentError
from question_bank.facts import vocabulary
from question_bank.pack import Pack, RequiredAsk, Rule, Suffix
from question_bank.table import NO_SUFFIX, Entry

PACKS = Path(__file__).parent / "packs"


class _RuleGroup(Document):
    scope: Condition = {}
    section: str = ""
    rules: tuple[dict[str, Any], ...]


class _RulesFile(Document):
    groups: tuple[_RuleGroup, ...] = ()
    suffixes: tuple[Suffix, ...] = ()
    required_asks: tuple[RequiredAsk, ...] = ()
    look_alikes: tuple[tuple[str, ...], ...] = ()
    contrasts: tuple[tuple[str, str], ...] = ()
    rankings: tuple[tuple[str, ...], ...] = ()


def _entry(row: dict[str, str], place: str) -> Entry:
    if None in row or None in row.values():
        raise ContentError(f"{place}: the row does not have one cell for each column")
    filled = {column: text.strip() for column, text in row.items() if text.strip()}
    data: dict[str, Any] = {c: text for c, text in filled.items() if c in Entry.model_fields}
    data["cells"] = {c: text.split("|") for c, text in filled.items() if c not in data}
    data["aliases"] = filled["aliases"].split("|") if "aliases" in filled else []
    letters = filled.get("suffixes", "").split()
    data["suffixes"] = [s if s == NO_SUFFIX else s.upper() for s in letters]
    return validated(Entry, data, place)


def _read_table(path: Path) -> list[Entry]:
    rows = csv.DictReader(io.StringIO(read_text(path), newline=""))
    try:
        return [_entry(row, f"{place_of(path)}, line {rows.line_num}") for row in rows]
    except csv.Error as error:
        raise ContentError(f"{place_of(path)}, line {rows.line_num}: {error}") from error


def _read_rules(path: Path) -> dict[str, list[Any]]:
    place = place_of(path)
    file = validated(_RulesFile, read_yaml(path), place)
    rules = [
        validated(Rule, {"scope": g.scope, "section": g.section} | r, f"{place}: {r.get('code')}")
        for g in file.groups
        for r in g.rules
    ]
    words = vocabulary()
    for condition in (
        *(condition for rule in rules for condition in (rule.scope, rule.when)),
        *(suffix.when for suffix in file.suffixes),
        *(required.when for required in file.required_asks),
    ):
        words.check_condition(condition, place)
    for required in file.required_asks:
        words.check_ask(required.ask, place)
    return {"rules": rules} | {name: list(items) for name, items in file if name != "groups"}


def load_pack(folder: Path) -> Pack:
    """Read pack.yaml, table.csv, notes.yaml and rules/*.yaml, the rules in order of file name."""
    data = read_yaml(folder / "pack.yaml")
    if not isinstance(data, dict) or not isinstance(actions := data.pop("actions", []), list):
        raise ContentError(f"{place_of(folder / 'pack.yaml')}: expected the pack's settings")
    data["entries"] = _read_table(folder / "table.csv") + [
        validated(Entry, action, f"{folder.name}: actions").model_copy(update={"action": True})
        for action in actions
    ]
    if (folder / "notes.yaml").exists():
        data["notes"] = read_yaml(folder / "notes.yaml")
    for path in sorted(folder.glob("rules/*.yaml")):
        for name, items in _read_rules(path).items():
            data[name] = [*data.get(name, []), *items]
    return validated(Pack, data, f"pack {folder.name}")


@cache
def builtin_ids() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in PACKS.glob("*/pack.yaml")))


@cache
def builtin_pack(pack_id: str) -> Pack:
    if pack_id not in builtin_ids():
        raise ContentError(f"unknown pack {pack_id!r}; the packs are {', '.join(builtin_ids())}")
    return load_pack(PACKS / pack_id)


def builtin_packs() -> list[Pack]:
    return [builtin_pack(pack_id) for pack_id in builtin_ids()]
