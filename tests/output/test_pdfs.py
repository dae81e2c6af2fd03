import io
import subprocess
import sys
import unicodedata
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
import segno
from pypdf import PdfReader

from trainer.output.certificate import CertificateFace, certificate_pdf
from trainer.output.charts import BarChart, Histogram, LineChart, Point, Series
from trainer.output.fonts import STAND_IN_NOTE, printable, unprintable
from trainer.output.report import HeatCell, Report, Stat
from trainer.output.tables import Column, Table

FACE = CertificateFace(
    holder="Linh Nguyễn",
    title="Call Classification",
    agency="Harbor County 9-1-1",
    policies=[("Call Types", "2026.1")],
    score=0.925,
    issued=date(2026, 3, 8),
    expires=date(2028, 3, 8),
    serial="2026-0007",
    verify_url="https://trainer.example.org/verify/abc123",
)


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.fixture
def report():
    return Report("Group report", agency="Harbor County")


def test_covered_scripts_print_as_written():
    text = "Nguyễn O'Brien-Núñez Łukasz Ștefan Ωμέγα Жанна ≥ ≤"
    assert printable(unicodedata.normalize("NFD", text)) == text
    assert unprintable(text) == []


@pytest.mark.parametrize("char", ["李", "ع", "ש", "क", "\u202e", "\x00", "😀"])
def test_other_characters_get_a_stand_in(char):
    assert printable(f"a{char}") == f"a[U+{ord(char):04X}]"
    assert unprintable(f"{char}a{char}") == [char]


@pytest.mark.parametrize(
    "holder", ["Linh Nguyễn", "Siobhán O'Brien-Núñez", "Ελένη <b>&", "Wolfeschlegel " * 14 + "Jr."]
)
def test_certificate_states_the_award(holder):
    (text,) = pages(certificate_pdf(replace(FACE, holder=holder)))
    facts = [holder, FACE.title, FACE.agency, FACE.serial, FACE.verify_url, "92.5%"]
    facts += ["Call Types, version 2026.1", "March 8, 2026", "March 8, 2028", "certifying body"]
    assert [fact for fact in facts if fact not in text] == []
    assert "U+" not in text and "DEMO" not in text


def test_certificate_marks_stand_ins_and_demos():
    (text,) = pages(certificate_pdf(replace(FACE, holder="李 Wei", demo=True, expires=None)))
    for expected in ("[U+674E] Wei", STAND_IN_NOTE, "MADE-UP DEMO DATA", "Does not expire"):
        assert expected in text


def test_the_drawn_qr_code_is_the_address():
    operations = PdfReader(io.BytesIO(certificate_pdf(FACE))).pages[0].get_contents().operations
    squares = [[float(n) for n in box] for box, name in operations if name == b"re" and box[2] < 5]
    left, top, unit = squares[0][:3]
    drawn = {(round((x - left) / unit), round((top - y) / unit)) for x, y, _, _ in squares}
    matrix = segno.make_qr(FACE.verify_url, error="m").matrix
    assert drawn == {(x, y) for y, row in enumerate(matrix) for x, dark in enumerate(row) if dark}


def test_every_page_of_a_long_table_stands_alone():
    report = Report("Compliance", agency="Harbor County", landscape=True, demo=True)
    rows = [[f"Person {n}."] for n in range(70)] + [["李"]]
    report.table(Table("", [Column("Full name")], rows))
    texts = pages(report.pdf())
    assert len(texts) > 2
    for number, text in enumerate(texts, start=1):
        for expected in ("Full name", f"Page {number} of {len(texts)}", "DEMO", STAND_IN_NOTE):
            assert expected in text
    assert all(f"Person {n}." in " ".join(texts) for n in range(70))


def test_a_cell_taller_than_a_page_is_printed_in_full(report):
    report.table(Table("", [Column("Name"), Column("Comment")], [["Ann", "word " * 4000]]))
    assert " ".join(pages(report.pdf())).count("word") == 4000


def test_markup_is_only_text(report):
    odd = "<b>&amp;"
    points = [Point(odd, 1)]
    report.heading(odd)
    report.paragraph(odd)
    report.note(odd)
    report.stats([Stat(odd, "1")])
    report.heat_map("Name", ["Fire"], [("Ann", [HeatCell(odd, "bad")])])
    report.signatures("Supervisor", signed=[odd])
    report.chart(BarChart("Bars", points))
    report.chart(Histogram("Bins", points))
    report.chart(LineChart("Trend", [Series("Exams", points)]))
    assert " ".join(pages(report.pdf())).count(odd) == 9


def test_blocks_stay_together(report):
    for number in range(12):
        with report.together():
            report.heading(f"Start {number}.")
            report.chart(BarChart("Bars", [Point("a", 1)] * 4))
            report.paragraph(f"End {number}.")
    texts = pages(report.pdf())
    assert 1 < len(texts) < 6
    for number in range(12):
        assert any(f"Start {number}." in text and f"End {number}." in text for text in texts)


def test_a_wide_heat_map_loses_no_column(report):
    topics = [f"T{n}x" for n in range(20)]
    report.heat_map("Name", topics, [("Ann", [HeatCell(f"c{topic}") for topic in topics])])
    (text,) = pages(report.pdf())
    assert all(f"c{topic}" in text for topic in topics)


def test_light_modules_leave_the_heavy_libraries_unloaded():
    code = (
        "import sys; from trainer.output import downloads, fonts, svg;"
        "assert not {'reportlab', 'xlsxwriter'} & set(sys.modules)"
    )
    assert (
        subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2]).returncode == 0
    )
