"""A late round reads only the sold paths that can matter, and answers as if it had read them all."""

import random

import pytest

from app.timetabling import parse_problem, parse_result, verify
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.fields import format_clock, parse_clock
from app.track.vicinity import Vicinity
from tests.support.api import answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, round_on


def random_problem(chance):
    """A busy line with every kind of rule, around midnight."""

    def calls():
        first, last = sorted(chance.sample(range(5), 2))
        time, found = chance.choice([0, 22 * 60, 23 * 60]) * 60 + chance.randrange(7200), []
        for station in "ABCDE"[first : last + 1][:: chance.choice([1, -1])]:
            leaves = time + chance.choice([0, 30, 900])
            found.append({"station": station, "arrival": format_clock(time), "departure": format_clock(leaves)})
            time = leaves + chance.randrange(60, 1200)
        del found[0]["arrival"], found[-1]["departure"]
        return found

    def sold(name, its_calls):
        fed = format_clock(parse_clock(its_calls[0]["departure"]) - 3000) if chance.random() < 0.3 else None
        return {"id": name, "operator": "S", "stays_from": fed, "calls": its_calls}

    rules = [{}, {"tracks": 1}, {"overtaking": False}, {"departure_headway_minutes": 9, "arrival_headway_minutes": 7}]
    rules += [{"tracks": 1, "standing_minutes": 25}]
    headways = {"departure_headway_minutes": 4, "arrival_headway_minutes": 6}
    network = {
        "stations": [{"id": station, **chance.choice(rules)} for station in "ABCDE"],
        "sections": [
            {"from": a, "to": b, "tracks": chance.choice([1, 2]), **headways} for a, b in ("AB", "BC", "CD", "DE")
        ],
    }
    flexibility = {"max_shift_minutes": chance.choice([0, 10, 40]), "max_extra_minutes": chance.choice([0, 15])}
    return parse_problem(
        {
            "network": network,
            "period": chance.choice([None, WEEK]),
            "buffer_minutes": chance.choice([0, 0, 5]),
            "trains": [{"id": "new", "operator": "O", "fee": 9, "calls": calls(), **flexibility}],
            "fixed_paths": [sold(f"P{number}", calls()) for number in range(8)],
        }
    )


def test_the_paths_in_a_trains_vicinity_leave_it_the_same_room_as_all_do():
    kept = obstructed = 0
    for seed in range(300):
        whole = random_problem(random.Random(seed))
        near, (new,) = Vicinity(whole, whole.trains), whole.trains
        parts = (near.part_of(BarePath.of(path, path.calls, whole.day_mask(path))) for path in whole.fixed_paths)
        trimmed = whole.model_copy(update={"fixed_paths": [part.fixed(whole.period) for part in parts if part]})
        few, every = SpareCapacity(trimmed, [None]), SpareCapacity(whole, [None])
        assert few.free_paths(new, 20) == every.free_paths(new, 20), seed
        assert few.in_the_way(new) == every.in_the_way(new), seed
        kept, obstructed = kept + len(trimmed.fixed_paths), obstructed + bool(every.in_the_way(new))
    assert obstructed > 100 and kept < 300 * 8 / 2


@pytest.fixture
def week(railway):
    """Bid in over two days' sales, of which only one path is near its train."""
    for day, hour in ((MONDAY, "08:00"), (TUESDAY, "15:00")):
        railway.publish(round_on(railway, day, train("early", hour), train("night", "23:55")))
    return round_on(railway, WEEK, train("late", "08:01", max_late_minutes=5), train("lost", "08:00"))


def test_paths_that_nobody_can_meet_are_never_made_into_documents(railway, week, monkeypatch):
    clearing, made, fixed = railway.clear(week), set(), BarePath.fixed
    monkeypatch.setattr(BarePath, "fixed", lambda path, period: made.add(path.id) or fixed(path, period))
    monkeypatch.setattr("app.documents.service.load_problem", None)
    operator, url = railway.operator(), f"/v1/rounds/{week}"
    free = answer(operator.post(f"{url}/free-paths", json={"calls": train()["calls"], "limit": 2}))["items"]
    assert {path["shift_minutes"] for path in free} == {-3, 3}
    answer(railway.manager.post(f"/v1/clearings/{clearing}/publish"))
    assert granted(railway, week) == {"late"}
    hours = answer(operator.get(f"{url}/capacity"))["sections"][0]["hours"]
    assert {hour["hour"]: (hour["trains"], hour["blocked"]) for hour in hours} == {8: (2, 1), 15: (1, 0), 23: (1, 0)}
    assert made == {f"early ({MONDAY})"}


def test_the_clearing_and_the_diagram_keep_every_sold_path(railway, week):
    clearing = railway.publish(week)
    problem, result = (
        answer(railway.manager.get(f"/v1/clearings/{clearing}/{part}")) for part in ("problem", "result")
    )
    assert len(problem["fixed_paths"]) == 3 and verify(parse_problem(problem), parse_result(result)) == []
    drawn = answer(railway.operator().get(f"/dashboard/rounds/{week}/timetable"))["trains"]
    assert [path["id"] for path in drawn if path["status"] == "sold"] == [path["id"] for path in problem["fixed_paths"]]
    then, now = (
        answer(railway.manager.get(f"/v1/{of}/capacity")) for of in (f"clearings/{clearing}", f"rounds/{week}")
    )
    assert then == now
