"""What a module's study page says, all of it drawn from the pack."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from question_bank.facts import vocabulary
from question_bank.pack import Pack
from question_bank.table import Entry
from scenarios.calls import Line
from scenarios.cases import Case
from scenarios.dice import Dice
from scenarios.generator import Generator, generator_for, pick_case
from scenarios.questions import Question
from trainer.courses import defaults
from trainer.courses.modules import Module, Pool

MOST_LOOK_ALIKES = 6
_TRIES = 8


@dataclass(frozen=True)
class LookAlike:
    first: Case
    second: Case
    fact: str
    """The one fact that separates them, in words."""


@dataclass(frozen=True)
class Worked:
    question: Question
    changed: frozenset[Line] = frozenset()
    """In a twin, the lines that the other call does not have."""


@dataclass(frozen=True)
class Study:
    entries: list[Entry]
    retired: list[Entry]
    levels: list[str]
    """Of a response plan, those that the module's determinants have."""
    exceptions: list[tuple[list[Entry], list[str]]]
    """Determinants that depart from their level's default in the same way, and how."""
    gaps: list[Entry]
    """Determinants for which the plan leaves a value out."""
    look_alikes: list[LookAlike]
    twins: list[Worked]
    twin_fact: str
    singles: list[Worked]


def study_for(pack: Pack, module: Module) -> Study:
    """The same each time, so that a class can talk about the same calls."""
    generator, pool = generator_for(pack), module.pool(pack)
    entries = [pack.table[code] for code in pool]
    alikes = _look_alikes(generator, pool)
    twins = _twins(generator, module, alikes[0]) if alikes else []
    levels = {defaults.level_of(entry) for entry in entries}
    return Study(
        entries=entries,
        retired=[e for e in pack.entries if e.retired and e.replaced_by in pool],
        levels=[level for level in defaults.defaults(pack) if level in levels],
        exceptions=_exceptions(pack, entries) if defaults.defaults(pack) else [],
        gaps=[e for e in entries if e.cells.keys() < defaults.columns_of(pack).keys()],
        look_alikes=[] if module.task == "response" else alikes,
        twins=twins,
        twin_fact=alikes[0].fact if alikes else "",
        singles=_singles(generator, module, pool, twins),
    )


def _exceptions(pack: Pack, entries: list[Entry]) -> list[tuple[list[Entry], list[str]]]:
    alike = defaultdict(list)
    for entry in entries:
        if cells := defaults.departures(pack, entry):
            alike[defaults.level_of(entry), tuple(cells.items())].append(entry)
    order = [*defaults.LEVELS, ""]
    ranked = sorted(alike.items(), key=lambda item: (order.index(item[0][0]), -len(item[1])))
    return [(rows, _in_words(pack, dict(cells))) for (_, cells), rows in ranked]


def _in_words(pack: Pack, cells: dict[str, str]) -> list[str]:
    """Jurisdictions with the same value share a line."""
    places: dict[str, list[str]] = {}
    for column, (field, label) in defaults.columns_of(pack).items():
        if column in cells:
            line = places.setdefault(f"{field.label}: {field.spelled(cells[column])}", [])
            line += [label] if field.columns else []
    return [f"{what} in {', '.join(where)}" if where else what for what, where in places.items()]


def _look_alikes(generator: Generator, pool: Pool) -> list[LookAlike]:
    """Pairs inside the module that the policy itself contrasts come first; repeats come last."""
    pack = generator.pack
    found: dict[frozenset[str], LookAlike] = {}
    for code, tasks in pool.items():
        for case in sorted(generator.askable[tasks[-1]][code], key=lambda c: c.variant.hard):
            for fact, twin in case.twins:
                pair = frozenset((code, twin.code))
                apart = len(pair) == 2 and code not in twin.codes and twin.code not in case.codes
                if apart and pair not in found and generator.can_ask(twin, tasks[-1]):
                    found[pair] = LookAlike(case, twin, vocabulary().facts[fact].at_issue)
    named = {frozenset(pair) for pair in pack.contrasts}
    used: Counter[str] = Counter()
    protocols: Counter[str] = Counter()

    def rank(pair: frozenset[str]) -> tuple[int, ...]:
        first, second = (pack.table[code] for code in pair)
        same_response = pack.kind == "mpds" and first.cells == second.cells
        repeats = used[first.code] + used[second.code] + used[found[pair].fact]
        repeats += protocols[first.topic] + protocols[second.topic]
        return same_response, repeats, not pair <= pool.keys(), pair not in named

    chosen: list[LookAlike] = []
    while found and len(chosen) < MOST_LOOK_ALIKES:
        pair = min(found, key=rank)
        chosen.append(found.pop(pair))
        used.update([*pair, chosen[-1].fact])
        protocols.update(pack.table[code].topic for code in pair if pack.kind == "mpds")
    return chosen


def _twins(generator: Generator, module: Module, pair: LookAlike) -> list[Worked]:
    """Of a few tellings, the one in which the two calls differ least."""
    cases = pair.first, pair.second
    tasks = [t for t in generator.pack.tasks if all(generator.can_ask(c, t) for c in cases)]
    task = module.task if module.task in tasks else tasks[-1]
    tellings = []
    for number in range(_TRIES):
        first = generator.compose(pair.first, task, "medium", f"{module.key}.{number}")
        second = generator.compose(pair.second, task, "medium", first.seed, first)
        one, other = (frozenset((*q.call.context, *q.call.lines)) for q in (first, second))
        tellings.append([Worked(first, one - other), Worked(second, other - one)])
    return min(
        tellings, key=lambda t: (len(t[0].changed | t[1].changed), len(t[0].question.prompt))
    )


def _singles(generator: Generator, module: Module, pool: Pool, twins: list[Worked]) -> list[Worked]:
    """One more call, or two if there are no twins. In a plan, an exception if there is one."""
    pack, shown = generator.pack, {worked.question.key.code for worked in twins}
    codes = [code for code in pool if code not in shown]
    if defaults.defaults(pack):
        codes = [code for code in codes if defaults.departures(pack, pack.table[code])] or codes
    singles = []
    for number in range(min(len(codes), 1 if twins else 2)):
        dice = Dice(f"{module.key}.single.{number}")
        codes.remove(code := dice.pick("code", codes))
        task = pool[code][-1]
        case = pick_case(generator.askable[task][code], "medium", dice)
        singles.append(Worked(generator.compose(case, task, "medium", dice.seed)))
    return singles
