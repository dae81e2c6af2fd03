"""Real `trainer serve` processes: starting, stopping, and two of them on one database."""

import os
import re
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from question_bank.catalog import builtin_pack
from question_bank.pack import Pack
from tests.support import build, exams, records
from tests.support.database import new_settings
from tests.support.server import Server, Visitor, wait_until
from trainer.app import opened
from trainer.clock import now
from trainer.db import db
from trainer.exams.outcomes import certificates_of
from trainer.records import catalog
from trainer.records.models import FinalAnswer
from trainer.records.runs import question_at
from trainer.signin.throttle import FREE_TRIES

posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")


@pytest.fixture(scope="module")
def _pair(tmp_path_factory):
    """Started at the same moment on an empty database. On PostgreSQL they share no folder."""
    with ExitStack() as stack:
        settings = stack.enter_context(new_settings(tmp_path_factory.mktemp("pair")))
        url = settings.database_url
        folders = [settings.data_dir, settings.data_dir / "elsewhere" if url else settings.data_dir]
        servers = [stack.enter_context(Server(folder, url)) for folder in folders]
        links = [re.search(r"/setup\?code=\w+", server.ready().output)[0] for server in servers]
        pages = [Visitor(server).get(links[0]).text for server in servers]
        yield settings, servers, links, pages


@pytest.fixture
def pair(_pair):
    settings, servers, *_ = _pair
    with opened(settings):
        build.agency()
        yield servers


def signed_in(server, person):
    visitor = Visitor(server)
    assert visitor.sign_in(person.username, build.PASSWORD).path != "/sign-in"
    return visitor


def test_two_servers_starting_at_once_migrate_once_and_print_one_setup_link(_pair):
    _, servers, links, pages = _pair
    assert links[0] == links[1]
    assert all("Set up your agency" in page for page in pages)
    assert all(len(server.output.splitlines()) == 2 for server in servers)


def test_a_question_from_one_server_is_answered_once_on_either(pair):
    person = build.person()
    run, visitor = records.run(person), signed_in(pair[0], person)
    path = visitor.get(f"/runs/{run.id}").path
    asked = question_at(run.id, 1)
    wrong = records.wrong_answer(records.stored_pack(asked.pack_digest), asked.question.key)
    right = records.best_answer(asked.question.key)
    for visitor.server, answer in [(pair[1], right), (pair[0], wrong)]:
        assert visitor.post(path, records.entered(asked, answer), follow=False).status == 303
    assert db.session.get(FinalAnswer, asked.id).grade.correct


def test_an_exam_begun_on_one_server_is_finished_on_the_other(pair):
    person = build.person()
    attempt, visitor = exams.attempt(person, count=4), signed_in(pair[0], person)
    address = f"/attempts/{attempt.id}"
    for asked in exams.questions(attempt):
        visitor.server = pair[asked.position % 2]
        assert visitor.get(f"{address}/resume").path == f"{address}/{asked.position}"
        visitor.post(f"{address}/{asked.position}", exams.fields(asked))
    with ThreadPoolExecutor() as threads:
        tabs = [signed_in(server, person) for server in pair]
        assert set(threads.map(lambda tab: tab.post(f"{address}/hand-in").status, tabs)) == {200}
    db.session.expire_all()
    assert [(score.correct, score.passed) for score in attempt.scores] == [(4, True)]
    assert len(certificates_of([attempt])) == 1


def test_a_pack_published_elsewhere_is_in_effect_at_once_on_every_server(pair):
    admin = build.person(role="admin")
    visitors = [signed_in(server, admin) for server in pair]
    build.agency(packs=["our-own"])
    for name in ("First edition", "Second edition"):
        document = builtin_pack("redcom").model_dump() | {"id": "our-own", "name": name}
        catalog.store(Pack.model_validate(document), now(), published_by=admin)
        for visitor in visitors * 4:  # Several times, to meet each worker.
            assert name in visitor.get("/reference/our-own").text


def test_wrong_passwords_add_up_across_servers(pair):
    username = build.person().username
    for number in range(FREE_TRIES):
        assert Visitor(pair[number % 2]).sign_in(username, "a guess").status == 200
    assert [Visitor(each).sign_in(username, build.PASSWORD).status for each in pair] == [429, 429]


def test_deactivation_ends_a_sign_in_on_every_server(pair):
    person = build.person()
    visitor = signed_in(pair[0], person)
    visitor.server = pair[1]
    assert visitor.get("/").path == "/"
    build.change(person, active=False)
    assert visitor.get("/").path == "/sign-in"


def test_a_body_that_does_not_state_its_length_is_limited_too(pair):
    visitor = Visitor(pair[0])
    visitor.get("/sign-in")
    assert visitor.post_in_chunks("/sign-in", b"username=a&password=b").status == 200
    assert visitor.post_in_chunks("/sign-in", b"username=" + b"a" * 2**20).status == 413


def test_requests_leave_nothing_in_the_log(pair):
    before = pair[0].output
    visitor = Visitor(pair[0])
    visitor.get("/password?code=ABCD-EFGH-JKMN")
    visitor.sign_in("somebody", "plum anchor window")
    assert pair[0].output == before


def test_a_running_server_can_be_backed_up_but_not_restored_over(
    _pair, tmp_path, run, refusal, monkeypatch
):
    settings, servers, *_ = _pair
    monkeypatch.setenv("TRAINER_DATABASE_URL", settings.database_url or "")
    arguments = (tmp_path / "backup", "--force", "--data", settings.data_dir)
    assert run("backup", *arguments)[0] == 0
    assert "Stop every server" in refusal("restore", *arguments)
    assert Visitor(servers[0]).get("/sign-in").status == 200


def test_workers_can_start_without_fork_as_on_windows(settings):
    script = (
        "import multiprocessing, trainer.cli; "
        "multiprocessing.set_start_method('spawn'); trainer.cli.main()"
    )
    command = (sys.executable, "-c", script, "serve")
    with Server(settings.data_dir, settings.database_url, command=command) as server:
        assert Visitor(server.ready()).get("/sign-in").status == 200


@posix_only
@pytest.mark.parametrize("how", ["SIGTERM", "Ctrl-C", "SIGKILL"])
def test_workers_stop_with_their_parent(settings, how):
    with Server.of(settings) as server:
        server.ready()
        if how == "Ctrl-C":  # A terminal signals the whole group.
            os.killpg(server.process.pid, signal.SIGINT)
        else:
            server.process.send_signal(signal.Signals[how])
        assert server.process.wait(60) == (-signal.SIGKILL if how == "SIGKILL" else 0)
        wait_until(lambda: not server.listening(), 30)
        assert "Traceback" not in server.output
