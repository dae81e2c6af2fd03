"""`serve`, `demo` and `recover`, and the start-up that they share."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support import build
from tests.support.client import Client
from tests.support.database import new_settings
from trainer.app import opened
from trainer.cli import main
from trainer.settings import Settings

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("TRAINER_DATABASE_URL", "TRAINER_PUBLIC_URL", "TRAINER_TRUSTED_PROXIES"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return stopped.value.code, *capsys.readouterr()

    return run


@pytest.fixture
def refusal(run):
    def refusal(*arguments):
        status, _, error = run(*arguments)
        assert status != 0
        assert error.count("\n") == 1
        return error

    return refusal


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def serving(data, **environment):
    command = [sys.executable, "-m", "trainer", "serve", "--data", data, "--port", str(free_port())]
    options = {"cwd": ROOT, "env": os.environ | environment, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def fetch(url):
    for _ in range(300):
        try:
            return build_opener(ProxyHandler({})).open(url, timeout=60).read().decode()
        except OSError:
            time.sleep(0.1)
    raise AssertionError(f"{url} never answered")


def test_two_servers_starting_at_once_migrate_once_and_print_one_setup_link(tmp_path):
    with new_settings(tmp_path) as settings:
        database = {"TRAINER_DATABASE_URL": settings.database_url or ""}
        with serving(tmp_path, **database) as one, serving(tmp_path, **database) as two:
            printed = [each.stdout.readline() + each.stdout.readline() for each in (one, two)]
            links = [re.search(r"\S+/setup\?code=(\w+)", text) for text in printed]
            assert links[0][1] == links[1][1]
            assert all("Set up your agency" in fetch(link[0]) for link in links)


def test_the_demo_prints_sign_ins_that_work(run, tmp_path, monkeypatch):
    monkeypatch.setattr("trainer.installation.server.run", lambda *_: None)
    _, output, _ = run("demo", "--data", tmp_path, "--port", free_port())
    sign_ins = re.findall(r"^(\w+): (\S+) (\S+)$", output, re.MULTILINE)
    assert [role for role, _, _ in sign_ins] == ["trainee", "supervisor", "admin"]
    with opened(Settings(tmp_path, demo=True)) as app:
        for _, username, password in sign_ins:
            assert Client(app).submit("/sign-in", username=username, password=password).path == "/"


@pytest.mark.parametrize(("is_demo", "command"), [(True, "serve"), (False, "demo")])
def test_a_demo_and_a_real_installation_never_mix(refusal, tmp_path, is_demo, command):
    with opened(Settings(tmp_path, demo=is_demo)):
        pass
    assert "its own --data" in refusal(command, "--data", tmp_path, "--port", free_port())


def test_a_port_in_use(refusal, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
        assert f"Port {port} is already" in refusal("serve", "--data", tmp_path, "--port", port)


def test_a_bad_option(refusal):
    assert "--port" in refusal("serve", "--port", "many")


@pytest.mark.parametrize("name", ["DATABASE_URL", "PUBLIC_URL", "TRUSTED_PROXIES"])
def test_a_bad_setting_is_named(refusal, tmp_path, monkeypatch, name):
    monkeypatch.setenv(f"TRAINER_{name}", "nonsense")
    assert name in refusal("serve", "--data", tmp_path, "--port", free_port())


def test_a_damaged_database(refusal, tmp_path):
    Settings(tmp_path).sqlite_path.write_text("not a database, " * 100)
    assert "Cannot open the database" in refusal("serve", "--data", tmp_path, "--port", free_port())


def test_an_admin_recovers_from_the_command_line(run, refusal, tmp_path):
    assert "no installation" in refusal("recover", "ada", "--data", tmp_path)
    with opened(Settings(tmp_path)) as app:
        build.person("Ada Marsh", "admin", username="ada")
        assert "Admins: ada" in refusal("recover", "root", "--data", tmp_path)
        _, output, _ = run("recover", "Ada", "--data", tmp_path)
        link, password = re.search(r"/password\?\S+", output)[0], "plum anchor window"
        page = Client(app).submit(link, password=password, password_again=password)
        assert "Hello, Ada" in page.words


def test_listing_the_commands_imports_neither_flask_nor_sqlalchemy():
    script = "import sys, trainer.cli; trainer.cli.build(); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert not {"flask", "sqlalchemy"} & set(modules)
