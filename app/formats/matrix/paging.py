"""A matrix cut into tables that each fit a printed page, with only the rows that their trains need."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from app.formats.matrix.arranging import ROWS_ON_A_PAGE, Matrix, StationRow, TrainColumn

_LETTERS_ACROSS_A_PAGE = 185


def width_of(train: TrainColumn) -> int:
    """In letters. Headings wrap."""
    return max(*map(len, train.times), *(min(len(word), 10) for text in train.headings for word in text.split()))


def pages_of(table: Matrix) -> Iterator[Matrix]:
    for trains in _with_like_stops(table.trains):
        stretch = _narrowed(table, trains)
        room = _LETTERS_ACROSS_A_PAGE - 12 - min(35, max(len(row.name) for row in stretch.rows))
        across = room // (max(map(width_of, stretch.trains)) + 2)
        for start in range(0, len(trains), across):
            yield _narrowed(table, trains[start : start + across])


def _stops(train: TrainColumn) -> frozenset[int]:
    """Its first and last rows count, even where it only passes."""
    rows = [row for row, time in enumerate(train.times) if time]
    return frozenset(row for row in rows if row in (rows[0], rows[-1]) or not train.times[row].startswith("("))


def _with_like_stops(trains: Sequence[TrainColumn]) -> list[list[TrainColumn]]:
    """Groups whose stops fit a page together, each in the order given. A short line makes one group."""
    stops = [_stops(train) for train in trains]
    rows: list[frozenset[int]] = []
    group_of: dict[frozenset[int], int] = {}
    for own in sorted(dict.fromkeys(stops), key=len, reverse=True):
        fitting = [at for at, held in enumerate(rows) if len(held | own) <= max(ROWS_ON_A_PAGE, len(held))]
        group_of[own] = min(fitting, key=lambda at: (len(own - rows[at]), len(rows[at])), default=len(rows))
        rows += [own] * (not fitting)
        rows[group_of[own]] |= own
    groups: list[list[TrainColumn]] = [[] for _ in rows]
    for train, own in zip(trains, stops, strict=True):
        groups[group_of[own]].append(train)
    return groups


def _narrowed(table: Matrix, trains: Sequence[TrainColumn]) -> Matrix:
    """Rows where these trains only pass are kept if all of them fit the page."""
    kept = sorted({row for train in trains for row, time in enumerate(train.times) if time})
    if len(kept) > ROWS_ON_A_PAGE:
        kept = sorted(frozenset().union(*map(_stops, trains)))
    stations = [row if row.name else table.rows[at - 1] for at, row in enumerate(table.rows)]
    rows = [
        table.rows[row] if row - 1 in kept else StationRow(stations[row].name, stations[row].km, table.rows[row].role)
        for row in kept
    ]
    title = f"{stations[kept[0]].name} – {stations[kept[-1]].name}" if len(table.rows) > ROWS_ON_A_PAGE else table.title
    columns = [train._replace(times=[train.times[row] for row in kept]) for train in trains]
    return replace(table, title=title, rows=rows, trains=columns)
