"""The two shifts: certified in the first month, and keeping it up since."""

from datetime import datetime, timedelta

from trainer.certificates.issuing import revoke
from trainer.clock import to_local
from trainer.current import agency
from trainer.demo import cast, examining, practicing
from trainer.demo.calling import take_calls
from trainer.demo.learners import Learner
from trainer.demo.story import FIRE, FIRST_DAY, LAW, MEDICAL, Story
from trainer.drills.work import assign_drill
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.exams.models import Exam
from trainer.exams.paper import make_form
from trainer.refreshers.periods import periods_back_from
from trainer.refreshers.recurring import set_recurring

SHIFTS = (cast.DAYS, cast.NIGHTS)
_PRACTICE_DAYS = (172, 115, 78, 44, 28, 18, 9)
_SLUMP_BEGAN = 12
_REFRESHERS_MISSED = {cast.BEHIND: 2, cast.SLIPPING: 1}


def plan_shifts(story: Story, radio_exam: Exam) -> None:
    _certification(story)
    _radio_certificates(story, radio_exam)
    _refreshers(story)
    if story.size.whole:
        for learner in story.members(*SHIFTS):
            _practice(story, learner)
        _drill(story)
        _slump(story, story.learners[cast.SLIPPING])
        _just_now(story)


def _certification(story: Story) -> None:
    medium, hard = (15, 5) if story.size.whole else (4, 1)
    blueprint = Blueprint(parts=(Part(pack=FIRE, medium=medium, hard=hard),), minutes=40)
    by, retested = story.supervisor, story.learners[cast.RETESTED]
    exam = add_exam(by, "Fire and EMS call coding", blueprint, story.morning(FIRST_DAY))
    story.office(162, lambda at: make_form(by, exam, at))
    for shift in SHIFTS:
        examining.give(story, exam, story.groups[shift], 160, 21)
    for learner in story.members(*SHIFTS):
        if learner.part is cast.BEHIND:
            story.plan(157, examining.sit, learner, exam, passes=False)
        story.plan(learner.random.randint(141, 155), examining.sit, learner, exam)
    reason = "The code sheet was left open at the console during a closed-book exam. Retest given."
    story.office(136, lambda at: revoke(by, examining.certificate_of(retested, exam), reason, at))
    examining.give(story, exam, retested.person, 136, 14)
    story.plan(128, examining.sit, retested, exam)


def _radio_certificates(story: Story, exam: Exam) -> None:
    """They last six months. Two of the four radio operators have renewed."""
    renewals = {cast.VETERAN: 27, cast.RETESTED: 11, cast.BEHIND: None, cast.SLIPPING: None}
    for number, (part, renewed) in enumerate(renewals.items()):
        learner = story.learners[part]
        examining.give(story, exam, learner.person, 176, 30)
        story.plan(174 - 6 * number, examining.sit, learner, exam)
        if renewed:
            story.plan(renewed, examining.renew, learner, exam)


def _refreshers(story: Story) -> None:
    """One person missed last month's, and some have yet to do this month's."""
    today, whole = story.day(0), story.size.whole
    periods = periods_back_from(today, "month")
    months = [next(periods) for _ in range(2)]
    by, title, length = story.supervisor, "Monthly refresher", 10 if whole else 3

    def set_both(at: datetime) -> None:
        for shift in SHIFTS:
            set_recurring(by, story.groups[shift], at, title=title, pack=FIRE, questions=length)

    story.office((today - months[-1].first).days, set_both)
    for learner in story.members(*SHIFTS):
        for age, month in enumerate(months):
            days_ago = (today - month.first).days - learner.random.randint(1, 24)
            skips = age < _REFRESHERS_MISSED.get(learner.part, 0)
            if days_ago > 0 and not skips:
                story.plan(days_ago, practicing.refresh, learner)


def _practice(story: Story, learner: Learner) -> None:
    days = _PRACTICE_DAYS[::2] if learner.part is cast.BEHIND else _PRACTICE_DAYS
    for days_ago in days:
        length = 20 if days_ago < 60 else 8
        story.plan(
            days_ago - learner.random.randint(0, 7), practicing.practice, learner, FIRE, length
        )
    if learner.part.confuses:
        story.plan(50, practicing.practice, learner, FIRE, 8, codes=learner.part.confuses)
    if learner.part in (cast.VETERAN, cast.RETESTED):
        story.plan(37, practicing.practice, learner, MEDICAL, 15)
        story.plan(13, take_calls, learner, FIRE, 2)


def _drill(story: Story) -> None:
    pair, group = cast.SHIFT_CONFUSION, story.groups[cast.DAYS]
    story.office(35, lambda at: assign_drill(story.supervisor, group, FIRE, at, codes=pair))
    for learner in story.members(cast.DAYS):
        story.plan(
            learner.random.randint(46, 60), practicing.practice, learner, FIRE, 4, codes=pair
        )
        story.plan(learner.random.randint(29, 34), practicing.drill, learner, pair[0])


def _slump(story: Story, learner: Learner) -> None:
    def tire(learner: Learner) -> None:
        learner.slump = 0.42

    story.plan(_SLUMP_BEGAN, tire, learner)
    for days_ago, pack in ((31, FIRE), (6, FIRE), (3, LAW), (1, FIRE)):
        story.plan(days_ago, practicing.practice, learner, pack, 12)


def _just_now(story: Story) -> None:
    """Someone on duty has practiced within the hour."""
    by_day = 7 <= to_local(story.now, agency().zone).hour < 19
    learner = story.learners[cast.VETERAN if by_day else cast.RETESTED]
    story.plan(story.now - timedelta(minutes=30), practicing.practice, learner, FIRE, 10)
