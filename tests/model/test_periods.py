"""Running days, variants and connections, as they are read."""

import random
from datetime import date

import pytest

from app.timetabling import InvalidInput, Period, RunningDays, limits, parse_bid, parse_closures, parse_problem, verify
from app.timetabling.model.problem import Connection
from tests.support.random_problems import random_problem
from tests.support.reference import cases, needs_reference, refereed_variants
from tests.support.small_railway import WEEK, document, edited, flexible, granting, on, problem, train

YEAR = Period(start=date(2027, 1, 1), end=date(2028, 2, 4))  # 400 days


def closed(start="08:05", end="09:00", section="AB", **days):
    return {"from": section[0], "to": section[1], "start": start, "end": end, "days": days}


def connected(name, feeder, at=0, **fields):
    one = train(name, "08:15", **{"route": "BC"} | fields)
    one["calls"][at]["connections"] = [feeder if isinstance(feeder, dict) else {"train": feeder}]
    return one


def days_by_id(parsed):
    return {one.id: [day.day for day in parsed.period.dates_of(parsed.day_mask(one))] for one in parsed.trains}


def test_a_problem_that_uses_nothing_new_is_written_as_the_first_release_wrote_it():
    written = problem(train("T"), closures=[{"from": "A", "to": "B", "start": "1:00", "end": "2:00"}]).to_document()
    assert list(written) == ["network", "closures", "mechanism", "step_seconds", "trains", "fixed_paths"]
    assert written["closures"] == [{"from": "A", "to": "B", "start": "01:00", "end": "02:00", "one_way": False}]
    assert written["trains"] == [
        {"id": "T", "operator": "North", "fee": 100, **flexible(rate=0)}
        | {"calls": [{**call, "stop": True} for call in train("T")["calls"]]}
    ]


def test_a_stop_for_setting_down_only_is_kept():
    one = train("T")
    one["calls"][1].update(pick_up=False, set_down=True)
    assert problem(one).to_document()["trains"][0]["calls"][1] == {
        "station": "B",
        "arrival": "08:10",
        "stop": True,
        "pick_up": False,
    }


@pytest.mark.parametrize(
    ("days", "expected"),
    [
        ({}, [1, 2, 3, 4, 5, 6, 7]),
        (on("Saturday", "MON"), [1, 6]),
        ({"from": "2027-03-06", "until": "9999-12-31", "also": ["2027-03-02", "2020-01-01"]}, [2, 6, 7]),
        ({"weekdays": [], "also": ["2027-03-02", "2027-03-03"], "except": ["2027-03-03"]}, [2]),
    ],
)
def test_days_are_the_weekdays_in_a_range_with_exceptions(days, expected):
    assert days_by_id(problem(train("T", days=days), period=WEEK)) == {"T": expected}


def test_any_set_of_days_is_spelled_so_that_it_reads_back():
    chance = random.Random(0)
    for _ in range(200):
        first, last = sorted(chance.choices(range(YEAR.length), k=2))
        weekdays, noise = chance.sample(range(7), chance.randint(0, 7)), chance.choice([0, 0.01, 0.5])
        dates = [
            YEAR.date_of(day)
            for day in range(400)
            if (first <= day <= last and day % 7 in weekdays) != (chance.random() < noise)
        ]
        spelled = RunningDays.of_dates(dates, YEAR).to_document()
        assert YEAR.dates_of(RunningDays.model_validate(spelled).mask(YEAR)) == dates
        assert noise or len(spelled.get("also", []) + spelled.get("except", [])) <= 2


@pytest.mark.parametrize(
    ("days", "words"),
    [
        ({}, "daily"),
        (on("mon", "tue", "wed", "thu", "fri") | {"except": ["2027-12-24"]}, "Mon-Fri, except 2027-12-24"),
        (on("sat", "sun") | {"from": "2027-06-05", "until": "2027-08-29"}, "Sat, Sun from 2027-06-05 until 2027-08-29"),
        ({"from": "2027-05-01", "until": "2027-05-01"}, "2027-05-01"),
    ],
)
def test_days_are_spelled_as_a_planner_would(days, words):
    assert str(RunningDays.of_mask(RunningDays.model_validate(days).mask(YEAR), YEAR)) == words


def test_a_closure_splits_off_only_the_days_within_a_trains_reach():
    trains = train("In"), train("Clear", "07:55"), train("Late", "07:50", max_late_minutes=3, max_extra_minutes=3)
    parsed = problem(*trains, closures=[closed(**on("sun")), closed(section="BA", **on("wed"))], period=WEEK)
    assert days_by_id(parsed) == {
        "In": [1, 2, 4, 5, 6],
        "In~2027-03-03": [3, 7],
        "Clear": [1, 2, 3, 4, 5, 6, 7],
        "Late": [1, 2, 4, 5, 6],
        "Late~2027-03-03": [3, 7],
    }
    assert [one.bid_id for one in parsed.trains] == ["In", "In", "Clear", "Late", "Late"]


def test_linked_trains_split_together_and_keep_their_links_within_each_group():
    back = train("Back", "10:00", route="BA", after={"train": "Out"}, package="p")
    trains = train("Out", package="p"), back, connected("On", "Weekday"), train("Weekday", days=on("mon"), package="p")
    parsed = problem(*trains, closures=[closed(**on("sun"))], period=WEEK)
    sunday = {one.bid_id: one for one in parsed.trains if one.id.endswith("~2027-03-07")}
    assert sorted(sunday) == ["Back", "On", "Out"]
    assert (sunday["Back"].after.train, sunday["Back"].package) == ("Out~2027-03-07", "p~2027-03-07")
    assert parsed.connections == [Connection(4, 0, 6, 1, 0, None)]


