"""Links, files, permissions and query counts, on every report."""

import io
import re

import openpyxl
import pytest
from pypdf import PdfReader
from sqlalchemy import event

from benchmarks.history import seed_history
from tests.support import build, exams, hours, reports
from tests.support.browser import PHONE, assert_accessible
from tests.support.reports import answers, table
from trainer.db import db
from trainer.records.models import EXAM, FinalAnswer, Result
from trainer.reports import answers as raw


@pytest.fixture
def pages(world):
    answers(world.trainee, 7, 5)
    answers(world.classmate, 3, 1, "VEG")
    exam = exams.finished(world.trainee, wrong=1).exam
    hours.requirement(world.admin)
    reports.drill(world, world.group)
    return [
        "/reports",
        f"/reports/people/{world.trainee.id}",
        f"/reports/groups/{world.group.id}",
        f"/reports/exams/{exam.id}",
        *(f"/reports/{name}" for name in ("groups", "exams", "compliance", "attention", "answers")),
    ]


def test_every_rate_opens_onto_exactly_the_answers_it_counted(world, client_as, pages):
    client, checked = client_as(world.supervisor), 0
    figure = r"(?:<b>.*?</b>|[\d.]+%</a>(?:</strong>)?)"
    rate = rf'href="(/reports/answers[^"]+)"[^>]*>{figure}\s*<[^>]+>(\d+) of (\d+)'
    found = {each for url in pages[:3] for each in re.findall(rate, client.get(url).text)}
    for href, count, of in found:
        if "code=" in href and "missed" in href and of == "1":
            continue  # People, not answers.
        listed = client.get(href.replace("&amp;", "&")).text.count(">Review</a>")
        assert listed == int(of if "outcome=counted" in href else count), href
        checked += 1
    assert checked > 25
    assert client.follow(client.get("/reports/answers"), "Review").status_code == 200


def test_every_table_and_report_downloads(world, client_as, pages):
    client = client_as(world.supervisor)
    starts = {"csv": b"\xef\xbb\xbf", "xlsx": b"PK", "pdf": b"%PDF"}
    for url in pages:
        hrefs = [link.attributes["href"] for link in client.get(url).document.links]
        files = [href for href in hrefs if "format=" in href and "xlsx&table" not in href]
        assert len(files) >= 2
        for href in files:
            assert client.get(href).data.startswith(starts[re.search(r"format=(\w+)", href)[1]])


def test_a_pdf_across_packs_lists_only_topics_with_a_level(world, client_as):
    weak = answers(world.trainee, 4, 6)[0].topic
    thin = answers(world.trainee, 1, code="Meal", pack="apco")[0].topic

    def printed(pack):
        url = f"/reports/people/{world.trainee.id}?format=pdf&pack={pack}"
        pdf = PdfReader(io.BytesIO(client_as(world.supervisor).get(url).data))
        return " ".join(" ".join(page.extract_text() for page in pdf.pages).split())

    everything = printed("")
    assert weak in everything and thin not in everything and "Not listed" in everything
    assert thin in printed("apco")


def test_a_filed_report_says_whom_it_covers(world, client_as, pages):
    def about(client, url):
        book = openpyxl.load_workbook(io.BytesIO(client.get(f"{url}&format=xlsx").data))
        return " ".join(line for (line,) in book["About"].values)

    admin, supervisor = client_as(world.admin), client_as(world.supervisor)
    for url in ("/reports/compliance", "/reports/exams", pages[3]):
        assert "Everyone" in about(admin, f"{url}?")
        assert world.group.name in about(admin, f"{url}?group={world.group.id}")
        assert f"Groups of {world.supervisor.name}" in about(supervisor, f"{url}?")


def test_files_obey_the_same_permissions_as_pages(world, client_as, pages):
    outsider, classmate = client_as(world.outsider), client_as(world.classmate)
    for kind in ("csv", "xlsx", "pdf"):
        for url in (*pages[1:3], f"/reports/signed/{reports.signed(world).id}"):
            assert outsider.get(f"{url}?format={kind}").status_code == 404
    for url in ("/reports", "/reports/compliance", "/reports/answers", pages[3]):
        assert outsider.get(f"{url}?format=csv&group={world.group.id}").status_code == 404
        assert "Nguyen" not in outsider.get(f"{url}?format=csv").text
    assert {row["Person"] for row in table(classmate, "/reports/answers")} == {"Cal Brooks"}
    assert table(classmate, "/reports/answers", exam=pages[3].rpartition("/")[2]) == []


