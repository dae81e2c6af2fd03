"""The key to a question, and what a table row says each answer field should be."""

from question_bank.documents import Document
from question_bank.pack import Pack, Task
from question_bank.rulings import Ruling
from question_bank.table import Entry

CODE = "code"


class Key(Document):
    task: Task
    code: str
    """The table entry that the question is about."""
    codes: tuple[str, ...]
    """Accepted answers, best first."""
    values: dict[str, tuple[str, ...]] = {}
    """Accepted values of the other fields for the best code. A field left out is not graded."""
    column: str = ""
    """The jurisdiction asked about."""
    suffix: str = ""
    rule: str
    because: str
    citation: str

    @property
    def asks_code(self) -> bool:
        return self.task != "response"

    @property
    def explanation(self) -> str:
        return f"{self.because} Source: {self.citation}."


def values_of(pack: Pack, entry: Entry, column: str) -> dict[str, tuple[str, ...]]:
    """The accepted values of each field that the row settles."""
    values = {}
    for field in pack.fields:
        cell = entry.cells.get(column if field.columns else field.name, ())
        option = field.option(cell[0]) if cell else None
        if cell and (option is None or option.asked):
            values[field.name] = cell
    return values


def known_columns(pack: Pack, entry: Entry) -> list[str]:
    """The jurisdictions that can be asked about; [""] for a pack that has none."""
    columns = [column for field in pack.fields for column in field.columns]
    return [column for column in columns if column in entry.cells] if columns else [""]


def describe(pack: Pack, values: dict[str, tuple[str, ...]]) -> str:
    """A response in words, field by field."""
    return "; ".join(
        f"{field.label}: {field.spelled(values[field.name][0])}"
        for field in pack.fields
        if field.name in values
    )


def key_for(pack: Pack, ruling: Ruling, task: Task, column: str = "") -> Key:
    entry = ruling.entry
    if entry is None:
        raise ValueError("nothing may be asked on this ruling")
    values = values_of(pack, entry, column)
    because = ruling.rule.because or entry.criterion or entry.label
    if pack.kind == "mpds":
        place = "".join(f" in {f.columns[column]}" for f in pack.fields if column in f.columns)
        plan = f"For {pack.table.bare(entry.code)}{place} the plan is: {describe(pack, values)}."
        if ruling.suffix and entry.suffixes:
            plan = f"The suffix matters here ({ruling.suffix.meaning}). {plan}"
        because = plan if task == "response" else f"{because} {plan}"
    return Key(
        task=task,
        code=entry.code,
        codes=(entry.code,) if task == "response" else ruling.codes,
        values=values,
        column=column,
        suffix=ruling.suffix.letter if ruling.suffix else "",
        rule=ruling.rule.id,
        because=because,
        citation=pack.cite(ruling.rule.section or entry.section),
    )
