"""The time-space diagram of one line, as a Plotly figure."""

import html
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from app.formats.charts.lines import Line, pieces_on
from app.timetabling import Network, Problem, Result
from app.timetabling.model.fields import DAY, format_clock
from app.timetabling.model.trains import Call, GrantedCall

# Okabe and Ito's colours, then Paul Tol's: both sets stay distinct under colour blindness.
OPERATOR_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#332288", "#882255", "#999933")
_GREY = "#8A919C"
_STYLES: dict[str, dict[str, Any]] = {
    "requested": {"line": {"dash": "dash", "width": 1}, "opacity": 0.55},
    "rejected": {"line": {"dash": "dot", "width": 1.4}, "opacity": 0.8},
    "sold before": {"line": {"width": 1.4}},
    "granted": {"line": {"width": 1.6}},
}
_FIRST_DAY = datetime(2001, 1, 1)  # so that the day of the year counts the service days
_LABEL_PIXELS = 13
_MOST_TRAINS_WITH_REQUESTS_SHOWN = 150


def chart_text(text: str) -> str:
    """Users' text for a Plotly label, which would otherwise read tags, `%{...}` and `$...$` in it."""
    return html.escape(text, quote=False).replace("%", "&#37;").replace("$", "&#36;")


def operator_colours(problem: Problem) -> dict[str, str]:
    operators = sorted({train.operator for train in problem.trains}, key=str.casefold)
    return {operator: OPERATOR_COLOURS[index % len(OPERATOR_COLOURS)] for index, operator in enumerate(operators)}


def figure_data(problem: Problem, result: Result | None, line: Line) -> dict[str, Any]:
    """The figure of a problem with no period, as the plain data that plotly.js takes."""
    paths: dict[tuple[str, str], _Paths] = defaultdict(_Paths)
    for kind, operator, name, calls in _things_to_draw(problem, result):
        paths[operator, kind].add(line, name, calls)
    drawn = {key: each for key, each in paths.items() if each.trains}
    crowded = result is not None and sum(each.trains for each in drawn.values()) > _MOST_TRAINS_WITH_REQUESTS_SHOWN
    colours, traces = operator_colours(problem), _closures(problem, line)
    for operator, kind in sorted(drawn, key=lambda key: (key[0].casefold(), key[1])):
        each, style = drawn[operator, kind], _STYLES[kind]
        name = chart_text(f"{operator}, {kind}" if operator else kind)
        traces.append(
            {
                **style,
                "type": "scatter",
                "mode": "lines",
                "name": f"{name} ({each.trains:,})",
                "x": _moments(each.seconds),
                "y": each.km,
                "text": each.labels,
                "hovertemplate": f"%{{text}}<extra>{name}</extra>",
                "line": {**style["line"], "color": colours.get(operator, _GREY)},
                "visible": "legendonly" if crowded and kind == "requested" else True,
            }
        )
    times = [time for (operator, _), each in drawn.items() if operator for time in each.seconds if time is not None]
    return {"data": traces, "layout": _layout(problem.network, line, min(times, default=0), max(times, default=0))}


@dataclass
class _Paths:
    """Many trains in one trace, with a gap after each piece: a trace for each train would draw slowly."""

    trains: int = 0
    seconds: list[int | None] = field(default_factory=list)
    km: list[float | None] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)

    def add(self, line: Line, name: str, calls: Sequence[Call | GrantedCall]) -> None:
        pieces = pieces_on(line, calls)
        self.trains += bool(pieces)
        for piece in pieces:
            self.seconds += [*(at for at, _, _ in piece), None]
            self.km += [*(km for _, km, _ in piece), None]
            self.labels += [*(chart_text(f"{name}: {station} {format_clock(at)}") for at, _, station in piece), ""]


def _moments(times: Sequence[int | None]) -> list[str | None]:
    """Dates as text: plotly.js would move numbers into the browser's time zone."""
    return [None if time is None else str(_FIRST_DAY + timedelta(seconds=time)) for time in times]


def _things_to_draw(
    problem: Problem, result: Result | None
) -> Iterator[tuple[str, str, str, Sequence[Call | GrantedCall]]]:
    for path in problem.fixed_paths:
        yield "sold before", "", f"{path.operator} {path.id}", path.calls
    outcomes = {train.key: train for train in result.trains} if result else {}
    for train in problem.trains:
        outcome = outcomes.get(train.key)
        if outcome is None or not outcome.scheduled or not outcome.calls:
            yield "rejected" if outcome else "requested", train.operator, train.id, train.calls
            continue
        yield "granted", train.operator, train.id, outcome.calls
        asked, granted = (train.calls[0], train.calls[-1]), (outcome.calls[0], outcome.calls[-1])
        if (asked[0].departure, asked[1].arrival) != (granted[0].departure, granted[1].arrival):
            yield "requested", train.operator, train.id, train.calls


def _closures(problem: Problem, line: Line) -> list[dict[str, Any]]:
    x: list[int | None] = []
    y: list[float | None] = []
    for closure in problem.closures:
        if (closure.from_, closure.to) in line.sections:
            start, end = closure.start, closure.end
            top, bottom = line.km_of[closure.from_], line.km_of[closure.to]
            x += [start, end, end, start, start, None]
            y += [top, top, bottom, bottom, top, None]
    style = {"mode": "lines", "fill": "toself", "fillcolor": "rgba(90,98,110,0.22)", "line": {"width": 0}}
    return [{"type": "scatter", "name": "closure", "x": _moments(x), "y": y, "hoverinfo": "name", **style}] if x else []


def _layout(network: Network, line: Line, earliest: int, latest: int) -> dict[str, Any]:
    height = min(1100, max(520, 24 * len(line.stations)))
    length, margin = line.km[-1], max(300, (latest - earliest) // 60)
    labels, last_labelled = [], -length
    room = length * _LABEL_PIXELS / height
    for station, km in zip(line.stations, line.km, strict=True):
        fits = km == length or (km - last_labelled >= room and length - km >= room)
        last_labelled = km if fits else last_labelled
        labels.append(chart_text((network.station_by_id[station].name or station)[:32]) if fits else "")
    return {
        "height": height + 130,
        "margin": {"t": 30, "r": 20, "b": 60, "l": 60},
        "font": {"family": "system-ui, sans-serif", "size": 12, "color": "#1F2937"},
        "hovermode": "closest",
        "hoverlabel": {"namelength": -1},
        "showlegend": True,
        "xaxis": {
            "type": "date",
            "tickformat": "%H:%M\nday %-j" if latest >= DAY else "%H:%M",
            "range": _moments([max(0, earliest - margin), latest + margin]),
            "gridcolor": "#E5E7EB",
            "automargin": True,
        },
        "yaxis": {
            "title": {"text": f"{length:,.0f} km" if line.to_scale else "not to scale", "standoff": 10},
            "tickvals": line.km,
            "ticktext": labels,
            "range": [length * 1.02, -length * 0.02],
            "gridcolor": "#E5E7EB",
            "zeroline": False,
            "automargin": True,
        },
    }