def test_a_bid_is_not_split():
    network, period = problem().network, Period.model_validate(WEEK)
    assert parse_closures([closed(**on("sun"))], network, period)[0].days.weekdays == ["sun"]
    assert [one.id for one in parse_bid([train("T", days=on("sun"))], "North", network, period=period)] == ["T"]


def test_splitting_twice_changes_nothing():
    for seed in range(100):
        parsed = parse_problem(random_problem(seed, trains=6, holds=True, period=True, fixed=1))
        assert parse_problem(parsed.to_document()) == parsed


@needs_reference
def test_variants_are_the_referees():
    split = 0
    for seed in range(200):
        drawn = random_problem(seed, trains=6, holds=True, period=True)
        parsed = parse_problem(drawn)
        assert {one.key: parsed.period.dates_of(parsed.day_mask(one)) for one in parsed.trains} == refereed_variants(
            drawn
        )
        split += len(parsed.trains) > 6
    assert split > 10


@pytest.mark.parametrize(
    "case", [one for one in cases("period-cases") if "error_names" in (one.values[0] or ["error_names"])]
)
def test_a_reference_refusal_names_its_cause(case):
    with pytest.raises(InvalidInput) as refusal:
        parse_problem(case["problem"])
    assert all(name in str(refusal.value) for name in case["error_names"])


@pytest.mark.parametrize(
    ("trains", "fields", "words"),
    [
        ([], {"period": {**WEEK, "end": "2027-02-30"}}, "period.end: '2027-02-30' is not a date"),
        ([], {"period": {**WEEK, "end": 20270307}}, "period.end: '20270307' is not a date"),
        ([], {"period": {**WEEK, "end": "2027-02-28"}}, "period: ends on 2027-02-28, before it starts"),
        ([], {"period": {**WEEK, "end": "2028-04-04"}}, "period: has 401 days; the limit is 400"),
        ([], {"period": {"start": "9999-12-30", "end": "9999-12-31"}}, "must lie in the years"),
        ([], {"period": None, "closures": [closed()]}, "closure A-B, days: are given, but there is no period"),
        ([train("T", days=on("mon"))], {"period": None}, "train T of North, days: are given, but there is no period"),
        ([train("T", days=on())], {}, "train T of North, days: hold no date"),
        ([train("T", days=on("funday"))], {}, "days.weekdays.1: must be 'mon'"),
        ([], {"closures": [closed(**{"from": "2027-03-05", "until": "2027-03-02"})]}, "run until 2027-03-02, before"),
        ([train("T", days=on("mon")), train("U", route="BA", after={"train": "T"})], {}, "not run on 2027-03-02"),
        ([train("T"), train("T~2027-03-04")], {}, "is kept for a variant of 'T'"),
        ([train("T", one_of="x"), train("U", one_of="x~2027-03-04")], {}, "one_of: 'x~2027-03-04' is kept"),
        ([train("T" * 190)], {}, "at most 189 characters in a period"),
        ([connected("T", "U")], {}, "call 1, connections: 'U' is not a train of this bid"),
        ([connected("T", "U"), train("U", operator="South")], {}, "'U' is not a train of this bid"),
        ([connected("T", "U"), train("U", route="BA")], {}, "'U' never arrives at B"),
        ([connected("T", "U", at=1, route="CB"), train("U")], {}, "call 2, connections: the train ends here"),
        ([connected("T", "T", route="BCB")], {}, "cannot connect with itself"),
        ([connected("T", "U"), train("U", repeat={"every_minutes": 9, "until": "9:00"})], {}, "'U' is a series"),
        ([connected("T", {"train": "U", "min_minutes": 5, "max_minutes": 4}), train("U")], {}, "less than min_minutes"),
    ],
)
def test_a_refusal_names_the_place_and_the_cause(trains, fields, words):
    with pytest.raises(InvalidInput) as refusal:
        problem(*trains, **{"period": WEEK} | fields)
    assert words in str(refusal.value)


def test_the_limit_on_trains_holds_for_variants(monkeypatch):
    closures = [closed(end=f"09:0{day}", also=[f"2027-03-0{day}"], weekdays=[]) for day in range(1, 4)]
    monkeypatch.setattr(limits, "MAX_TRAINS", 7)
    assert len(problem(train("T"), closures=closures, period=WEEK).trains) == 4
    with pytest.raises(InvalidInput, match="split them into variants, holds more than the limit of 7 trains"):
        problem(train("T"), train("U"), closures=closures, period=WEEK)


def test_money_is_exact_to_the_cent_up_to_the_limit_on_fees_and_refused_past_it():
    trains = [train(f"T{n}", f"{n // 6}:{n % 6}0", fee=999_999_999.99, **flexible(1, rate=0.0101)) for n in range(125)]
    drawn = document(*trains, period=YEAR, step_seconds=30)
    parsed = parse_problem(drawn)
    result = edited(granting(parsed, T7=0.5, T8=None), lambda _: None)  # through JSON
    assert int(100 * result.revenue) == 400 * (124 * 99_999_999_999 - 1)
    assert verify(parsed, result) == []
    for field in ("revenue", "objective"):
        wrong = edited(result, lambda data, field=field: data.update({field: round(data[field] - 0.01, 2)}))
        assert [fault.field for fault in verify(parsed, wrong)] == [field]
    with pytest.raises(InvalidInput, match="the fees times their days come to"):
        parse_problem({**drawn, "trains": [*trains, train("More", fee=1.26)]})
    with pytest.raises(InvalidInput, match="the limit is 1,000,000,000,000"):
        parse_bid(trains[:3], "North", parsed.network, period=YEAR)
