"""Mark an answer field by field, and say what kind of miss it is."""

from typing import Literal

from question_bank.answers import Answer
from question_bank.documents import Document
from question_bank.keys import CODE, Key, values_of
from question_bank.pack import Field, Pack

Miss = Literal["under", "over", "wrong_code"]


class Mark(Document):
    field: str
    given: str
    accepted: tuple[str, ...]
    right: bool
    follows: bool = False
    """Wrong, but right for the wrong code that was chosen, so it is not a second mistake."""


class Grade(Document):
    marks: tuple[Mark, ...]
    miss: Miss | None = None
    dropped: tuple[str, ...] = ()
    """Each thing that makes the miss critical, as a short clause."""
    by_our_ranking: bool = False
    """The policy lists no resources, so under or over is this program's judgment."""
    one_mistake: bool = False

    @property
    def correct(self) -> bool:
        return all(mark.right for mark in self.marks)

    @property
    def critical(self) -> bool:
        return bool(self.dropped)

    @property
    def score(self) -> float:
        """The share of the mark earned. It is for feedback: exams count correct questions."""
        return sum(mark.right or mark.follows for mark in self.marks) / len(self.marks)


def accepts(pack: Pack, codes: tuple[str, ...], given: str) -> bool:
    """Whether the given code, or pair of codes in either order, is among the accepted."""
    return sorted(pack.parts(given)) in [sorted(pack.parts(code)) for code in codes]


def _shortfall(field: Field, mark: Mark) -> tuple[int, list[str]]:
    """Whether a wrong value sends less (-1) or more (1), and the vital things that it drops."""
    if field.type == "set":
        missing = set(field.members(mark.accepted[0])) - set(field.members(mark.given))
        vital = [o for o in field.options if o.value in missing and o.vital]
        return -1 if missing else 1, [f"{o.label or o.value} was needed" for o in vital]
    needed, given = field.option(mark.accepted[0]), field.option(mark.given)
    difference = (given.rank if given else 0) - (needed.rank if needed else 0)
    if difference < 0 and needed and needed.vital:
        what = field.label if field.type == "flag" else f"{field.label} {needed.value}"
        return -1, [f"{what} was needed"]
    return (difference > 0) - (difference < 0), []


def _ranked(pack: Pack, needed: str, given: str) -> int:
    for ranking in pack.rankings:
        if needed in ranking and given in ranking:
            return -1 if ranking.index(given) < ranking.index(needed) else 1
    return 0


def grade(pack: Pack, key: Key, answer: Answer) -> Grade:
    chosen = answer.get(CODE, "") if key.asks_code else key.code
    code_right = not key.asks_code or accepts(pack, key.codes, chosen)
    own_row = values_of(pack, pack.table[chosen], key.column) if chosen in pack.table else {}
    expected = own_row if code_right and chosen != key.code else key.values

    marks = [Mark(field=CODE, given=chosen, accepted=key.codes, right=code_right)] * key.asks_code
    directions, dropped = [], []
    for field in pack.fields:
        if field.name not in expected:
            continue
        given = answer.get(field.name, "")
        right = given in expected[field.name]
        follows = not right and not code_right and given in own_row.get(field.name, [given])
        mark = Mark(
            field=field.name,
            given=given,
            accepted=expected[field.name],
            right=right,
            follows=follows and bool(own_row),
        )
        marks.append(mark)
        if not right:
            direction, vital = _shortfall(field, mark)
            directions.append(direction)
            dropped += vital
    if all(mark.right for mark in marks):
        return Grade(marks=tuple(marks))

    ranked = 0 if code_right or any(directions) else _ranked(pack, key.code, chosen)
    directions.append(ranked)
    consistent = all(answer.get(name) in accepted for name, accepted in own_row.items())
    return Grade(
        marks=tuple(marks),
        miss="under" if -1 in directions else "over" if 1 in directions else "wrong_code",
        dropped=tuple(dropped),
        by_our_ranking=bool(ranked),
        one_mistake=not code_right and bool(own_row) and consistent,
    )
