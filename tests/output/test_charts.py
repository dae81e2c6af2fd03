from xml.etree.ElementTree import fromstring

import pytest

from trainer.output.charts import BarChart, Histogram, LineChart, Point, Series
from trainer.output.plot import bar_spans, lay_out
from trainer.output.svg import chart_html

ODD = '<b>"A" & B'
POINTS = [Point(ODD, 0.5, "5 of 10", "/answers?a=1&b=2"), Point("Feb", None), Point("Mar", 1)]


def trend(points, **options):
    return LineChart("Trend", [Series("Exams", points)], **options)


@pytest.mark.parametrize(
    "chart",
    [
        trend(POINTS, target=0.8),
        BarChart(ODD, POINTS, "percent"),
        Histogram(ODD, POINTS, "percent"),
    ],
)
def test_a_chart_has_its_data_behind_it_and_no_inline_style(chart):
    figure = fromstring(chart_html(chart))
    rows = [
        ["".join(cell.itertext()) for cell in row] for row in figure.find("details/table/tbody")
    ]
    assert rows == [[ODD, "50% (5 of 10)"], ["Feb", "No data"], ["Mar", "100%"]]
    assert [link.get("href") for link in figure.iter("a")] == ["/answers?a=1&b=2"] * 2
    assert not [e for e in figure.iter() if e.tag in ("b", "script", "style") or e.get("style")]


def test_a_line_breaks_at_a_missing_value():
    plot = lay_out(trend([*POINTS, Point("Apr", 0)], target=0.8))
    assert [(mark.x, mark.y) for mark in plot.marks] == [(0.125, 0.5), (0.625, 1), (0.875, 0)]
    assert [(a.point.label, b.point.label) for a, b in plot.segments] == [("Mar", "Apr")]
    assert plot.target == 0.8


@pytest.mark.parametrize(
    ("top", "ticks"),
    [(0, "0 1"), (3, "0 1 2 3"), (17, "0 5 10 15 20"), (1100, "0 500 1,000 1,500")],
)
def test_counts_get_round_ticks(top, ticks):
    assert [text for _, text in lay_out(Histogram("", [Point("a", top)])).ticks] == ticks.split()


def test_bars_start_from_zero():
    assert bar_spans(BarChart("", [Point("a", 3), Point("b", -1)])) == [(0.25, 0.75), (0, 0.25)]
    assert bar_spans(BarChart("", [Point("a", 0.4)], "percent")) == [(0, 0.4)]


@pytest.mark.parametrize("chart", [LineChart("", []), trend([Point("a", None)]), BarChart("", [])])
def test_an_empty_chart_says_so(chart):
    assert "No data yet." in chart_html(chart)


def test_series_must_share_their_labels():
    with pytest.raises(ValueError, match="same labels"):
        LineChart("", [Series("a", POINTS), Series("b", POINTS[:1])])
