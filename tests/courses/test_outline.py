"""Ready courses come from a pack's data alone."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from question_bank.catalog import builtin_ids, builtin_pack
from tests.support import build, courses, packs
from tests.support.client import Client
from trainer.courses import outline
from trainer.courses.defaults import defaults, departures
from trainer.courses.models import Course
from trainer.courses.study import study_for
from trainer.exams import drawing
from trainer.exams.models import Exam
from trainer.records import catalog


def revised(pack, **changes):
    return type(pack).model_validate(pack.model_dump() | changes)


def with_topics(pack, topic_of):
    entries = [e.model_dump() | {"topic": topic_of(n)} for n, e in enumerate(pack.entries)]
    return revised(pack, entries=entries)


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_a_ready_course_teaches_every_code_once_and_its_final_fills(app, clock, pack_id):
    pack, course = builtin_pack(pack_id), courses.ready(pack_id)
    taught = [code for m in course.modules if not m.default_only for code in m.pool(pack)]
    assert sorted(taught) == sorted(c for cs in outline.codes_by_topic(pack).values() for c in cs)
    assert 2 <= len(course.modules) <= 10
    assert min(len(module.pool(pack)) for module in course.modules) >= 4
    blueprint = course.exam.blueprint
    assert blueprint.certifies
    assert len(drawing.draw(blueprint, "a seed", clock.now)) == blueprint.count >= 25
    assert courses.ready(pack_id) is course


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_every_study_page_has_worked_calls_with_cues_and_a_twin_pair(pack_id):
    pack = builtin_pack(pack_id)
    for module in outline.modules_for(pack):
        study = study_for(pack, module)
        first, second = (worked.question for worked in study.twins)
        assert first.situation == second.situation and first.key.codes[0] != second.key.codes[0]
        assert first.key.code in module.pool(pack)
        assert all(worked.question.cues for worked in study.twins + study.singles)
        assert len(study.singles) == 1


def test_a_response_plan_teaches_the_default_and_then_each_exception():
    pack = builtin_pack("san-joaquin")
    first, *later = outline.modules_for(pack)
    assert 6 <= len(later) <= 8
    assert (defaults(pack)["D"]["level"], defaults(pack)["A"]["priority"]) == ("ALS", "NRLS")
    assert first.task == "response" and not study_for(pack, first).exceptions
    listed = {e.code for m in later for rows, _ in study_for(pack, m).exceptions for e in rows}
    assert listed == {c for m in later for c in m.pool(pack) if departures(pack, pack.table[c])}
    assert listed and not listed & first.pool(pack).keys()


@pytest.mark.parametrize("topic_of", [lambda n: "", lambda n: f"Topic {n}"])
def test_no_topics_or_a_topic_for_each_code_still_give_modules_of_a_sensible_size(topic_of):
    pack = with_topics(builtin_pack("tompkins"), topic_of)
    modules = outline.modules_for(pack)
    assert all(4 <= len(module.pool(pack)) <= 20 for module in modules)
    assert len({module.key for module in modules}) == len(modules)


def test_an_agency_pack_has_a_course_that_follows_its_versions(world, clock, client_as):
    pack = revised(builtin_pack("apco"), id="ours", name="Our statuses")
    catalog.store(pack, clock.now, world.admin)
    build.agency(packs=["ours"])
    course = courses.ready("ours")
    courses.master(world.trainee, course)
    kept = list(course.modules[0].pool(pack))[:3]
    entries = [e.model_dump() | {"unasked": "" if e.code in kept else "No."} for e in pack.entries]
    catalog.store(revised(pack, version="2", entries=entries), clock.now, world.admin)

    assert "1 of 1 mastered" in client_as(world.trainee).get("/courses/").words
    assert build.count(Course) == 1
    assert len(drawing.draw(course.exam.blueprint, "a seed", clock.now)) == 6


def test_two_servers_asked_at_once_make_one_ready_course(world, client_as, second_app):
    clients = [client_as(world.trainee), Client(second_app).sign_in(world.classmate)]
    with ThreadPoolExecutor() as pool:
        pages = list(pool.map(lambda client: client.get("/courses/"), clients))
    assert [page.status_code for page in pages] == [200, 200]
    assert build.count(Course) == build.count(Exam) == len(build.PACKS)


def test_a_table_published_in_the_browser_can_be_studied_and_mastered(world, clock, client_as):
    packs.published(world.admin)
    course = courses.ready(catalog.all_packs(clock.now)[0].id)
    page = client_as(world.trainee).get(f"/courses/{course.id}/modules/{course.modules[0].key}")
    assert "STRF" in page.words and "Worked calls" in page.words
    assert courses.master(world.trainee, course).length == 13
    assert drawing.draw(course.exam.blueprint, "a seed", clock.now)
