"""Works out what importing a roster would do, without doing it."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from trainer.people.models import Person, Role
from trainer.people.names import folded, new_username
from trainer.rosters.reading import Line

_IDENTIFIERS = {"employee_id": "employee ID", "username": "username"}


@dataclass
class Change:
    """What becomes of one line: a new person, or new values for `person`."""

    line: Line
    person: Person | None = None
    values: dict[str, Any] = field(default_factory=dict)
    groups: list[str] = field(default_factory=list)
    """The groups to join, which may not exist yet."""
    notes: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    @property
    def outcome(self) -> str:
        if self.problems:
            return "problem"
        if self.person is None:
            return "new"
        return "updated" if self.values or self.groups else "unchanged"


class _Directory:
    """The people already here, found as a roster would refer to them."""

    def __init__(self, people: Sequence[Person]) -> None:
        self._people = defaultdict(list)
        for person in people:
            self._people["name", folded(person.name)].append(person)
            for column in _IDENTIFIERS:
                self._people[column, (getattr(person, column) or "").casefold()].append(person)

    def find(self, kind: str, value: str | None) -> list[Person]:
        return self._people.get((kind, value.casefold()), []) if value else []


def make_plan(lines: Sequence[Line], people: Sequence[Person], group: str = "") -> list[Change]:
    """`group` is one for everybody to join, besides any that their own row names."""
    directory = _Directory(people)
    changes = [Change(line, problems=list(line.problems)) for line in lines]
    sound = [change for change in changes if not change.problems]
    for change in sound:
        change.person = _match(change, directory)
    _flag_repeats(sound)
    taken = {person.username for person in people}
    taken |= {line.details["username"] for line in lines if "username" in line.details}
    for change in sound:
        joined = {each.name.casefold() for each in change.person.groups} if change.person else set()
        wanted = {name.casefold(): name for name in (change.line.group, group) if name}
        change.groups = [name for key, name in wanted.items() if key not in joined]
        if change.person:
            _plan_update(change, change.person)
        else:
            _plan_addition(change, taken)
    return changes


def fingerprint(changes: Sequence[Change]) -> str:
    """Differs if anything differs that the preview showed."""
    shown = [
        (change.person and change.person.id, change.values, change.groups) for change in changes
    ]
    return hashlib.sha256(repr(shown).encode()).hexdigest()


def _match(change: Change, directory: _Directory) -> Person | None:
    details = change.line.details
    holders = [
        (label, person)
        for column, label in _IDENTIFIERS.items()
        for person in directory.find(column, details.get(column))
    ]
    for label, person in holders:
        if person is not holders[0][1] or not _is_same_person(change.line, person, label):
            change.problems.append(f"This {label} belongs to {person.audit_label}.")
            return None
    if holders:
        return holders[0][1]
    namesakes = directory.find("name", folded(change.line.name))
    possible = [person for person in namesakes if not _ids_differ(change.line, person)]
    if "username" in details:  # Another username means another person, unless the IDs agree.
        possible = [
            person for person in possible if person.employee_id and "employee_id" in details
        ]
    if len(possible) > 1:
        change.problems.append(
            "Several people here have this name. Add an employee ID or username."
        )
    elif possible:
        return possible[0]
    elif namesakes:
        change.notes.append(f"Taken to be a different person from {namesakes[0].audit_label}.")
    return None


def _is_same_person(line: Line, person: Person, matched_by: str) -> bool:
    """One half of a name may change, as on marriage. Both changing means a mistyped ID."""
    if matched_by == "username" and _ids_differ(line, person):
        return False
    return folded(line.name) == folded(person.name) or any(
        folded(line.details[half]) == folded(getattr(person, half))
        for half in ("first_name", "last_name")
    )


def _ids_differ(line: Line, person: Person) -> bool:
    """Leading zeros are not a difference, because spreadsheets drop them."""
    ours, theirs = line.details.get("employee_id"), person.employee_id
    return bool(ours and theirs and ours.casefold().lstrip("0") != theirs.casefold().lstrip("0"))


def _flag_repeats(changes: Sequence[Change]) -> None:
    first_use: dict[tuple[str, object], Line] = {}
    namesakes: dict[str, list[Line]] = defaultdict(list)
    for change in changes:
        line = change.line
        keys = [
            (label, line.details.get(key, "").casefold()) for key, label in _IDENTIFIERS.items()
        ]
        for label, value in [*keys, ("person", change.person)]:
            if value and (earlier := first_use.setdefault((label, value), line)) is not line:
                change.problems.append(f"Row {earlier.number} has the same {label}.")
                break
        for other in namesakes[folded(line.name)]:
            told_apart = any(key in line.details and key in other.details for key in _IDENTIFIERS)
            if not told_apart and not change.problems:
                change.problems.append(
                    f"Row {other.number} has the same name. Remove one, or give both an ID."
                )
        namesakes[folded(line.name)].append(line)


def _plan_addition(change: Change, taken: set[str]) -> None:
    change.values = {"role": Role.TRAINEE} | change.line.details
    if "username" not in change.values:
        username = new_username(change.values["first_name"], change.values["last_name"], taken)
        change.values["username"] = username
        taken.add(username)


def _plan_update(change: Change, person: Person) -> None:
    """A roster never changes how someone signs in, or what they may do."""
    details = dict(change.line.details)
    for column in ("role", "username"):
        if details.pop(column, None) not in (None, getattr(person, column)):
            change.notes.append(f"The {column} stays {getattr(person, column)}.")
    if folded(change.line.name) == folded(person.name):  # Keep the accents and case that we have.
        del details["first_name"], details["last_name"]
    if person.employee_id:
        details.pop("employee_id", None)
    if not person.active:
        change.notes.append("Stays deactivated.")
    change.values = {key: value for key, value in details.items() if value != getattr(person, key)}
