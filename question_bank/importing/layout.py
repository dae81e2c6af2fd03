"""Where a table sits in a sheet: small enough to show, correct and pass back as JSON."""

from enum import StrEnum
from typing import Literal, get_args

from pydantic import BaseModel, ConfigDict, NonNegativeInt, PositiveInt

from question_bank.sheets import Row, column_name

Kind = Literal["nature", "disposition", "status", "mpds"]
KINDS: tuple[Kind, ...] = get_args(Kind)


class Role(StrEnum):
    """What a column holds."""

    CODE = "code"
    CODE_AND_DESCRIPTION = "code_and_description"
    DESCRIPTION = "description"
    CRITERIA = "criteria"
    CATEGORY = "category"
    PRIORITY = "priority"
    DISCIPLINES = "disciplines"
    DISCIPLINE_MARK = "discipline_mark"
    RESPONSE = "response"
    EXTRA = "extra"
    PROTOCOL = "protocol"
    LEVEL = "level"
    DETERMINANT = "determinant"
    SUFFIX = "suffix"
    IGNORE = "ignore"


# The roles that can make up a code, in the order in which they are joined.
CODE_ROLES = (
    Role.PROTOCOL,
    Role.LEVEL,
    Role.DETERMINANT,
    Role.CODE,
    Role.CODE_AND_DESCRIPTION,
    Role.SUFFIX,
)


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Column(_Part):
    """`index` is 0-based. `name` is the header, which also names a marked discipline."""

    index: NonNegativeInt
    role: Role
    name: str = ""

    @property
    def letter(self) -> str:
        return column_name(self.index)

    @property
    def label(self) -> str:
        return self.name or f"Column {self.letter}"


class Block(_Part):
    """Columns that describe one code a row. A sheet may have several blocks side by side."""

    columns: tuple[Column, ...]

    def having(self, *roles: Role) -> list[Column]:
        return [column for role in roles for column in self.columns if column.role == role]


class Layout(_Part):
    """Codes are read from below `header_row` (or the top) through `last_row` (or the end)."""

    sheet: str
    header_row: PositiveInt | None = None
    last_row: PositiveInt | None = None
    blocks: tuple[Block, ...]

    def covers(self, row: Row) -> bool:
        return (self.header_row or 0) < row.number <= (self.last_row or row.number)
