"""What passes between people and their supervisor: hours, disputes and signed reports."""

from datetime import datetime, timedelta

from flask import current_app
from sqlalchemy import select

from trainer.db import db
from trainer.demo import cast
from trainer.demo.learners import Learner
from trainer.demo.shifts import SHIFTS
from trainer.demo.story import FIRE, FIRST_DAY, Story
from trainer.disputes.deciding import decide
from trainer.disputes.models import Dispute, Verdict
from trainer.disputes.raising import raise_dispute
from trainer.hours import claims
from trainer.hours.requirements import save_requirement
from trainer.records.models import AskedQuestion, Result
from trainer.reports import signing
from trainer.reports.scope import Scope

_COLLEGE = "Alder Valley College"
_CRISIS = ("Callers in crisis", _COLLEGE, "classroom", 8)
_ELECTIVES = (
    (118, ("Active shooter calls", _COLLEGE, "classroom", 4)),
    (96, ("Wildfire evacuation tabletop", "Alder County Fire", "drill", 3)),
    (72, ("Stress and resilience", _COLLEGE, "classroom", 6)),
    (55, ("Text-to-911 update", _COLLEGE, "online", 2)),
)
"""Each with the day that it was held."""
_CONFERENCE = ("Regional dispatch conference", "North Coast Dispatchers", "conference", 14)
_RIDE_ALONG = ("Engine ride-along", "Alder County Fire", "drill", 4)


def plan_paperwork(story: Story) -> None:
    _hours(story)
    _disputes(story)
    _reports(story)


def _hours(story: Story) -> None:
    who = story.learners
    save_requirement(
        story.admin,
        None,
        story.morning(FIRST_DAY),
        name="Continuing dispatch education",
        hours=24,
        years=2,
        basis="certification",
        starts_on=story.day(FIRST_DAY),
        caps={"online": 8},
        groups=[story.groups[shift] for shift in SHIFTS],
        people=[who[cast.TRAINEE].person],
    )
    for learner in story.members(*SHIFTS):
        absent = learner.part in (cast.BEHIND, cast.SLIPPING)
        electives = learner.random.sample(_ELECTIVES, learner.random.randint(1, 3))
        for days_ago, course in [_ELECTIVES[-1]] if absent else [(150, _CRISIS), *electives]:
            story.plan(days_ago - learner.random.randint(0, 3), _claim, learner, story, *course)
    story.plan(75, _claim, who[cast.VETERAN], story, *_CONFERENCE)
    story.plan(31, _claim, who[cast.TRAINEE], story, *_RIDE_ALONG)
    story.plan(4, _claim, who[cast.RETESTED], story, *_RIDE_ALONG, approved=False)
    story.plan(2, _claim, who[cast.BEHIND], story, *_CRISIS, approved=False)
    for learner in story.members(*SHIFTS):
        days_left = 41 if learner.part is cast.RETESTED else learner.random.randint(130, 540)
        story.plan(FIRST_DAY - 3, _record_cpr, learner, story, days_left)
    story.plan(66, _record_cpr, who[cast.TRAINEE], story, 660)


def _next_morning(story: Story, learner: Learner) -> datetime:
    return story.morning((story.day(0) - claims.today(learner.at)).days - 1)


def _claim(
    learner: Learner,
    story: Story,
    title: str,
    provider: str,
    category: str,
    hours: int,
    *,
    approved: bool = True,
) -> None:
    claim = claims.record_training(
        learner.person,
        learner.at,
        title=title,
        provider=provider,
        category=category,
        completed_on=claims.today(learner.at) - timedelta(days=1),
        hours=hours,
    )
    if approved:
        claims.approve(story.supervisor, claim, _next_morning(story, learner))


def _record_cpr(learner: Learner, story: Story, days_left: int) -> None:
    claim = claims.record_certification(
        learner.person,
        learner.at,
        title="CPR for telecommunicators",
        provider=_COLLEGE,
        number=f"{learner.random.randrange(10**6):06}",
        issued_on=story.day(730 - days_left),
        expires_on=story.day(-days_left),
    )
    claims.approve(story.supervisor, claim, _next_morning(story, learner))


def _disputes(story: Story) -> None:
    who = story.learners
    story.plan(156, _dispute, who[cast.BEHIND], "This is how we coded it at my last center.")
    reply = "I see why, but our policy decides it the other way. The section is in the feedback."
    story.office(154, lambda at: _decide(story, "upheld", reply, at))
    story.plan(18, _dispute, who[cast.TRAINEE], "A fire drill pulled me away, and I hit Enter.")
    ruling = "Confirmed: the building was cleared during that session. It does not count."
    story.office(17, lambda at: _decide(story, "voided", ruling, at))
    plea = "I read this call as {chosen}. Could we go over why it is {code}?"
    story.plan(1, _dispute, who[cast.STRUGGLING], plea)


def _dispute(learner: Learner, reason: str) -> None:
    """On their latest miss."""
    theirs = select(Result).filter_by(person_id=learner.person.id, pack=FIRE)
    result = db.session.scalars(theirs.order_by(Result.correct, Result.question_id.desc())).first()
    assert result is not None
    asked = db.session.get_one(AskedQuestion, result.question_id)
    reason = reason.format(chosen=result.chosen, code=result.code)
    raise_dispute(learner.person, asked, reason, learner.at)


def _decide(story: Story, verdict: Verdict, reason: str, at: datetime) -> None:
    latest = db.session.scalars(select(Dispute).order_by(Dispute.id.desc()).limit(1)).one()
    decide(story.supervisor, latest.asked, verdict, reason, at)


def _reports(story: Story) -> None:
    trainee, struggling = story.learners[cast.TRAINEE], story.learners[cast.STRUGGLING]
    praise = "Steady progress. Keep at the gas calls after the drill, and start taking live calls."
    story.office(14, lambda at: _sign(story, trainee, praise, at))
    story.plan(13, _acknowledge, trainee, "Thanks. I will do a few live calls each week.")
    if story.size.whole:
        plan = "We will sit together twice a week before your next try at the checkpoint."
        story.office(1, lambda at: _sign(story, struggling, plan, at))


def _sign(story: Story, learner: Learner, comment: str, at: datetime) -> None:
    scope = Scope((), at).of_person(learner.person.id)
    with current_app.test_request_context():  # A report holds links.
        signing.sign(story.supervisor, learner.person, scope, comment, learner.seed())


def _acknowledge(learner: Learner, comment: str) -> None:
    signing.acknowledge(signing.signed_for(learner.person)[0], comment, learner.at)