def test_names_and_codes_survive_a_spreadsheet(world, client_as):
    build.change(world.trainee, first_name="=1+1", employee_id="007")
    answers(world.trainee, 1, code="9E01", pack="san-joaquin", given={"level": ""})
    client = client_as(world.supervisor)
    assert table(client, "/reports/answers")[0]["Person"] == "'=1+1 Nguyen"
    for url, expected in (("answers", {"007", "9E01"}), ("compliance", {"007"})):
        book = openpyxl.load_workbook(io.BytesIO(client.get(f"/reports/{url}?format=xlsx").data))
        text = {cell.value for row in book.active for cell in row if cell.data_type == "s"}
        assert text >= {"=1+1 Nguyen", *expected}


def test_raw_answers_come_in_batches_with_none_lost(world, client_as, clock, monkeypatch):
    monkeypatch.setattr(raw, "_BATCH", 4)
    given = answers(world.trainee, 9)
    clock.advance(minutes=1)
    given += answers(world.trainee, 3)
    client = client_as(world.supervisor)
    rows = table(client, "/reports/answers")
    assert [int(row["Question"]) for row in rows] == [each.question_id for each in given]
    assert rows[0]["Answered (America/New_York)"] == "2026-02-02 10:00:00"
    monkeypatch.setattr(raw, "MOST_IN_XLSX", 11)
    assert "download the CSV" in client.get("/reports/answers?format=xlsx").words


def test_queries_do_not_grow_with_the_rows_shown(world, client_as, pages):
    client, seen = client_as(world.admin), []

    def note(*_):
        seen.append(1)

    def queries(url):
        client.get(url)
        seen.clear()
        event.listen(db.engine, "before_cursor_execute", note)
        assert client.get(url).status_code == 200
        event.remove(db.engine, "before_cursor_execute", note)
        return len(seen)

    before = {url: queries(url) for url in ["/", *pages]}
    for code in ("VEG", "FA", "TC"):
        person = build.person()
        build.change(world.group, members=[*world.group.members, person])
        build.group(members=[person])
        reports.drill(world, world.group, code)
        for who in (person, world.trainee):
            answers(who, 1, 1, code)
            exams.finished(who, count=2, wrong=who is person)
    assert {url: queries(url) for url in before} == before


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("start=soon", "Not a valid date"),
        ("start=0026-01-01", "Check the year"),
        ("start=2026-02-02&end=2026-01-01", "before the first day"),
        ("pack=nothing", "Not a valid choice"),
    ],
)
def test_a_bad_filter_gets_a_message_at_its_field(world, client_as, query, words):
    page = client_as(world.supervisor).get(f"/reports?{query}")
    assert page.status_code == 400 and words in page.words


def test_odd_addresses_never_break_a_report(world, client_as, pages):
    client = client_as(world.supervisor)
    odd = ("start=2099-01-01", "end=1950-01-01", "page=999999999999", "group=x", "format=doc")
    narrowing = ("drill=9", "exam=x", "skill=x", "outcome=x", "code=%00", "person=99999999999")
    urls = [f"{url}?{query}" for url in pages for query in odd]
    for url in (*urls, *(f"/reports/answers?{query}" for query in narrowing)):
        assert client.get(url).status_code in (200, 400, 404), url


def test_the_benchmarks_history_is_whole_and_can_be_added_to(app, clock):
    history = seed_history(3, 700, clock.now, packs=["apco"])
    answers(history.people[0], 1)
    assert build.count(Result) == build.count(FinalAnswer) == 701
    assert build.count(Result, Result.kind == EXAM) == 300


def test_the_reports_are_accessible_and_fit_a_phone(world, page_as, pages):
    page = page_as(world.supervisor, viewport=PHONE)
    for url in pages[:3]:
        page.goto(url)
        assert_accessible(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto("/reports/compliance")
    assert page.locator(".table").evaluate("table => table.scrollWidth <= table.clientWidth")
