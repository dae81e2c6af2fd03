"""Fill a blueprint with fresh calls, or say why it cannot be filled."""

from collections import Counter, defaultdict
from datetime import datetime
from itertools import cycle
from random import Random

from question_bank.pack import Pack, Task
from scenarios.generator import generator_for
from trainer.console.deliveries import deliveries
from trainer.errors import UserError
from trainer.exams.blueprint import Blueprint, Part
from trainer.formats import plural
from trainer.practice.selection import Selection
from trainer.records.catalog import find_pack
from trainer.records.runs import Drawn

MOST_QUESTIONS = 200
MOST_PER_CODE = 5
# Most rows of a response plan are alike. Past this share its exceptions would run out and one
# fixed answer would start to pay, so codes may then repeat, though not among the recent.
_DISTINCT_SHARE_OF_A_PLAN = 1 / 8
_RECENT = 5


class Unfillable(UserError):
    """`part` counts from 0, and is None when the fault is the whole blueprint's."""

    def __init__(self, reason: str, part: int | None = None) -> None:
        super().__init__(reason if part is None else f"Part {part + 1}: {reason}")
        self.reason, self.part = reason, part


def check(blueprint: Blueprint, now: datetime) -> None:
    """Raises Unfillable."""
    if not blueprint.parts:
        raise Unfillable("An exam needs at least one part.")
    for index, part in enumerate(blueprint.parts):
        _pools(part, _pack_of(part, index, now), index)
    if blueprint.count > MOST_QUESTIONS:
        raise Unfillable(f"That is {blueprint.count} questions. The most is {MOST_QUESTIONS}.")


def draw(blueprint: Blueprint, seed: str, now: datetime) -> list[Drawn]:
    """The same number of each part, task and difficulty for any seed, shuffled within parts."""
    drawn: list[Drawn] = []
    used: dict[str, Counter[str]] = defaultdict(Counter)
    for index, part in enumerate(blueprint.parts):
        pack = _pack_of(part, index, now)
        pools = _pools(part, pack, index)
        slots = list(zip(part.difficulties, cycle(pools)))
        Random(f"{seed}.part {index}").shuffle(slots)
        for difficulty, task in slots:
            selection = Selection(
                pack=part.pack,
                task=task,
                topics=part.topics,
                difficulty=difficulty,
                delivery=part.delivery,
            )
            own_seed, pool, asked = f"{seed}.{len(drawn) + 1}", pools[task], used[part.pack]
            if task == "response" and asked.total() > len(pool) * _DISTINCT_SHARE_OF_A_PLAN:
                recent = [each.question.key.code for each in drawn[-_RECENT:]]
                drawn.append(selection.draw_from(pack, own_seed, avoid=recent))
            else:
                drawn.append(_least_used(selection, pack, pool, asked, own_seed))
            asked[drawn[-1].question.key.code] += 1
    return drawn


def _least_used(
    selection: Selection, pack: Pack, pool: list[str], used: Counter[str], seed: str
) -> Drawn:
    """No code comes up again until the others have."""
    codes = frozenset(pool).difference(used)
    if not codes:
        fewest = min(used[code] for code in pool)
        codes = frozenset(code for code in pool if used[code] == fewest)
    # Not validated into a tuple: the generator looks up every code of the pack in it.
    return selection.model_copy(update={"codes": codes}).draw_from(pack, seed)


def _pack_of(part: Part, index: int, now: datetime) -> Pack:
    pack = find_pack(part.pack, now)
    if pack is None:
        raise Unfillable(f"There is no pack “{part.pack}” in effect.", index)
    return pack


def _pools(part: Part, pack: Pack, index: int) -> dict[Task, list[str]]:
    """The codes that the part can ask about, for each of its tasks."""
    if not part.count:
        raise Unfillable("Give it at least one question.", index)
    generator = generator_for(pack)
    pools = {
        task: codes
        for task in _tasks(part, pack, index)
        if (codes := generator.codes(task, topics=part.topics))
    }
    codes = list(dict.fromkeys(code for pool in pools.values() for code in pool))
    covered = {pack.table[code].topic for code in codes} if part.topics else set()
    if empty := [topic for topic in part.topics if topic not in covered]:
        raise Unfillable(f"{pack.name} has no such questions on “{empty[0]}”.", index)
    if part.count > (most := len(codes) * MOST_PER_CODE):
        raise Unfillable(
            f"It covers only {plural(len(codes), 'code')}, enough for {most} questions and not "
            f"{part.count}. Ask fewer, or add topics.",
            index,
        )
    return pools


def _tasks(part: Part, pack: Pack, index: int) -> list[Task]:
    if part.task and part.task not in pack.tasks:
        raise Unfillable(f"{pack.name} has no {part.task} questions.", index)
    delivery = deliveries().get(part.delivery)
    if delivery is None:
        raise Unfillable(f"Questions cannot be put as “{part.delivery}”.", index)
    wanted = [part.task] if part.task else pack.tasks
    if tasks := [task for task in wanted if delivery.offers(pack, task)]:
        return tasks
    raise Unfillable(f"These questions cannot be put as a {delivery.label.lower()}.", index)
