"""Buffers, absolute block, time limits, speeds, lengths, braking and standing, on cases worked out on paper."""

import pytest

from app.timetabling import InvalidInput, parse_problem, solve, verify
from app.timetabling.capacity.explanations import Explainer
from app.timetabling.capacity.warnings import bid_warnings
from tests.support.small_railway import EXACT, WEEK, charges, document, flexible, granting, on, problem, train


def limited(one, call, **times):
    one["calls"][call].update(times)
    return one


def passing(name, departure="08:00", **fields):
    return limited(train(name, departure, route="ABC", **fields), 1, stop=False)


def with_allowances(*trains, **fields):
    made = document(*trains, **fields)
    made["network"].update(braking_minutes=1, starting_minutes=2)
    return parse_problem(made)


def stayer(name="Back", departure="09:00", **fields):
    return train(name, departure, route="BA", after={"train": "Out", "stays": True}, **fields)


@pytest.mark.parametrize(
    ("made", "named"),
    [
        (
            document(train("T", run=5), section={"speed_kmh": 100}),
            "T of North, call 2, arrival: the 10 km from A to B take at least 6",
        ),
        (
            document(limited(train("T"), 0, earliest_departure="8:05", latest_departure="8:04")),
            "T of North, call 1, earliest_departure",
        ),
        (
            document(train("Out"), stayer(), stayer("Too")),
            "Too of North, after.stays: 'Back' already stays after 'Out'",
        ),
        (document(train("Out"), stayer(days=on("mon")), period=WEEK), "also runs on 2027-03-02"),
        (document(train("T"), buffer_minutes=-1), "buffer_minutes"),
        (document(train("T"), station={"standing_minutes": 721}), "station B, standing_minutes"),
        (document(train("T", length_m=0)), "T of North, length_m"),
    ],
)
def test_a_wrong_figure_is_named(made, named):
    with pytest.raises(InvalidInput, match=named):
        parse_problem(made)


def test_time_limits_follow_their_train_past_midnight_and_through_a_series():
    night = limited(train("N", "23:55", repeat={"every_minutes": 30, "until": "24:25"}), 1, latest_arrival="00:10")
    parsed = problem(night)
    assert [one.to_document()["calls"][1]["latest_arrival"] for one in parsed.trains] == ["24:10", "24:40"]
    assert parse_problem(parsed.to_document()) == parsed


@pytest.mark.parametrize(
    ("parsed", "moves", "fault"),
    [
        (problem(train("T"), train("U", "08:05"), buffer_minutes=1), {}, "headway of 5 min and the buffer of 1"),
        (problem(train("T"), train("U", "08:14"), section={"absolute_block": True}), {}, "enters the block"),
        (problem(limited(train("T"), 1, earliest_arrival="8:11")), {}, "its earliest time is 08:11"),
        (with_allowances(passing("T", **flexible(extra=9))), {"T": [0, 1, 2, 3]}, "to brake and start it needs 2"),
        (
            problem(passing("T", length_m=700, **flexible(extra=9)), station={"track_length_m": 600}),
            {"T": [0, 0, 1, 1]},
            "too short",
        ),
        (
            problem(train("T"), train("U", "08:05"), station={"tracks": 1, "standing_minutes": 5}),
            {},
            "2 trains on 1 tracks",
        ),
        (problem(train("Out"), stayer(), train("U", "08:30"), station={"tracks": 1}), {}, "2 trains on 1 tracks"),
    ],
)
def test_the_verifier_names_the_rule(parsed, moves, fault):
    assert fault in str(verify(parsed, granting(parsed, **moves))[0])


def test_a_train_that_lacks_the_time_to_brake_is_told_so():
    slow = passing("Slow", run=20, max_slower_minutes=0, **flexible(extra=12))
    parsed = with_allowances(slow, passing("Fast", "08:15", fee=900, operator="South"))
    result = solve(parsed, EXACT)
    assert charges(result) == {"Fast": 900}
    assert "braking" in [reason.kind for reason in Explainer(parsed, result).explain(0).reasons]


def test_a_request_outside_its_own_limits_is_moved_explained_and_can_be_directed_to_run():
    late = limited(train("T", **flexible(shift=10)), 0, earliest_departure="8:07")
    parsed = problem(late, directions=[{"operator": "North", "train": "T", "action": "run", "reason": "Needed"}])
    result = solve(parsed, EXACT)
    assert (charges(result), result.optimal) == ({"T": 93}, True)
    assert "no earlier than 08:07" in Explainer(parsed, result).explain(0).reasons[1].message
    (warning,) = bid_warnings(problem({**late, "max_shift_minutes": 6}))
    assert "can never run" in warning.message


def test_vcg_charges_for_the_platform_that_a_train_keeps():
    rival = train("U", "08:30", fee=70, operator="South")
    parsed = problem(train("Out"), stayer(), rival, station={"tracks": 1}, mechanism={"pricing": "vcg"})
    assert charges(solve(parsed, EXACT)) == {"Out": 35, "Back": 35}
