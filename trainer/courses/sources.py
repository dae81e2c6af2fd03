"""Choose a module's next question: toward what the trainee has not yet shown."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime

from question_bank.pack import Pack
from scenarios.dice import Dice
from trainer.courses.learning import practice_obstacle
from trainer.courses.mastery import WARM_UP, Answered, Evidence, weigh
from trainer.courses.models import MODULE
from trainer.courses.module_runs import answers_in, subject_of
from trainer.courses.modules import Pool
from trainer.db import db
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.practice.selection import Selection
from trainer.records.catalog import current_pack
from trainer.records.models import WRITTEN, Run
from trainer.records.runs import Drawn

_GAP = 3
"""Questions between a miss and its return, so that the feedback is no longer in mind."""


def _next_question(run: Run, position: int, now: datetime) -> Drawn:
    course, module = subject_of(run)
    if problem := practice_obstacle(db.session.get_one(Person, run.person_id), course, now):
        raise UserError(problem)
    pack = current_pack(course.pack, now)
    if not (pool := module.pool(pack)):
        raise UserError("The pack has changed, and this module has nothing left to ask.")
    answers, seed = answers_in(run.id), f"{run.seed}.{position}"
    evidence, warming = weigh(answers, pool), position <= WARM_UP
    candidates, why = _candidates(pool, answers, evidence)
    code = Dice(seed).pick("code", _least_met(pack, candidates, answers))
    selection = Selection(
        pack=pack.id,
        task=Dice(seed).pick("task", pool[code]),
        codes=(code,),
        difficulty="easy" if warming else module.difficulty,
        delivery=WRITTEN if warming else module.delivery,
    )
    if warming:
        why = f"Warm-up {position} of {WARM_UP}. Only typed answers count toward mastery."
    return selection.draw(seed, now, why=why)


def _candidates(
    pool: Pool, answers: Sequence[Answered], evidence: Evidence
) -> tuple[list[str], str]:
    gap = min(_GAP, len(pool) // 2)
    just_asked = {answer.code for answer in answers[max(0, len(answers) - gap) :]}
    rested = [code for code in pool if code not in just_asked]
    if missed := [code for code in rested if code in evidence.missed]:
        return missed, "You missed this code earlier."
    if fresh := [code for code in rested if code not in evidence.shown]:
        return fresh, "You had not yet shown this code."
    return rested, "To keep a code fresh."


def _least_met(pack: Pack, codes: list[str], answers: Sequence[Answered]) -> list[str]:
    """Spread over a plan's different responses first, so that its exceptions all come up."""

    def traits(code: str) -> tuple[object, ...]:
        entry = pack.table[code]
        response = tuple(entry.cells.items()) if pack.kind == "mpds" else ()
        return ("response", response), ("code", code), ("topic", entry.topic)

    met = Counter(trait for a in answers if a.code in pack.table for trait in traits(a.code))
    counts = {code: [met[trait] for trait in traits(code)] for code in codes}
    fewest = min(counts.values())
    return [code for code in codes if counts[code] == fewest]


SOURCES = {MODULE: _next_question}
