"""The rules of docs/architecture.md, checked against the source."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from question_bank.catalog import builtin_ids

ROOT = Path(__file__).parents[2]
LAYERS = ("question_bank", "scenarios", "trainer")
WEB_AND_STORAGE = re.compile(r"(flask|werkzeug|wtforms|sqlalchemy|alembic|sqlite3|psycopg).*")
CLOCK = re.compile(r"time\.\w+|datetime\.(datetime|date)\.(now|utcnow|today)")
CHANCE = re.compile(r"random\.(?!Random$).+|(secrets|uuid)\..+|os\.urandom|faker\.Faker\.seed")
POSIX_ONLY = re.compile(r"(fcntl|pwd|grp|resource|termios)(\..+)?|os\.(fork|getuid|killpg)")


def names_used(tree):
    """What a module imports and reaches, in full: `datetime.date.today` for `date.today()`."""
    meanings = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            meanings |= {alias.asname or alias.name: alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            meanings |= {a.asname or a.name: f"{node.module}.{a.name}" for a in node.names}
    names = set(meanings.values())
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            first, _, rest = ast.unparse(node).partition(".")
            if first in meanings:
                names.add(f"{meanings[first]}.{rest}")
    return names


def strings_in(tree):
    """Leaving out docstrings, which may give examples."""
    prose = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    constants = (node for node in ast.walk(tree) if isinstance(node, ast.Constant))
    return {node.value for node in constants if isinstance(node.value, str) and node not in prose}


def breaches(path, source):
    tree, layer = ast.parse(source), path.partition("/")[0]
    names = names_used(tree)
    above = LAYERS[LAYERS.index(layer) + 1 :]
    found = {name for name in names if name.partition(".")[0] in (*above, "tests")}
    if layer != "trainer":
        patterns = (WEB_AND_STORAGE, CLOCK, CHANCE)
        found |= {name for name in names for pattern in patterns if pattern.fullmatch(name)}
        found |= set(re.findall(r"\bRandom\(\)", source))
    if path != "trainer/clock.py":
        found |= {name for name in names if CLOCK.fullmatch(name) and name.startswith("date")}
    if path != "trainer/links.py":  # Full addresses come from `public_url`.
        found |= set(re.findall(r"_external=|request\.(?:host_url|url_root|base_url)", source))
    if not path.startswith("trainer/demo/"):
        found |= strings_in(tree) & set(builtin_ids())
    # Windows has no `%-d`, and reads and writes text in a code page unless told otherwise.
    found |= set(re.findall(r"%-[dHIm]\b|\.read_text\(\)|\.open\(\)", source))
    return found | {name for name in names if POSIX_ONLY.fullmatch(name)}


def sources():
    paths = sorted(path for layer in LAYERS for path in (ROOT / layer).rglob("*.py"))
    return {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for path in paths}


def test_no_module_crosses_a_boundary():
    found = {path: breaches(path, source) for path, source in sources().items()}
    assert len(found) > 100
    assert {path: names for path, names in found.items() if names} == {}


def test_modules_do_not_import_each_other_in_a_circle():
    trees = {p.removesuffix(".py").replace("/", "."): ast.parse(s) for p, s in sources().items()}
    graph = {
        module: trees.keys()
        & {
            name
            for node in tree.body
            if isinstance(node, ast.ImportFrom)
            for name in (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))
        }
        for module, tree in trees.items()
    }
    assert set(TopologicalSorter(graph).static_order()) == trees.keys()


@pytest.mark.parametrize(
    ("path", "source"),
    [
        ("question_bank/a.py", "from scenarios.dice import Dice"),
        ("scenarios/a.py", "def f():\n    import trainer.db"),
        ("scenarios/a.py", "from sqlalchemy import select"),
        ("scenarios/a.py", "import random\nrandom.choice([1])"),
        ("scenarios/a.py", "from random import Random\nRandom()"),
        ("question_bank/a.py", "from time import monotonic"),
        ("trainer/a.py", "import datetime as dt\ndt.date.today()"),
        ("trainer/a.py", "if pack.id == 'redcom': pass"),
        ("trainer/a.py", "url_for('home.index', _external=True)"),
        ("trainer/a.py", "import fcntl"),
        ("trainer/a.py", "path.read_text()"),
    ],
)
def test_the_check_sees_a_breach(path, source):
    assert breaches(path, source)
