"""Rounds that sell many dates, beside rounds that sell one."""

import random
from datetime import date, timedelta
from itertools import combinations

import pytest

from app.timetabling.model.fields import format_clock, parse_clock
from tests.support.api import NETWORK, answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, round_on

DAY, HEADWAY, FIRST = 86_400, 180, date.fromisoformat(MONDAY)
SINGLE_TRACK = {**NETWORK, "sections": [{**section, "tracks": 1} for section in NETWORK["sections"]]}


def on(day):
    return str(FIRST + timedelta(day))


def timetable(client, round_id, day):
    return [row for row in answer(client.get(f"/v1/rounds/{round_id}/timetable?date={day}"))["items"] if row["calls"]]


@pytest.mark.parametrize("period_first", [True, False])
@pytest.mark.parametrize(
    ("weekly", "weekdays", "day", "once", "both_run"),
    [
        ("08:00", ["tue"], 1, "08:02", False),
        ("08:00", ["mon", "wed"], 1, "08:02", True),
        ("24:30", ["mon"], 1, "00:30", False),
        ("24:30", ["sun"], 7, "00:30", False),
        ("00:01", ["mon"], -1, "23:59", False),
        ("00:01", ["tue"], -1, "23:59", True),
    ],
)
def test_a_period_and_a_date_share_their_track(railway, period_first, weekly, weekdays, day, once, both_run):
    week = round_on(railway, WEEK, train(departure=weekly, days={"weekdays": weekdays}))
    single = round_on(railway, on(day), train(departure=once))
    first, second = (week, single) if period_first else (single, week)
    railway.publish(first)
    railway.publish(second)
    assert (granted(railway, first), bool(granted(railway, second))) == ({"T1"}, both_run)


@pytest.mark.parametrize("seed", range(3))
def test_no_track_is_sold_twice_whatever_the_order(sqlite_api, seed):
    """Rounds crowd round midnight on single track, and what they sell is laid out date by date."""
    api, chance, rounds = sqlite_api, random.Random(seed), {}
    api.network(SINGLE_TRACK)

    def request(name, days):
        start = chance.choice([chance.randrange(0, 1500, 60), chance.randrange(DAY - 1500, DAY + 1500, 60)])
        here, there = chance.sample("AB", 2)
        calls = [{"station": here, "departure": format_clock(start)}]
        calls.append({"station": there, "arrival": format_clock(start + chance.choice([360, 600]))})
        some = {"weekdays": [], "also": chance.sample(days, chance.randint(1, len(days)))}
        return train(
            name, calls=calls, max_shift_minutes=4, shift_penalty_per_minute=1, days=some if days[1:] else None
        )

    for first, length in [(0, 4), (3, 3), (-1, 1), (2, 1), (4, 1), (6, 1)]:
        days = [on(first + day) for day in range(length)]
        dates = {"start": days[0], "end": days[-1]} if days[1:] else days[0]
        rounds[round_on(api, dates, *(request(f"T{number}", days) for number in range(5)))] = days
    cleared_early = {round_id: api.clear(round_id, engine="milp") for round_id in rounds}
    for round_id in chance.sample(list(rounds), len(rounds)):
        if api.manager.post(f"/v1/clearings/{cleared_early[round_id]}/publish").status_code == 409:
            api.publish(round_id, engine="milp")
        if rows := timetable(api.manager, round_id, day := chance.choice(rounds[round_id])):
            body = {"train": rows[0]["id"], "dates": [day], "reason": "Not needed"}
            answer(api.operator().post(f"/v1/rounds/{round_id}/returns", json=body), 201)
    runs = sorted(
        (midnight + parse_clock(first["departure"]), midnight + parse_clock(last["arrival"]), first["station"])
        for round_id, days in rounds.items()
        for day in days
        for midnight in [date.fromisoformat(day).toordinal() * DAY]
        for first, last in (row["calls"] for row in timetable(api.manager, round_id, day))
    )
    assert len(runs) >= 15
    for (enters, leaves, start), (next_enters, next_leaves, next_start) in combinations(runs, 2):
        gap = min(next_enters - enters, next_leaves - leaves) if start == next_start else next_enters - leaves
        assert gap >= HEADWAY


