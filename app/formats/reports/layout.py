"""The pieces that reports are made of."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from app.formats.charts.time_space import OPERATOR_COLOURS, chart_text

Findings = dict[str, Any]
_GRID = "#E5E7EB"
_SYMBOLS = ("circle", "square", "diamond", "triangle-up", "x")


@dataclass(frozen=True)
class Table:
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1


@dataclass(frozen=True)
class Chart:
    title: str
    figure: dict[str, Any]  # as plotly.js takes it


@dataclass(frozen=True)
class Section:
    title: str
    text: str = ""
    points: Sequence[str] = ()
    table: Table | None = None
    charts: Sequence[Chart] = ()


@dataclass(frozen=True)
class Report:
    title: str
    lead: str
    sections: Sequence[Section]


def shown(value: float | None, style: str = ",.0f") -> str:
    return "–" if value is None else format(value, style)


def bar_chart(title: str, names: Sequence[str], series: Mapping[str, Sequence[Any]], style: str = ",~r") -> Chart:
    """Horizontal bars: a group for each name, and in it a bar for each series."""
    traces = [
        {
            "type": "bar",
            "orientation": "h",
            "name": chart_text(label),
            "y": [chart_text(name) for name in names],
            "x": list(values),
            "marker": {"color": _colour(number)},
        }
        for number, (label, values) in enumerate(series.items())
    ]
    layout = _layout(len(series), height=110 + len(names) * (14 + 13 * len(series)) + 12 * len(series))
    layout["xaxis"]["tickformat"] = style
    layout["yaxis"] |= {"type": "category", "autorange": "reversed", "showgrid": False, "ticklabelstandoff": 6}
    return Chart(title, {"data": traces, "layout": layout})


def line_chart(title: str, x_title: str, series: Mapping[str, Sequence[tuple[Any, Any]]], style: str = ",~r") -> Chart:
    traces = [
        {
            "type": "scatter",
            "mode": "lines+markers",
            "name": chart_text(label),
            "x": [x for x, _ in points],
            "y": [y for _, y in points],
            "line": {"color": _colour(number)},
            "marker": {"symbol": _SYMBOLS[number % len(_SYMBOLS)], "size": 7},
        }
        for number, (label, points) in enumerate(series.items())
    ]
    layout = _layout(len(series), height=340)
    layout["xaxis"] |= {"title": {"text": chart_text(x_title)}, "zeroline": False}
    layout["yaxis"] |= {"tickformat": style, "rangemode": "tozero"}
    return Chart(title, {"data": traces, "layout": layout})


def _colour(number: int) -> str:
    return OPERATOR_COLOURS[number % len(OPERATOR_COLOURS)]


def _layout(series: int, height: int) -> dict[str, Any]:
    return {
        "height": height,
        "margin": {"t": 20, "r": 20, "b": 45, "l": 50},
        "font": {"family": "system-ui, sans-serif", "size": 12, "color": "#1F2937"},
        "showlegend": series > 1,
        "legend": {"orientation": "h", "y": 1.02, "yanchor": "bottom"},
        "hoverlabel": {"namelength": -1},
        "xaxis": {"gridcolor": _GRID, "automargin": True},
        "yaxis": {"gridcolor": _GRID, "automargin": True},
    }
