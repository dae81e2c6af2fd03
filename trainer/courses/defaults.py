"""A response plan's default for each level, worked out from its rows, and what departs from it."""

from collections import Counter, defaultdict

from question_bank.pack import Field, Pack
from question_bank.table import Entry, split_determinant

LEVELS = {"E": "Echo", "D": "Delta", "C": "Charlie", "B": "Bravo", "A": "Alpha", "O": "Omega"}
_by_digest: dict[str, dict[str, dict[str, str]]] = {}


def level_of(entry: Entry) -> str:
    parts = split_determinant(entry.code)
    return parts[0].strip("0123456789") if parts else ""


def columns_of(pack: Pack) -> dict[str, tuple[Field, str]]:
    """Each column of the table, with its field and heading."""
    return {
        column: (field, label)
        for field in pack.fields
        for column, label in (field.columns or {field.name: field.label}).items()
    }


def defaults(pack: Pack) -> dict[str, dict[str, str]]:
    """By level, its most common whole response. Empty unless the pack is a response plan."""
    if pack.digest not in _by_digest:
        seen: dict[str, Counter[tuple[tuple[str, str], ...]]] = defaultdict(Counter)
        for entry in pack.entries:
            if pack.kind == "mpds" and entry.cells and not (entry.retired or entry.unasked):
                printed = tuple(sorted((name, cell[0]) for name, cell in entry.cells.items()))
                seen[level_of(entry)][printed] += 1
        _by_digest[pack.digest] = {
            level: dict(seen[level].most_common(1)[0][0]) for level in LEVELS if level in seen
        }
    return _by_digest[pack.digest]


def departures(pack: Pack, entry: Entry) -> dict[str, str]:
    """The row's cells that are not its level's default."""
    usual = defaults(pack).get(level_of(entry), {})
    return {name: cell[0] for name, cell in entry.cells.items() if cell[0] != usual.get(name)}


def follows_default(pack: Pack, entry: Entry) -> bool:
    return bool(entry.cells) and not departures(pack, entry)
