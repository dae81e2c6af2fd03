"""`serve`, `demo` and `recover`, and the start-up that they share."""

import re
import socket
import subprocess
import sys

import pytest

from tests.support import build
from tests.support.client import Client
from tests.support.server import ROOT, TRAINER, free_port
from trainer.app import opened
from trainer.settings import Settings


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


def test_a_reader_that_stops_early_causes_no_complaint():
    command = [*TRAINER, "generate", "redcom", "--count", "100000"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, **pipes) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_fault_in_the_program_is_one_line_too(refusal, monkeypatch):
    monkeypatch.setattr("question_bank.catalog.builtin_packs", lambda: 1 / 0)
    assert "ZeroDivisionError" in refusal("packs")


@pytest.mark.parametrize("command", ["serve", "backup", "recover"])
def test_a_database_that_is_away_is_one_line_without_its_password(
    refusal, tmp_path, monkeypatch, command
):
    pytest.importorskip("psycopg")
    url = f"postgresql://trainer:plum-anchor@127.0.0.1:{free_port()}/trainer"
    monkeypatch.setenv("TRAINER_DATABASE_URL", url)
    rest = ["--port", free_port()] if command == "serve" else [tmp_path / "name"]
    error = refusal(command, *rest, "--data", tmp_path)
    assert "connection" in error
    assert "plum-anchor" not in error and "fault" not in error
