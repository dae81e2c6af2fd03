"""Charts for pages, as inline SVG with no script or style attribute.

Positions are percentages and there is no viewBox, so a chart fits any width while its text
stays the size of the page's. Colors come from css/charts.css.
"""

from markupsafe import Markup

from trainer.output.charts import BarChart, Chart, Histogram, LineChart, Point, values
from trainer.output.plot import DASHES, MARKERS, Mark, Plot, bar_spans, lay_out, target_text


def chart_html(chart: Chart) -> Markup:
    """A figure with a caption, the chart, and its data in a table that opens below it."""
    if not values(chart):
        body = [_tag("p", "No data yet.", class_="chart-empty")]
    elif isinstance(chart, BarChart):
        body = [_bars(chart), _data_table(chart)]
    else:
        body = [_legend(chart), _plot(chart), _data_table(chart)]
    return _tag("figure", _tag("figcaption", chart.title), *body, class_="chart")


def _tag(name: str, *children: str, **attributes: str | float) -> Markup:
    """An element with everything escaped. A float attribute is a fraction of the plot."""
    written = Markup().join(
        Markup(' {}="{}"').format(
            key.rstrip("_").replace("_", "-"), f"{value:.2%}" if isinstance(value, float) else value
        )
        for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, written, Markup().join(children))


def _link(point: Point, text: str) -> str:
    return _tag("a", text, href=point.href) if point.href else text


def _bars(chart: BarChart) -> Markup:
    rows = [
        _tag(
            "li",
            _tag("span", _link(point, point.label)),
            _tag("span", point.reading(chart.unit), class_="chart-reading"),
            _tag(
                "svg",
                _tag("rect", width=1.0, height=1.0, rx=3, class_="chart-track"),
                _tag("rect", x=start, width=length, height=1.0, rx=3, class_="chart-bar"),
                aria_hidden="true",
                height=10,
            ),
        )
        for point, (start, length) in zip(chart.points, bar_spans(chart), strict=True)
    ]
    return _tag("ul", *rows, class_="chart-bars")


def _plot(chart: LineChart | Histogram) -> Markup:
    plot = lay_out(chart)
    parts = _axes(plot)
    if isinstance(chart, LineChart):
        parts += [_line(a.series, x1=a.x, y1=1 - a.y, x2=b.x, y2=1 - b.y) for a, b in plot.segments]
    parts += [_mark(chart, plot, mark) for mark in plot.marks]
    linked = any(mark.point.href for mark in plot.marks)
    svg = _tag(
        "svg",
        *parts,
        role="group" if linked else "img",
        aria_label=f"{chart.title}. The values are in the table that follows.",
        width=1.0,
        height=190,
    )
    return _tag("div", svg, class_="chart-plot")


def _axes(plot: Plot) -> list[Markup]:
    parts = []
    for y, text in plot.ticks:
        parts.append(_tag("line", x2=1.0, y1=1 - y, y2=1 - y, class_="chart-grid"))
        parts.append(_tag("text", text, x=-8, y=1 - y, dy=4, text_anchor="end"))
    for index, (x, text) in enumerate(plot.labels):
        crowded = index % 2 and len(plot.labels) > 4
        role = "chart-label chart-label-minor" if crowded else "chart-label"
        parts.append(_tag("text", text, x=x, y=1.0, dy=20, class_=role))
    if plot.target is not None:
        y = 1 - plot.target
        parts.append(_tag("line", x2=1.0, y1=y, y2=y, class_="chart-target"))
    return [_tag("g", *parts, aria_hidden="true")]


def _mark(chart: LineChart | Histogram, plot: Plot, mark: Mark) -> Markup:
    point = mark.point
    name = f"{chart.series[mark.series].name}, {point.label}: {point.reading(chart.unit)}"
    if isinstance(chart, LineChart):
        reach = _tag("circle", r=12, class_="chart-reach")
        shape = _tag("svg", reach, _marker(mark.series), x=mark.x, y=1 - mark.y)
    else:
        top = 1 - max(mark.y, plot.baseline)
        shape = _tag(
            "rect",
            x=mark.x - plot.slot * 0.47,
            y=top,
            width=plot.slot * 0.94,
            height=abs(mark.y - plot.baseline),
            class_="chart-bar",
        )
    if point.href:
        return _tag("a", _tag("title", name), shape, href=point.href, aria_label=name)
    return _tag("g", _tag("title", name), shape)


def _line(series: int, **ends: float) -> Markup:
    dashes = " ".join(map(str, DASHES[series])) or "none"
    return _tag("line", class_=f"chart-line chart-series-{series}", stroke_dasharray=dashes, **ends)


def _marker(series: int) -> Markup:
    corners = " ".join(f"{x:.1f},{-y:.1f}" for x, y in MARKERS[series])
    return _tag("polygon", points=corners, class_=f"chart-marker chart-series-{series}")


def _legend(chart: LineChart | Histogram) -> Markup:
    if isinstance(chart, Histogram):
        text = f"{chart.value_heading} by {chart.label_heading.lower()}"
        return _tag("p", text, class_="chart-legend")
    keys = [
        (_line(n, x2=1.0, y1=0.5, y2=0.5) + _tag("svg", _marker(n), x=0.5, y=0.5), series.name)
        for n, series in enumerate(chart.series)
    ]
    if chart.target is not None:
        line = _tag("line", x2=1.0, y1=0.5, y2=0.5, class_="chart-target")
        keys.append((line, target_text(chart)))
    items = [
        _tag("li", _tag("svg", sample, width=36, height=12, aria_hidden="true"), name)
        for sample, name in keys
    ]
    return _tag("ul", *items, class_="chart-legend")


def _data_table(chart: Chart) -> Markup:
    headings = [chart.label_heading, *(series.name for series in chart.series)]
    rows = [
        _tag(
            "tr",
            _tag("th", points[0].label, scope="row"),
            *(_tag("td", _link(point, point.reading(chart.unit))) for point in points),
        )
        for points in zip(*(series.points for series in chart.series), strict=True)
    ]
    head = _tag("thead", _tag("tr", *(_tag("th", text, scope="col") for text in headings)))
    table = _tag("table", head, _tag("tbody", *rows), aria_label=chart.title)
    return _tag("details", _tag("summary", "Show the data"), table, class_="chart-data")
