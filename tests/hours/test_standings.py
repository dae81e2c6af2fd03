from datetime import UTC, date, datetime

from sqlalchemy import event, select

from question_bank.answers import best_answer
from tests.support import build, exams, hours, records
from trainer.db import db
from trainer.exams import entries, scoring
from trainer.hours import ledger
from trainer.hours.expiries import expiring_certifications
from trainer.hours.models import ActiveTime
from trainer.hours.standings import Pace, behind_pace, standings
from trainer.records.runs import question_at

TODAY = date(2026, 2, 2)


def by_day(person):
    ledger.catch_up([person.id])
    days = {}
    for row in db.session.execute(select(ActiveTime.day, ActiveTime.seconds)):
        days[str(row.day)] = days.get(str(row.day), 0) + row.seconds
    return days


def test_the_server_times_questions_and_feedback_as_they_happen(world, client_as, clock):
    trainee, run = client_as(world.trainee), records.run(world.trainee)
    for position, (thinking, reading) in enumerate([(30, 10), (1, 50), (3000, 500), (25, 0)], 1):
        page = trainee.get(f"/runs/{run.id}/{position}")
        clock.advance(seconds=thinking)
        asked = question_at(run.id, position)
        trainee.post(page.path, records.entered(asked, best_answer(asked.question.key)))
        by_day(world.trainee)
        clock.advance(seconds=reading)
    assert by_day(world.trainee) == {"2026-02-02": 30 + 10 + 0 + 20 + 25}


def test_counting_as_answers_arrive_equals_counting_from_the_start(world, clock):
    clock.now = datetime(2026, 2, 3, 4, 59, 30, tzinfo=UTC)
    for gap in (0, 50, 20, 86_400 * 3, 10):
        clock.advance(seconds=gap)
        records.answered(world.trainee, seconds=60)
        stepwise = by_day(world.trainee)
    ledger.rebuild([world.trainee.id])
    assert stepwise == by_day(world.trainee)
    assert stepwise == {"2026-02-02": 90, "2026-02-03": 40, "2026-02-05": 20, "2026-02-06": 50}
    build.agency(time_zone="America/Los_Angeles")
    assert by_day(world.trainee) == {"2026-02-02": 130, "2026-02-05": 70}


def test_an_exam_counts_even_when_it_is_closed_after_later_answers(world, clock):
    attempt = exams.attempt(world.trainee)
    for asked in exams.questions(attempt)[:3]:
        clock.advance(seconds=40)
        entries.save(asked, exams.fields(asked), clock.now)
    clock.advance(days=3)
    records.answered(world.trainee)
    assert by_day(world.trainee) == {"2026-02-05": 20}
    scoring.finish(attempt, clock.now)
    assert by_day(world.trainee) == {"2026-02-02": 120, "2026-02-05": 20}


def test_new_years_midnight_divides_time_between_cycles(world, clock):
    hours.requirement(world.admin)
    clock.now = datetime(2026, 1, 1, 5, 0, 36, tzinfo=UTC)
    records.answered(world.trainee, seconds=180)
    old, new = (standings([world.trainee.id], d)[0] for d in (date(2025, 12, 31), TODAY))
    assert (old.earned, new.earned, new.left) == (0.04, 0.01, 23.99)


def test_only_approved_hours_count_each_requirement_with_its_own_cycle_and_caps(world):
    trainee = build.change(world.trainee, certification_date=date(2024, 2, 29))
    hours.requirement(world.admin, "A", hours=21, caps={"conference": 4})
    hours.requirement(world.admin, "B", years=2, basis="certification", groups=[world.group])
    hours.requirement(world.admin, "C", people=[world.classmate])
    hours.requirement(world.admin, "D", ends_on=date(2025, 12, 31))
    hours.training(trainee, 10, world.supervisor, category="conference")
    hours.training(trainee, 14, world.supervisor, completed_on=date(2024, 2, 29))
    hours.training(trainee, 7, world.supervisor, completed_on=date(2024, 2, 28))
    hours.training(trainee, 5, title="Still waiting")

    def figures(person, day):
        return [(s.requirement.name, s.earned, s.pace) for s in standings([person.id], day)]

    assert figures(trainee, TODAY) == [("A", 4, Pace.ON_PACE), ("B", 24, Pace.MET)]
    assert figures(trainee, date(2026, 2, 1)) == [("A", 0, Pace.BEHIND), ("B", 14, Pace.BEHIND)]
    assert figures(trainee, date(2026, 3, 1))[1] == ("B", 0, Pace.ON_PACE)
    assert figures(world.classmate, TODAY)[1:] == [("B", 0, Pace.NO_CYCLE), ("C", 0, Pace.BEHIND)]
    assert {s.person for s in behind_pace([trainee.id, world.classmate.id], TODAY)} == {
        world.classmate
    }


def test_more_people_take_no_more_queries(world):
    hours.requirement(world.admin)

    def queries_for(count):
        people = [build.person() for _ in range(count)]
        for person in people:
            records.answered(person, seconds=72)
        ids, seen = [person.id for person in people], []

        def note(*_):
            seen.append(1)

        event.listen(db.engine, "before_cursor_execute", note)
        found = [(s.person.name, s.requirement.name, s.earned) for s in standings(ids, TODAY)]
        event.remove(db.engine, "before_cursor_execute", note)
        assert [each[2] for each in found] == [0.02] * count
        return len(seen)

    assert queries_for(2) == queries_for(8)


def test_a_certification_is_expiring_until_its_renewal_is_approved(world):
    old = hours.certification(world.trainee, 30, world.supervisor)
    hours.certification(world.trainee, 91, world.supervisor, title="EMD")
    assert expiring_certifications([world.trainee.id], TODAY) == [old]
    hours.certification(world.trainee, 730, world.supervisor, title="cpr", issued_on=TODAY)
    assert expiring_certifications([world.trainee.id], TODAY) == []
    assert expiring_certifications([world.trainee.id], date(2026, 2, 1)) == [old]
