"""Gives each column of a block its role, from its heading and its values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.importing import headers, mpds
from question_bank.importing.layout import Block, Column, Kind, Role
from question_bank.importing.shapes import (
    MAX_CODE_LENGTH,
    has_digit,
    is_compact,
    share,
    split_code,
)
from question_bank.sheets import Row

MARKED = frozenset(
    {"x", "xx", "y", "yes", "true", "t", "1", "*", "✓", "✔", "☑", "☒", "√", "•", "●"}
)
UNMARKED = frozenset({"", "n", "no", "false", "f", "0", "-", "–", "—", "n/a", "☐"})
_ONE_A_BLOCK = (Role.DESCRIPTION, Role.CATEGORY, Role.PRIORITY, Role.DISCIPLINES)
_OWN_ROLE = (*_ONE_A_BLOCK, Role.CRITERIA, Role.RESPONSE)
_NOT_CODES = (Role.PRIORITY, Role.RESPONSE, Role.CATEGORY, Role.DISCIPLINES, Role.CRITERIA)


@dataclass(frozen=True)
class Profile:
    """A column's heading and the values that it has in a sample of `rows` rows."""

    index: int
    name: str
    values: list[str]
    rows: int

    @property
    def filled(self) -> float:
        return len(self.values) / max(self.rows, 1)

    @property
    def distinct(self) -> float:
        return len(set(self.values)) / max(len(self.values), 1)

    @property
    def length(self) -> float:
        return sum(map(len, self.values)) / max(len(self.values), 1)

    @property
    def compact(self) -> float:
        return share([is_compact(value) for value in self.values])

    @property
    def coded(self) -> bool:
        """Whether the values look like codes and not like words or sentences."""
        marked = [is_compact(v) and (has_digit(v) or v.isupper()) for v in self.values]
        return share(marked) >= 0.7 and self.distinct > 0.5

    @property
    def worded(self) -> bool:
        return share([re.search(r"[^\W\d]{3}", value) for value in self.values]) >= 0.6

    @property
    def counts_rows(self) -> bool:
        numbers = [int(v) for v in self.values if v.isascii() and v.isdigit() and len(v) < 7]
        counted = list(range(numbers[0], numbers[0] + len(numbers))) if numbers else []
        return len(numbers) >= 0.9 * len(self.values) and numbers == counted


def profile_columns(rows: Sequence[Row], names: dict[int, str]) -> list[Profile]:
    """Rows of one cell are mostly titles and notes, so they count only in a one-column list."""
    counts = [sum(bool(row.cell(at).text) for at in names) for row in rows]
    least = 2 if share([count > 1 for count in counts if count]) > 0.3 else 1
    body = [row for row, count in zip(rows, counts, strict=True) if count >= least]
    return [
        Profile(at, name, [text for row in body if (text := row.cell(at).text)], len(body))
        for at, name in names.items()
    ]


def find_block(rows: Sequence[Row], names: dict[int, str], kind: Kind) -> Block | None:
    """The roles of the columns in `names`, or None if none of them holds codes."""
    profiles = profile_columns(rows, names)
    roles = mpds.find_code_columns(rows, names) if kind == "mpds" else _code_column(profiles)
    if not roles:
        return None
    if Role.CODE_AND_DESCRIPTION not in roles.values():
        rest = [column for column in profiles if column.index not in roles]
        if description := _description_column(rest, min(roles)):
            roles[description.index] = Role.DESCRIPTION
    for column in profiles:
        if column.index not in roles:
            roles[column.index] = _other_role(column, set(roles.values()), kind)
    used = [c for c in profiles if c.name or c.values or roles[c.index] != Role.IGNORE]
    return Block(
        columns=tuple(Column(index=c.index, role=roles[c.index], name=c.name) for c in used)
    )


