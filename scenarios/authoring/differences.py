"""What changed between two versions of a pack."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from question_bank.pack import Pack
from question_bank.table import Entry
from scenarios.authoring.editing import PLACES, successor
from scenarios.cases import Case
from scenarios.generator import Generator


@dataclass(frozen=True)
class Detail:
    what: str
    before: str
    after: str
    policy: bool = True
    """False for housekeeping, such as a new topic, which nobody needs a refresher on."""


@dataclass(frozen=True)
class Change:
    entry: Entry
    kind: Literal["added", "retired", "altered"]
    details: tuple[Detail, ...] = ()

    @property
    def matters(self) -> bool:
        """Whether a dispatcher needs to know."""
        return self.kind != "altered" or any(detail.policy for detail in self.details)


def cell_words(pack: Pack, entry: Entry) -> dict[str, str]:
    """Each answer field of a row, by its heading."""
    return {
        label: " or ".join(map(field.spelled, entry.cells[cell]))
        for field in pack.fields
        for cell, label in (field.columns or {field.name: field.label}).items()
        if cell in entry.cells
    }


def _identity(case: Case) -> object:
    """The same in both versions, even if a threshold cuts its ranges differently."""
    return case.situation.id, frozenset(case.variant.facts.items())


def _keyed(generator: Generator) -> dict[str, dict[str, set[object]]]:
    """For each code, the calls that it is a right answer to, by the title of their situation."""
    calls: dict[str, dict[str, set[object]]] = defaultdict(lambda: defaultdict(set))
    for case in (c for cases in generator.cases.values() for c in cases if c.code):
        if case.code not in generator.recalled:
            for code in case.codes:
                calls[code][case.situation.title].add(_identity(case))
    return calls


def _details(old: Pack, new: Pack, code: str) -> Iterator[Detail]:
    before, after = old.table[code], new.table[code]
    yield Detail("Description", before.label, after.label)
    yield Detail("Criteria", before.criterion, after.criterion)
    was, now = cell_words(old, before), cell_words(new, after)
    for heading in was | now:
        yield Detail(heading, was.get(heading, ""), now.get(heading, ""))
    yield Detail("Topic", before.topic, after.topic, policy=False)
    yield Detail("Section", before.section, after.section, policy=False)
    yield Detail("Note", before.note, after.note, policy=False)
    yield Detail("Not asked", before.unasked, after.unasked, policy=False)


def changes(before: Generator, after: Generator) -> list[Change]:
    old, new = before.pack, after.pack
    was, now = _keyed(before), _keyed(after)
    found = []
    for entry in new.entries:
        live = entry.code in old.table and not old.table[entry.code].retired
        if live == entry.retired:
            found.append(Change(entry, "retired" if live else "added"))
        elif live:
            details = [d for d in _details(old, new, entry.code) if d.before != d.after]
            had, has = was[entry.code], now[entry.code]
            lost = "; ".join(title for title in list(had) if had[title] - has.get(title, set()))
            gained = "; ".join(title for title in list(has) if has[title] - had.get(title, set()))
            details += [Detail("Calls", lost, gained)] if lost or gained else []
            found += [Change(entry, "altered", tuple(details))] if details else []
    dropped = (e for e in old.entries if e.code not in new.table and not e.retired)
    return found + [Change(entry, "retired") for entry in dropped]


def other_changes(old: Pack, new: Pack) -> list[Detail]:
    """Changes that belong to no one code."""

    def settings(pack: Pack) -> dict[str, str]:
        return {
            "Name": pack.name,
            "Cited as": pack.policy,
            "Plain recall": "on" if pack.recall else "off",
            **{label: ", ".join(pack.places.get(slot, ())) for slot, label in PLACES.items()},
            **{
                f"Values of {field.label}": ", ".join(
                    (o.label or o.value) + f" (rank {o.rank})" * bool(o.rank) + " (vital)" * o.vital
                    for o in field.options
                )
                for field in pack.fields
            },
        }

    was, now = settings(old), settings(new)
    details = (Detail(what, was.get(what, ""), now.get(what, "")) for what in was | now)
    return [detail for detail in details if detail.before != detail.after]


def codes_to_refresh(found: list[Change], generator: Generator) -> list[str]:
    """What a refresher asks. A retired code is practiced through its replacement."""
    pack = generator.pack
    codes = (successor(pack, change.entry.code) for change in found if change.matters)
    askable = {code for by_code in generator.askable.values() for code in by_code}
    return [code for code in dict.fromkeys(codes) if code in askable]
