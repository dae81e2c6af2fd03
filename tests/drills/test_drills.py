from sqlalchemy import select

from tests.support import build, reports
from tests.support.reports import answers, table
from trainer.assignments.changes import cancel
from trainer.assignments.models import Assignment
from trainer.assignments.standings import State, of_people
from trainer.db import db
from trainer.drills.work import start_drill
from trainer.records.models import AskedQuestion, Run


def test_one_click_on_a_weak_spot_assigns_a_drill_on_it(world, client_as, clock):
    answers(world.trainee, 1, 3)
    supervisor, url = client_as(world.supervisor), f"/reports/groups/{world.group.id}?pack=redcom"
    form = supervisor.get(url)
    for _ in range(2):
        page = supervisor.submit(form, "Assign drill on STRUC")
        clock.advance(minutes=5)
    assert page.path == url and "is assigned to Academy 12, due Feb 9" in page.words
    assert build.count(Assignment) == 1

    trainee = client_as(world.classmate)
    intro = trainee.follow(trainee.get("/"), "Start")
    trainee.submit(intro, "Start")
    trainee.submit(intro, "Start")
    assert build.count(Run, Run.kind == "drill") == 1
    latest = db.session.scalars(select(AskedQuestion).order_by(AskedQuestion.id.desc())).first()
    assert (latest.run.kind, latest.question.key.code) == ("drill", "STRUC")


def test_one_click_in_the_heat_map_assigns_a_drill_to_that_person(world, client_as):
    topic = answers(world.trainee, 4, 6)[0].topic
    client = client_as(world.supervisor)
    page = client.submit("/reports", f"Assign drill on {topic} to {world.trainee.name}")
    drill = db.session.scalars(select(Assignment)).one()
    assert (drill.person, drill.settings["topics"]) == (world.trainee, [topic])
    assert page.path == "/reports" and "Assign drill on" not in page.text
    assert f'href="/assignments/{drill.id}"' in page.text


def test_the_answers_on_a_weak_spot_offer_a_drill_too(world, client_as):
    answers(world.trainee, 1, 3)
    client = client_as(world.supervisor)
    links = (link.attributes["href"] for link in client.get("/reports").document.links)
    client.submit(next(href for href in links if "topic=" in href), "Assign drill")
    assert db.session.scalars(select(Assignment)).one().person == world.trainee


def test_a_drilled_problem_is_judged_on_the_answers_since(world, client_as, clock):
    build.change(world.group, members=[*world.group.members, build.person()])
    client = client_as(world.supervisor)

    def after(right, wrong):
        clock.advance(minutes=1)
        for person in world.group.members:
            answers(person, right, wrong)
        return table(client, f"/reports/groups/{world.group.id}", "missed")[0]["Problem"]

    assert after(0, 5) == "Teaching"
    reports.drill(world, world.group)
    assert after(0, 1) == "Drill assigned"
    clock.advance(days=8)
    client = client_as(world.supervisor)
    assert after(0, 1) == "Teaching"  # Nobody did it.
    drill = reports.drill(world, world.group)
    after(0, 1)
    for person in world.group.members:
        answers(person, 5, 5, in_run=start_drill(drill, person, clock.now))
    assert after(2, 0) == "Drilled"
    assert after(0, 2) == "Teaching"


def test_the_report_shows_before_and_after(world, client_as, clock):
    answers(world.trainee, 0, 7)
    clock.advance(days=100)
    answers(world.trainee, 1, 3)
    answers(world.trainee, 5, code="VEG")
    answers(world.classmate, 2)
    clock.advance(hours=1)
    drill = reports.drill(world, world.group)
    clock.advance(hours=1)
    answers(world.trainee, 0, 1)  # Neither before it was assigned nor after it was done.
    clock.advance(hours=1)
    answers(world.trainee, 7, 3, in_run=start_drill(drill, world.trainee, clock.now))
    clock.advance(hours=1)
    answers(world.trainee, 4, 1)
    answers(world.classmate, 0, 2)
    client = client_as(world.supervisor)
    for url in (f"/reports/people/{world.trainee.id}", f"/reports/groups/{world.group.id}"):
        (row,) = table(client, url, "drills", pack="redcom")
        assert (row["Before"], row["In the drill"], row["After"]) == ("25%", "70%", "80%")
    assert row["Done"] == "1 of 2"
    assert "5 answers" in client.follow(client.get(url), "80%").words
    states = {
        s.person: s.state for s in of_people([world.trainee.id, world.classmate.id], clock.now)
    }
    assert states == {world.trainee: State.DONE, world.classmate: State.TO_DO}
    assert "10 of 10 calls" in client.get(f"/assignments/{drill.id}").words


def test_a_drill_that_cannot_be_done_is_refused(world, client_as, clock):
    supervisor, url = client_as(world.supervisor), f"/drills?person={world.trainee.id}&pack=redcom"
    assert "No drill can be made" in supervisor.post(f"{url}&code=NOTHING").words
    assert "one topic" in supervisor.post(url).words
    own = f"/drills?person={world.supervisor.id}&pack=redcom&code=STRUC"
    assert supervisor.post(own).status_code == 403
    drill = reports.drill(world)
    cancel(world.supervisor, drill, clock.now)
    assert "not open" in client_as(world.trainee).post(f"/drills/{drill.id}").words
    assert build.count(Run) == 0
