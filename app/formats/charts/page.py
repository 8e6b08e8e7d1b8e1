"""A time-space chart as one HTML file that needs no network."""

from collections.abc import Sequence

from app.formats.charts.lines import choose_lines, line_through
from app.formats.charts.time_space import figure_data
from app.timetabling import Problem, Result

MOST_LINES = 40


def chart_page(problem: Problem, result: Result | None = None, via: Sequence[str] = ()) -> bytes:
    """The busiest lines to choose from, or the one line through the stations `via`."""
    from jinja2 import Environment, PackageLoader
    from plotly.offline import get_plotlyjs

    network = problem.network
    lines = [line_through(network, via)] if via else choose_lines(network, (train.route for train in problem.trains))
    template = Environment(loader=PackageLoader(__package__, "."), autoescape=True).get_template("page.html")
    return template.render(
        title=network.name or "Timetable",
        asked=len(problem.trains),
        granted=sum(train.scheduled for train in result.trains) if result else None,
        lines=lines[:MOST_LINES],
        lines_left_out=max(0, len(lines) - MOST_LINES),
        figures=[figure_data(problem, result, line) for line in lines[:MOST_LINES]],
        plotly=get_plotlyjs(),
    ).encode()
