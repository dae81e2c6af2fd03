"""Scenes of open-book work: practice, modules, drills and refreshers."""

from collections.abc import Sequence

from sqlalchemy import select

from question_bank.grading import grade
from scenarios.generator import generator_for
from scenarios.questions import Difficulty
from trainer.assignments.models import Assignment
from trainer.courses import learning
from trainer.courses.models import Course
from trainer.courses.places import place_of
from trainer.db import db
from trainer.demo.learners import Learner
from trainer.drills.work import DRILL, selection_of, start_drill
from trainer.practice import runs
from trainer.practice.selection import Selection
from trainer.records.answers import record_answer
from trainer.records.catalog import current_pack, stored_pack
from trainer.records.models import AskedQuestion, Run
from trainer.records.runs import start_run
from trainer.refreshers import duties

_FEEDBACK_SECONDS = (4, 25)
_UNAIDED, _LONGEST_MODULE = 15, 90
_WHILE_UNLEARNING = 0.15
_REFRESHER_TRIES = 3


def start_practice(learner: Learner, selection: Selection, length: int) -> Run:
    pack = current_pack(selection.pack, learner.at)
    return start_run(
        learner.person,
        runs.PRACTICE,
        " or ".join(selection.codes) or ", ".join(selection.topics) or pack.name,
        learner.at,
        settings=selection.model_dump(mode="json", exclude_defaults=True),
        length=length,
        seed=learner.seed(),
    )


def practice(
    learner: Learner,
    pack_id: str,
    length: int,
    *,
    codes: Sequence[str] = (),
    topics: Sequence[str] = (),
    difficulty: Difficulty = "medium",
) -> None:
    chosen = Selection(
        pack=pack_id, codes=tuple(codes), topics=tuple(topics), difficulty=difficulty
    )
    _work_through(learner, start_practice(learner, chosen, length), chosen)


def _work_through(learner: Learner, run: Run, chosen: Selection) -> None:
    """Stores the run's questions together: asking one at a time would double the wait."""
    pack = current_pack(chosen.pack, learner.at)
    questions = generator_for(pack).questions(
        run.seed, difficulty=chosen.difficulty, topics=chosen.topics, codes=chosen.codes
    )
    work = []
    for position in range(1, (run.length or 0) + 1):
        question = next(questions)
        asked = AskedQuestion(
            run=run,
            position=position,
            pack_digest=pack.digest,
            document=question.model_dump_json(exclude_defaults=True),
            asked_at=learner.at,
        )
        asked.question = question
        right = learner.knows(question)
        work.append(
            (asked, learner.answer(pack, question, right), learner.think(right), learner.at)
        )
        learner.wait(*_FEEDBACK_SECONDS)
    db.session.add_all(asked for asked, *_ in work)
    db.session.flush()
    for asked, answer, seconds, at in work:
        record_answer(asked, answer, grade(pack, asked.question.key, answer), at, seconds=seconds)


def _answer_next(learner: Learner, run: Run, position: int, *, sure: bool = False) -> None:
    """For a run that chooses each question from the answers before it."""
    asked = runs.open_question(run, position, learner.at)
    pack, question = stored_pack(asked.pack_digest), asked.question
    right = sure or learner.knows(question)
    answer, seconds = learner.answer(pack, question, right), learner.think(right)
    record_answer(asked, answer, grade(pack, question.key, answer), learner.at, seconds=seconds)
    learner.wait(*_FEEDBACK_SECONDS)


def study(learner: Learner, course: Course, stop_after: int | None = None) -> None:
    """Work at their next module until it is mastered, or for so many questions."""
    module = place_of(learner.person, course, learner.at).module
    assert module is not None
    run = learning.practice(learner.person, course, module, learner.at, seed=learner.seed())
    for position in range(1, (stop_after or _LONGEST_MODULE) + 1):
        # In the end they have the study page open beside the call.
        _answer_next(learner, run, position, sure=position > _UNAIDED)
        if run.length is not None:
            return


def drill(learner: Learner, code: str) -> None:
    """Do the drill on a code that they confuse, which cures it."""
    drills = db.session.scalars(select(Assignment).filter_by(kind=DRILL))
    given = next(each for each in drills if code in selection_of(each).codes)
    run = start_drill(given, learner.person, learner.at)
    run.seed = learner.seed()
    partner = learner.confusions.pop(code)
    learner.slump += _WHILE_UNLEARNING
    _work_through(learner, run, selection_of(given))
    learner.slump -= _WHILE_UNLEARNING
    learner.drilled |= {code, partner}


def refresh(learner: Learner) -> None:
    """Take this period's refresher until it is passed."""
    for tries in range(1, _REFRESHER_TRIES + 1):
        duty = duties.duties([learner.person.id], learner.at, periods=1)[0]
        if duty.passed:
            return
        run = duties.begin(learner.person, duty, learner.at, seed=learner.seed())
        for position in range(1, duty.refresher.questions + 1):
            _answer_next(learner, run, position, sure=tries == _REFRESHER_TRIES)
