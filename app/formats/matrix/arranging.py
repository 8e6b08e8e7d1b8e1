"""A cleared timetable as matrices, one for each line and direction, with every train whole in one of them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from app.formats.station_names import StationNames
from app.formats.tables.running_days import weekdays_text
from app.timetabling import Problem, Result, RunningDays, Train
from app.timetabling.model.days import WEEKDAYS
from app.timetabling.model.fields import format_clock
from app.timetabling.model.trains import GrantedCall

ROWS_ON_A_PAGE = 45  # a branch joins a matrix only up to here
_MOST_TRIED = 50
_LONGEST_DAYS = 9  # in a heading; longer ones go into a footnote

Route = tuple[str, ...]


class StationRow(NamedTuple):
    name: str  # empty on a station's second row
    km: float | None
    role: str


class TrainColumn(NamedTuple):
    headings: list[str]
    times: list[str]  # by row; a pass is in brackets
    footnote: str | None


@dataclass
class Matrix:
    title: str
    headings: list[str]
    rows: list[StationRow]
    trains: list[TrainColumn]

    @property
    def has_km(self) -> bool:
        return self.rows[0].km is not None


@dataclass(eq=False)
class _Line:
    stations: list[str]
    routes: list[Route] = field(default_factory=list)


class _Path(NamedTuple):
    train: Train
    calls: dict[int, tuple[GrantedCall, bool]]  # by the line's station, with whether it stops


def matrices(problem: Problem, result: Result) -> Iterator[Matrix]:
    granted = {outcome.key: outcome.calls for outcome in result.trains if outcome.scheduled and outcome.calls}
    on_route: dict[Route, list[Train]] = defaultdict(list)
    for train in problem.trains:
        if train.key in granted:
            on_route[tuple(train.route)].append(train)
    names = StationNames((station.id, station.name) for station in problem.network.stations)
    labels = {s.id: s.name if s.name and names.matches(s.name) == [s.id] else s.id for s in problem.network.stations}
    footnotes: dict[str, str] = {}
    for line in _lines(list(on_route)):
        paths = []
        for route in line.routes:
            rows = _rows_of(route, line.stations)
            for train in on_route[route]:
                calls = zip(granted[train.key], (call.stop for call in train.calls), strict=True)
                paths.append(_Path(train, dict(zip(rows, calls, strict=True))))
        yield _matrix(problem, line, _in_order_of_time(paths), labels, footnotes)


def _lines(routes: list[Route]) -> list[_Line]:
    """The longest routes found lines. The others join one that shares a section and leaves them in order."""
    lines: list[_Line] = []
    over: dict[tuple[str, str], dict[_Line, None]] = defaultdict(dict)
    for route in sorted(routes, key=len, reverse=True):
        shared = Counter(line for section in pairwise(route) for line in list(over[section])[:_MOST_TRIED])
        joined = ((line, _joined(line.stations, route)) for line, _ in shared.most_common(_MOST_TRIED))
        line, stations = next((pair for pair in joined if pair[1]), (_Line([]), list(route)))
        lines += [] if line.stations else [line]
        line.stations = stations
        line.routes.append(route)
        for section in pairwise(route):
            over[section][line] = None
    return lines


def _joined(stations: list[str], route: Route) -> list[str]:
    """The stations with the route's others put among them, or none if it does not fit."""
    if _rows_of(route, stations):
        return stations
    row_of = {station: row for row, station in enumerate(stations)}
    rows = [row_of[station] for station in route if station in row_of]
    has_loop = len(row_of) < len(stations) or len(set(route)) < len(route)
    if has_loop or rows != sorted(rows) or len(stations) + len(route) - len(rows) > ROWS_ON_A_PAGE:
        return []
    before: dict[str, list[str]] = {}
    new: list[str] = []
    for station in route:
        if station in row_of:
            before[station], new = new, []
        else:
            new.append(station)
    return [each for station in stations for each in (*before.get(station, ()), station)] + new


def _rows_of(route: Route, stations: Sequence[str]) -> list[int]:
    remaining = enumerate(stations)
    rows = [next((row for row, station in remaining if station == wanted), -1) for wanted in route]
    return [] if -1 in rows else rows


def _in_order_of_time(paths: list[_Path]) -> list[_Path]:
    """By when each would have left the top of the page, had it started there."""
    lag: dict[int, int] = {}

    def at_top(path: _Path) -> int:
        times = {row: call.departure or call.arrival or 0 for row, (call, _) in path.calls.items()}
        start = next((time - lag[row] for row, time in times.items() if row in lag), next(iter(times.values())))
        for row, time in times.items():
            lag.setdefault(row, time - start)
        return start

    return sorted(paths, key=at_top)


def _matrix(
    problem: Problem, line: _Line, paths: list[_Path], labels: dict[str, str], footnotes: dict[str, str]
) -> Matrix:
    calls = [(row, call) for path in paths for row, (call, _) in path.calls.items()]
    left = {row for row, call in calls if call.departure is not None}
    waits = {
        row for row, call in calls if None not in (call.arrival, call.departure) and call.arrival != call.departure
    }
    marks = [problem.network.station_by_id[station].km for station in line.stations]
    along = [km for km in marks if km is not None]
    has_km = len(along) == len(marks) and along in (sorted(along), sorted(along, reverse=True))
    rows: list[StationRow] = []
    first_row = []
    for row, station in enumerate(line.stations):
        first_row.append(len(rows))
        km = float(along[row]) if has_km else None
        rows.append(StationRow(labels[station], km, "dep" if row in left - waits else "arr"))
        rows += [StationRow("", None, "dep")] * (row in waits)
    headings = ["Train", "Operator", *["Service"] * any(path.train.service for path in paths)]
    trains = []
    for train, own in paths:
        times = [""] * len(rows)
        for row, (call, stops) in own.items():
            for at, time in ((first_row[row], call.arrival), (first_row[row] + (row in waits), call.departure)):
                if time is not None and (stops or time != call.departure or at > first_row[row] or row not in waits):
                    times[at] = format_clock(time) if stops else f"({format_clock(time)})"
        texts, footnote = [train.id, train.operator, train.service or ""][: len(headings)], None
        if problem.period:
            texts.append(days := _days_text(train.days))
            if len(days) > _LONGEST_DAYS:
                texts[-1] = footnotes.setdefault(days, f"[{len(footnotes) + 1}]")
                footnote = f"{texts[-1]} {days}"
        trains.append(TrainColumn(texts, times, footnote))
    title = f"{labels[line.routes[0][0]]} – {labels[line.routes[0][-1]]}"
    return Matrix(title, headings + ["Days"] * bool(problem.period), rows, trains)


def _days_text(days: RunningDays | None) -> str:
    """In full, so that it can be read again."""
    if days is None:
        return "daily"
    also, left_out = (", ".join(map(str, dates or ())) for dates in (days.also, days.except_))
    if days.weekdays == []:
        return f"only on {also}" + f", except {left_out}" * bool(left_out)
    clauses = {" from": days.from_, " until": days.until, ", also": also, ", except": left_out}
    return weekdays_text(days.weekdays or WEEKDAYS) + "".join(
        f"{word} {part}" for word, part in clauses.items() if part
    )
