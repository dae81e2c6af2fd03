"""A radio run: two or three units through one incident, and its closeout."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from question_bank.conditions import Value
from question_bank.documents import Document
from question_bank.keys import key_for
from scenarios.calls import Call, Line
from scenarios.cases import Case
from scenarios.cast import Cast
from scenarios.dice import Dice
from scenarios.generator import Generator
from scenarios.live.asks import load
from scenarios.live.script import RadioScript, Transmission
from scenarios.questions import Question
from scenarios.wordings import without_markup

_KIND = "unit_kind"
_TRIES = 12


class _Ending(Document):
    facts: dict[str, Value]
    say: tuple[str, ...]


class _Run(Document):
    incident: str
    steps: tuple[tuple[str, ...], ...]
    endings: tuple[_Ending, ...]


class _Runs(Document):
    avoid: re.Pattern[str]
    """Wordings that would not fit every one of these incidents."""
    runs: tuple[_Run, ...]


@dataclass(frozen=True)
class _Plan:
    """A run, with the cases that a pack has for each step. A step with none is left out."""

    run: _Run
    steps: list[list[Case]]

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(str(cases[0].facts[_KIND]) for cases in self.steps))


@cache
def _runs() -> _Runs:
    return load(_Runs, "runs.yaml")


def _cases_with(generator: Generator, facts: dict[str, Value]) -> list[Case]:
    cases = (case for cases in generator.cases.values() for case in cases)
    return [case for case in cases if case.code and case.fits(facts)]


def _plan(generator: Generator, run: _Run) -> _Plan:
    steps = []
    for kind, activity, *more in run.steps:
        facts: dict[str, Value] = {"incident": "transmission", _KIND: kind}
        facts |= {"unit_activity": activity} | dict.fromkeys(more, True)
        steps.append(_cases_with(generator, facts))
    return _Plan(run, [cases for cases in steps if cases])


@lru_cache(maxsize=16)
def _plans(generator: Generator) -> list[_Plan]:
    return [_plan(generator, run) for run in _runs().runs]


class _Writer:
    def __init__(self, generator: Generator, question: Question, case: Case) -> None:
        self.generator, self.question, self.case = generator, question, case
        self.dice = Dice(f"{question.seed}.radio")
        self.cast = self._cast(question.seed)

    def _cast(self, seed: str) -> Cast:
        q = self.question
        return self.generator.telling(self.case, q.facts, q.difficulty, seed, q.speaker).cast

    def transmission(self, case: Case, name: str, cast: Cast) -> Transmission:
        """One cast for the whole run keeps its units, address and hospital the same."""
        assert case.ruling is not None
        facts, difficulty = case.example(), self.question.difficulty
        for attempt in range(_TRIES):
            seed = f"{self.dice.seed}.{name}.{attempt}"
            telling = self.generator.telling(
                case, facts, difficulty, seed, case.variant.speakers[0]
            )
            telling.cast = cast
            call = telling.call(case.deciding, case.deciding)
            if not any(_runs().avoid.search(line.text) for line in (*call.lines, *call.context)):
                break
        return Transmission(
            unit=cast[str(facts[_KIND])] if _KIND in facts else call.lines[0].who,
            lines=call.lines,
            notes=call.context,
            key=key_for(self.generator.pack, case.ruling, self.question.task),
        )

    def along(self, plan: _Plan) -> list[Transmission]:
        """The board shows where each unit stands, so only a note with a fact of its own is kept."""
        sent = []
        for number, cases in enumerate(plan.steps):
            case = self.case if self.case in cases else self.dice.pick(f"case {number}", cases)
            each = self.transmission(case, str(number), self.cast)
            spoken = {fact for line in each.lines for fact in line.tells}
            notes = tuple(note for note in each.notes if set(note.tells) - spoken)
            sent.append(each.model_copy(update={"notes": notes}))
        return sent

    def from_another_unit(self, units: list[str]) -> Transmission:
        """The drawn status, where no incident has it: other traffic on the same channel."""
        for attempt in range(_TRIES * 4):
            other = self.transmission(self.case, "other", self._cast(f"{self.dice.seed}.{attempt}"))
            if other.unit not in units:
                break
        aside = Line(who="Board", text="Not on this incident")
        return other.model_copy(update={"notes": (aside, *other.notes)})

    def closeout(self, run: _Run, closer: Generator) -> Transmission | None:
        ending = self.dice.pick("ending", run.endings)
        cases = _cases_with(closer, {"incident": "closeout"} | ending.facts)
        if not cases or (ruling := cases[0].ruling) is None or closer.pack.fields:
            return None
        text, cues = without_markup(self.cast.fill(self.dice.pick("report", ending.say)))
        line = Line(who=text.partition(",")[0], text=text, cues=cues)
        return Transmission(unit="", lines=(line,), key=key_for(closer.pack, ruling, "disposition"))


def radio_run(generator: Generator, question: Question, closer: Generator | None) -> Question:
    """A run with the question's status in it. `closer` is that of a disposition pack in use."""
    case = generator.case_of(question)
    assert case is not None
    writer = _Writer(generator, question, case)
    plans = _plans(generator)
    having = [plan for plan in plans if any(case in cases for cases in plan.steps)]
    with_room = [plan for plan in plans if len(plan.kinds) == 2]
    plan = writer.dice.pick("run", having or with_room or plans)
    sent = writer.along(plan)
    units = [writer.cast[kind] for kind in plan.kinds]
    if having:
        featured = next(number for number, cases in enumerate(plan.steps) if case in cases)
    else:
        featured = writer.dice.between("other traffic", min(2, len(sent)), len(sent))
        sent.insert(featured, writer.from_another_unit(units))
        units.append(sent[featured].unit)
    complete = len(plan.steps) == len(plan.run.steps)
    closeout = writer.closeout(plan.run, closer) if closer and complete else None
    script = RadioScript(
        incident=writer.cast.fill(plan.run.incident),
        units=tuple(sorted(set(units))),
        transmissions=tuple(sent),
        featured=featured,
        closeout=closeout,
        closeout_pack=closer.pack.digest if closer and closeout else "",
    )
    call = Call(lines=sent[featured].lines, context=sent[featured].notes)
    return question.model_copy(update={"live": script, "call": call, "choices": ()})