def test_the_timetable_of_a_date_has_that_dates_variant(railway):
    works = {"from": "A", "to": "B", "start": "07:00", "end": "08:05", "days": {"weekdays": ["sun"]}}
    trains = train(max_shift_minutes=5, shift_penalty_per_minute=1), train("early", "06:00", days={"until": MONDAY})
    round_id = round_on(railway, WEEK, *trains, closures=[works])
    railway.publish(round_id)
    for client in (railway.operator(), railway.operator("Hill Rail"), railway.regulator):
        assert [
            [(row["id"], row["calls"][0]["departure"]) for row in timetable(client, round_id, day)]
            for day in (MONDAY, TUESDAY, on(6))
        ] == [[("T1", "08:00"), ("early", "06:00")], [("T1", "08:00")], [(f"T1~{on(6)}", "08:05")]]
    for day, words in [(on(7), "not a date of round"), ("2031-02-30", "date"), ("3 March", "ISO 8601")]:
        assert words in answer(railway.manager.get(f"/v1/rounds/{round_id}/timetable?date={day}"), 422)["detail"]
    (statement,) = answer(railway.operator().get(f"/v1/rounds/{round_id}/charges"))["items"]
    assert statement["total"] == 6 * 100 + 95 + 100


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"period": {"start": "2031-02-30", "end": "2031-03-09"}}, "is not a date"),
        ({"period": {"start": "2031-03-09", "end": "2031-03-03"}}, "before it starts"),
        ({"period": {"start": on(0), "end": on(400)}}, "has 401 days; the limit is 400"),
        ({"period": {"start": on(0)}}, "end"),
        ({"period": "2031"}, "period"),
        ({"period": WEEK, "service_date": MONDAY}, "cannot stand beside a service_date"),
        ({"closures": [{"from": "A", "to": "B", "start": "1:00", "end": "2:00", "days": {}}]}, "period"),
    ],
)
def test_a_bad_period_is_refused(railway, terms, words):
    reply = railway.manager.post("/v1/rounds", json={"name": "Year", "network_id": 1, **terms})
    assert words in answer(reply, 422)["detail"]
    assert answer(railway.manager.get("/v1/rounds"))["items"] == []


def test_rivals_see_no_split_that_changed_no_path(railway):
    """A closure is within the reach of the train that may move, which would tell that it may."""
    works = {"from": "A", "to": "B", "start": "08:15", "end": "09:00", "days": {"weekdays": ["sun"]}}
    rival, seen = railway.operator("Hill Rail"), []
    for minutes in (0, 10):
        terms = {"network_id": railway.network(), "closures": [works]}
        round_id = round_on(railway, WEEK, train(max_shift_minutes=minutes, shift_penalty_per_minute=1), **terms)
        railway.publish(round_id)
        assert len(granted(railway, round_id)) == 1 + bool(minutes)
        later = round_on(railway, WEEK, **terms)
        pages = [f"/v1/rounds/{round_id}/timetable", f"/dashboard/rounds/{later}/requests"]
        timetable_page, diagram = (answer(rival.get(page)) for page in pages)
        seen.append((timetable_page["items"], str(diagram).replace(f"round {round_id}", "")))
    assert seen[0] == seen[1]
    assert [(row["id"], row["day_count"]) for row in seen[0][0]] == [("T1", 7)]
    assert "T1" in seen[0][1]


def test_a_closure_dated_the_day_after_a_period_binds_its_night_train_and_that_day_s_round(railway):
    closure = {"from": "A", "to": "B", "start": "00:00", "end": "04:00", "days": {"from": on(7), "until": on(7)}}
    week = round_on(railway, WEEK, train(departure="23:55"))
    before = railway.clear(week)
    answer(railway.manager.post(f"/v1/rounds/{week}/closures", json={"closures": [closure]}), 201)
    assert answer(railway.manager.post(f"/v1/clearings/{before}/publish"), 409)["code"] == "stale_result"
    railway.publish(week)
    assert [len(timetable(railway.manager, week, on(day))) for day in (0, 6)] == [1, 0]
    railway.publish(after := round_on(railway, on(7), train("Early", "02:00"), train("Late", "05:00")))
    assert granted(railway, after) == {"Late"}
