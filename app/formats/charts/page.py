"""A time-space chart as one HTML file that needs no network."""

from collections.abc import Sequence
from datetime import date

from app.formats.charts.lines import choose_lines, line_through
from app.formats.charts.time_space import figure_data
from app.timetabling import Problem, Result
from app.timetabling.capacity.dates import alike_dates, on_date

MOST_LINES = 40


def chart_page(
    problem: Problem, result: Result | None = None, via: Sequence[str] = (), day: date | None = None
) -> bytes:
    """The busiest lines to choose from, or the one line through the stations `via`.

    Of a period it draws one `day`, by default the first with the most common timetable.
    """
    from jinja2 import Environment, PackageLoader
    from plotly.offline import get_plotlyjs

    network, period, groups = problem.network, problem.period, alike_dates(problem)
    day = (day or groups[0][0]) if period else None
    problem, result, carried_over = on_date(problem, result, day) if day else (problem, result, {})
    lines = [line_through(network, via)] if via else choose_lines(network, (train.route for train in problem.trains))
    template = Environment(loader=PackageLoader(__package__, "."), autoescape=True).get_template("page.html")
    return template.render(
        title=network.name or "Timetable",
        day=day,
        period=period,
        alike=next((len(dates) for dates in groups if day in dates), 0),
        asked=len(problem.trains) - len(carried_over),
        granted=sum(train.scheduled for train in result.trains if train.key not in carried_over) if result else None,
        lines=lines[:MOST_LINES],
        lines_left_out=max(0, len(lines) - MOST_LINES),
        figures=[figure_data(problem, result, line) for line in lines[:MOST_LINES]],
        plotly=get_plotlyjs(),
    ).encode()
