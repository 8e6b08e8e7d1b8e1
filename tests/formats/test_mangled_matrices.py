from contextlib import suppress
from datetime import date

from hypothesis import given, settings
from hypothesis import strategies as st

from app.formats.fitting import dates_asked
from app.timetabling import InvalidInput
from tests.support.matrices import imported, paths, turned

WEEK = dates_asked(None, date(2027, 3, 1), date(2027, 3, 7))
CELLS = [
    *("", "", "|", "6:04", "23:59", "0:00", "6.1", "0604", "15", "xx:10", "(6:09)", "6:04/6:06", "4:04p", "999:59"),
    *("Ashby", "Dean", "arr", "dep", "pass", "Train", "Station", "km", "fee", "days", "until", "every", "platform"),
    *("Sundays", "PM", "then hourly", "until 9:00", "after", "Operator", "-5", "\x7f", "Dean" * 60, "Mon"),
]
SHEET = [
    ["Train", "", "101", "103", "105"],
    ["Ashby", "dep", "6:00", "7:00", "8:00"],
    ["Brook", "arr", "6:10", "7:10", "8:10"],
    ["", "dep", "6:12", "7:12", "8:12"],
    ["Colby", "arr", "6:20", "7:20", "8:20"],
    ["", "", "", "", ""],
]


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 4), st.sampled_from(CELLS)), max_size=12), st.booleans())
def test_any_mangled_matrix_is_read_or_refused(changes, turn):
    rows = [list(row) for row in SHEET]
    for row, column, cell in changes:
        rows[row][column] = cell
    text = "\n".join(map(",".join, rows))
    with suppress(InvalidInput):
        assert imported(turned(text) if turn else text, dates=WEEK)[0].trains


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.lists(
        st.tuples(st.integers(300, 1100), st.booleans(), st.sets(st.integers(0, 5), min_size=2)), min_size=2, max_size=5
    ),
    st.sampled_from(["{}:{:02d}", "{}.{:02d}", "{:02d}{:02d}"]),
    st.booleans(),
)
def test_trains_with_any_stops_in_either_direction_keep_their_times(trains, style, turn):
    names, columns, expected = ["Ashby", "Brook", "Colby", "Dean", "Eyre", "Frith"], [], {}
    for number, (start, upward, stops) in enumerate(trains, start=101):
        times = {stop: start + 7 * (5 - stop if upward else stop) for stop in stops}
        columns.append([str(number), *(style.format(*divmod(times[s], 60)) if s in times else "" for s in range(6))])
        calls = (
            f"{names[stop]} {times[stop] // 60:02d}:{times[stop] % 60:02d}" for stop in sorted(stops, reverse=upward)
        )
        expected[str(number)] = list(calls)
    text = "\n".join(map(",".join, zip(["Train", *names], *columns, strict=True)))
    found = paths(imported(turned(text) if turn else text)[0])
    assert {name: [call for call in path.split(", ") if call[0] != "("] for name, path in found.items()} == expected
