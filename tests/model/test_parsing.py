"""Reading problems and bids: shorthands, and faults that name their place."""

import pytest

from app.timetabling import InvalidInput, limits, parse_bid, parse_network, parse_problem, solve
from app.timetabling.model.trains import event_times

HEADWAYS = {"departure_headway_minutes": 4, "arrival_headway_minutes": 2}
NETWORK = {
    "stations": [{"id": "Ash"}, {"id": "Birch"}, {"id": "Cedar"}],
    "sections": [{"from": "Ash", "to": "Birch", **HEADWAYS}, {"from": "Birch", "to": "Cedar", **HEADWAYS}],
}


def train(leaves="8:00", arrives="8:15", to="Birch", origin="Ash", **fields):
    calls = [{"station": origin, "departure": leaves}, {"station": to, "arrival": arrives}]
    return {"id": "X", "operator": "Pine", "fee": 70, "calls": calls, **fields}


def problem(*trains, **fields):
    return parse_problem({"network": NETWORK, "trains": list(trains), **fields})


def faults(*trains, **fields):
    with pytest.raises(InvalidInput) as refusal:
        problem(*trains, **fields)
    return refusal.value.faults


@pytest.mark.parametrize(
    ("leaves", "arrives", "minutes"),
    [("23:40", "0:05", [1420, 1445]), ("47:50", "00:20", [2870, 2900]), ("120:00", "120:00", [7200, 7200])],
)
def test_times_run_past_midnight(leaves, arrives, minutes):
    assert event_times(problem(train(leaves, arrives)).trains[0].calls) == [60 * minute for minute in minutes]


def test_a_closure_may_end_the_next_day():
    closure = problem(closures=[{"from": "Birch", "to": "Ash", "start": "22:30", "end": "5:00"}]).closures[0]
    assert closure.end == 29 * 3600


def test_a_series_is_expanded_up_to_and_including_its_end():
    series = train("23:10", "23:25", repeat={"every_minutes": 25, "until": "00:00"}, package="night")
    trains = problem(series).trains
    assert [one.id for one in trains] == ["X@23:10", "X@23:35", "X@24:00"]
    assert {one.package for one in trains} == {"night"}
    assert trains[2].calls[1].arrival == 24 * 3600 + 900


def test_a_train_may_follow_one_of_a_series():
    series = train(repeat={"every_minutes": 30, "until": "9:00"})
    back = train("9:00", "9:15", "Ash", "Birch", id="Y", after={"train": "X@08:30", "turnaround_minutes": 5})
    assert len(problem(series, back).trains) == 4
    assert "not a train" in faults(series, {**back, "after": {"train": "X@08:20"}})[0].message


@pytest.mark.parametrize(
    ("wrong", "call", "field", "words"),
    [
        (train(to="birch"), 2, "station", "did you mean 'Birch'"),
        (train(to="Cedar"), 2, "station", "no section joins"),
        (train(to="Ash"), 2, "station", "twice in a row"),
        (train(arrives="7:59"), 2, "arrival", "07:59 is before"),
        (train(arrives=None), 2, "arrival", "is missing"),
        (train(leaves="8:60"), 1, "departure", "'8:60' is not a time"),
        (train(leaves="9" * 5000 + ":00"), 1, "departure", "is not a time"),
        (train(leaves="100:00:001"), 1, "departure", "is not a time"),
        (train(leaves=480), 1, "departure", "is not a time"),
        (train(fee=-1), None, "fee", "negative"),
        (train(fee=1.005), None, "fee", "2 decimals"),
        (train(fee=float("nan")), None, "fee", "not a number"),
        (train(fee=1e300), None, "fee", "at most"),
        (train(fee=True), None, "fee", "not a number"),
        (train(max_shift_minutes=1e9), None, "max_shift_minutes", "720"),
        (train(service="a\0b"), None, "service", "control characters"),
        (train(service="\ud800"), None, "service", "broken Unicode"),
        (train(pakage="p"), None, "pakage", "did you mean 'package'"),
        (train(after={"train": "Z"}), None, "after.train", "not a train"),
        (train(after={"train": "X"}), None, "after.train", "ends at Birch"),
        (train(repeat={"every_minutes": 30, "until": "7:00"}), None, "repeat.until", "before the first"),
        (train(repeat={"every_minutes": 30, "until": "9:00"}, one_of="a"), None, "one_of", "repeat"),
    ],
)
def test_a_fault_names_its_train_call_and_field(wrong, call, field, words):
    (fault,) = faults(wrong)
    assert (fault.train, fault.call, fault.field) == ("X", call, field)
    assert words in fault.message


def test_all_faults_are_listed_at_once():
    found = faults(train(fee="lots", to="Elm"), train(id="Y", arrives="7:00"), train(id="Z"), train(id="Z"))
    assert [(f.train, f.field) for f in found] == [("X", "fee"), ("X", "station"), ("Y", "arrival"), ("Z", "id")]


def test_turnarounds_in_a_circle_are_refused():
    out, back = train(after={"train": "Y"}), train("9:00", "9:15", "Ash", "Birch", id="Y", after={"train": "X"})
    assert "circle" in faults(out, back)[0].message


def test_two_operators_may_use_one_id_and_one_label():
    twins = problem(train(one_of="a"), train("9:00", "9:15", operator="Oak", one_of="a"))
    assert solve(twins).total_value == 140


def test_binary_fractions_are_forgiven():
    assert str(problem(train(fee=0.1 + 0.2)).trains[0].fee) == "0.30"


def test_a_bid_is_its_authors_alone():
    network = parse_network(NETWORK)
    assert parse_bid([train(operator=None)], "Oak", network)[0].operator == "Oak"
    with pytest.raises(InvalidInput, match="the bid of 'Oak'"):
        parse_bid([train()], "Oak", network)


def test_a_mechanism_needs_its_data():
    found = faults(train(), mechanism={"objective": "priority", "priority": {"basis": "passenger_km"}})
    assert [fault.field for fault in found] == ["passengers", "calls"]


def test_a_series_is_counted_before_it_is_expanded():
    endless = train("0:00", "0:10", repeat={"every_minutes": 1, "until": "990:00"})
    assert f"{limits.MAX_TRAINS:,}" in faults(endless)[0].message


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ({"from": "Birch", "to": "Ash"}, "listed twice"),
        ({"from": "Ash", "to": "Ash"}, "two different stations"),
        ({"from": "Ash", "to": "Elm"}, "'Elm' is not a station"),
        ({"from": "Ash", "to": "Cedar", "tracks": 3}, "1 or an even number"),
        ({"from": "Ash", "to": "Cedar", "arrival_headway_minutes": 0}, "greater than 0"),
    ],
)
def test_a_wrong_section_is_named(section, words):
    with pytest.raises(InvalidInput, match=f"section {section['from']}-{section['to']}.*{words}"):
        parse_network({**NETWORK, "sections": [*NETWORK["sections"], {**HEADWAYS, **section}]})


def test_a_field_that_belongs_elsewhere_is_not_suggested_in_its_own_place():
    (fault,) = faults(train(currency="EUR"))
    assert fault.field == "currency" and "not a known field" in fault.message and "'currency'" not in fault.message