def _code_column(profiles: list[Profile]) -> dict[int, Role]:
    usable = [
        column
        for column in profiles
        if column.values and (headers.role_of(column.name) not in _NOT_CODES or len(profiles) == 1)
    ]
    code = max(usable, key=_merit_as_code, default=None)
    if code is None:
        return {}
    others = [column for column in profiles if column is not code]
    if _holds_both(code, others):
        return {code.index: Role.CODE_AND_DESCRIPTION}
    named = headers.names_codes(code.name)
    worded = [other for other in others if other.worded and other.distinct > 0.6]
    counter = next((c for c in usable if c.index < code.index and c.counts_rows), None)
    is_plainly_code = headers.role_of(code.name) == Role.CODE or (named and code.coded)
    if counter and code.worded and not worded and not is_plainly_code:
        return {counter.index: Role.CODE}
    capitals = share([value.isupper() for value in code.values]) > 0.9
    explained = code.distinct > 0.9 and len(code.values) > 2 and worded and code.filled > 0.9
    names = code.length < 25 and (capitals or explained)
    fits = share([len(value) <= MAX_CODE_LENGTH for value in code.values]) > 0.7
    return {code.index: Role.CODE} if fits and (named or names or code.compact >= 0.6) else {}


def _merit_as_code(column: Profile) -> float:
    role = headers.role_of(column.name)
    heading = 3.0 if role == Role.CODE else -2.0 if role else 0.0
    if headers.names_subject(column.name):
        heading = 1.5
    elif not role and headers.names_identifier(column.name):
        heading = 0.3
    counter = column.counts_rows and len(column.values) > 2 and role != Role.CODE
    looks = column.compact + column.coded + 2 * column.distinct + 2 * column.filled
    return heading + looks - 0.9 * counter - column.length / 100 - min(column.index, 6) / 20


def _holds_both(code: Profile, others: list[Profile]) -> bool:
    """Whether each value is a code and its description, unlike `ALARM - FIRE`, `ALARM - CO`."""
    if any(headers.role_of(other.name) == Role.DESCRIPTION for other in others):
        return False
    unnamed = not code.name and not any(other.filled > 0.5 for other in others)
    splits = [split_code(value, any_word=unnamed) for value in set(code.values)]
    codes = [split[0] for split in splits if split]
    return code.compact < 0.4 and share(splits) >= 0.6 and len(set(codes)) >= 0.75 * len(codes)


def _description_column(rest: list[Profile], code_index: int) -> Profile | None:
    named = [c for c in rest if c.values and headers.role_of(c.name) == Role.DESCRIPTION]
    if named:
        return min(named, key=lambda column: column.length > 60)
    worded = [c for c in rest if c.worded and c.distinct > 0.3 and not _lists_disciplines(c)]
    free = [c for c in worded if headers.role_of(c.name) is None and c.filled > 0.3]
    criteria = [c for c in worded if headers.role_of(c.name) == Role.CRITERIA]
    if not free:
        return criteria[0] if criteria else None
    return max(free, key=lambda c: (c.distinct > 0.6, c.index > code_index, -c.index))


def _other_role(column: Profile, taken: set[Role], kind: Kind) -> Role:
    if not column.name and column.filled < 0.2:
        return Role.IGNORE
    role = _role_by_heading(column, kind) or _role_by_values(column, kind)
    return Role.EXTRA if role in taken and role in _ONE_A_BLOCK else role


def _role_by_heading(column: Profile, kind: Kind) -> Role | None:
    words = headers.words(column.name)
    if words & headers.DISCIPLINE_WORDS and headers.is_heading(column.name):
        marks = [value.casefold() in MARKED | UNMARKED for value in column.values]
        ranked = {"1", "2"} <= set(column.values)
        if not headers.role_of(column.name):
            is_mark = not ranked and (not marks or share(marks) >= 0.6)
            return Role.DISCIPLINE_MARK if is_mark else Role.RESPONSE
    role = headers.role_of(column.name)
    if role == Role.DESCRIPTION:
        return Role.CRITERIA if kind != "mpds" or column.length > 60 else Role.EXTRA
    if role in _OWN_ROLE or role == Role.EXTRA:
        return role
    if kind == "mpds" and column.name and words <= {"level", "of", "care", "service", "als", "bls"}:
        return Role.RESPONSE
    return None


def _role_by_values(column: Profile, kind: Kind) -> Role:
    if _lists_disciplines(column) and kind != "mpds":
        return Role.DISCIPLINES
    if headers.names_subject(column.name) and column.distinct < 0.5 and kind != "mpds":
        return Role.CATEGORY
    return Role.CRITERIA if not column.name and column.length > 60 else Role.EXTRA


def _lists_disciplines(column: Profile) -> bool:
    known = headers.DISCIPLINE_WORDS | {"and"}
    return share([set() < headers.words(value) <= known for value in column.values]) >= 0.9
