"""Report pages with 500 people and 1,000,000 answers, and with a tenth of each.

    python -m benchmarks.reports [FOLDER]

The two SQLite databases take about 3.5 GB. Name a folder to keep them for the next run.
"""

import gc
import statistics
import sys
import time
import tracemalloc
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from flask.testing import FlaskClient
from sqlalchemy import select

from benchmarks.history import PACKS, PASSWORD, History, seed_history
from question_bank.catalog import builtin_pack
from trainer.app import create_app
from trainer.clock import now
from trainer.db import db, writing
from trainer.drills.work import assign_drill
from trainer.people.models import Group, Person, Role
from trainer.settings import Settings

PEOPLE, ANSWERS_EACH, REPEATS = 500, 2000, 5
YEAR_AGO = now().date() - timedelta(days=365)
PAGES = {
    "Home, with needs attention": "/",
    "Overview": "/reports",
    "Overview, 35 topics": "/reports?pack=san-joaquin",
    "Overview, one group": "/reports?group=1",
    "Needs attention, in full": "/reports/attention",
    "Person": "/reports/people/{person}",
    "Group of 25": "/reports/groups/1",
    "Group against another": "/reports/groups/1?versus=2",
    "Group of 50": "/reports/groups/{fifty}",
    "Group of everyone": "/reports/groups/{everyone}",
    "Group of everyone, a year": f"/reports/groups/{{everyone}}?start={YEAR_AGO}",
    "Groups side by side": "/reports/groups",
    "Groups side by side, a year": f"/reports/groups?start={YEAR_AGO}",
    "Exams": "/reports/exams",
    "Exam quality": "/reports/exams/4",
    "Compliance": "/reports/compliance",
    "All answers": "/reports/answers",
    "Answers on one code": "/reports/answers?code=FALLS&outcome=missed",
}


def _drills(history: History) -> None:
    for topic in builtin_pack(PACKS[0]).topics[:3]:
        earlier = now() - timedelta(days=20)
        assign_drill(history.admin, history.groups[0], PACKS[0], earlier, topic=topic)


def _large_group(name: str, size: int) -> int:
    with writing():
        group = db.session.scalar(select(Group).filter_by(name=name)) or Group(name=name)
        trainees = select(Person).filter_by(role=Role.TRAINEE).order_by(Person.id).limit(size)
        group.members = list(db.session.scalars(trainees))
        db.session.add(group)
    return group.id


def installation(folder: Path, people: int) -> tuple[FlaskClient, dict[str, int]]:
    """An admin's client, and the ids that the addresses need."""
    app = create_app(Settings(folder / str(people)))
    with app.app_context():
        if db.session.scalar(select(Person.id).limit(1)) is None:
            print(f"Making {people * ANSWERS_EACH:,} answers...", file=sys.stderr)
            _drills(seed_history(people, people * ANSWERS_EACH, now()))
        ids = {"fifty": _large_group("Fifty", 50), "everyone": _large_group("Everyone", people)}
        ids["person"] = db.session.scalars(select(Person.id).filter_by(username="trainee0")).one()
    client = app.test_client()
    form = client.get("/sign-in").text
    token = form.partition('name="csrf_token" value="')[2].partition('"')[0]
    client.post("/sign-in", data={"username": "admin", "password": PASSWORD, "csrf_token": token})
    return client, ids


def timed(client: FlaskClient, path: str) -> tuple[float, float]:
    """Median milliseconds on the clock and of CPU, after one request to warm up."""
    walls, cpus = [], []
    for _ in range(REPEATS + 1):
        wall, cpu = time.perf_counter(), time.process_time()
        status = client.get(path).status_code
        if status != 200:
            raise SystemExit(f"{path} gave {status}")
        walls.append(time.perf_counter() - wall)
        cpus.append(time.process_time() - cpu)
    return 1000 * statistics.median(walls[1:]), 1000 * statistics.median(cpus[1:])


def export_memory(client: FlaskClient, path: str) -> str:
    tracemalloc.start()
    size = sum(map(len, client.get(path).response))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return f"{size / 1e6:.1f} MB sent, {peak / 1e6:.1f} MB of memory at the peak"


def main(folder: Path) -> None:
    tenth, whole = installation(folder, PEOPLE // 10), installation(folder, PEOPLE)
    gc.freeze()  # As the server does once it has started.
    print(f"{'Milliseconds':<30}{'clock':>7}{'CPU':>7}{'CPU, a tenth':>14}{'ratio':>7}")
    for name, path in PAGES.items():
        (_, small), (wall, cpu) = (timed(c, path.format(**ids)) for c, ids in (tenth, whole))
        print(f"{name:<30}{wall:>7.0f}{cpu:>7.0f}{small:>14.0f}{cpu / small:>7.1f}", flush=True)
    client, ids = whole
    for kind in ("csv", "xlsx"):
        for name, whose in (("one person", f"person={ids['person']}"), ("one group", "group=1")):
            used = export_memory(client, f"/reports/answers?format={kind}&{whose}")
            print(f"{kind.upper()} of {name}'s answers: {used}", flush=True)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if sys.argv[1:] else scratch))
