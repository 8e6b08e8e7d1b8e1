"""A round that took its bids can always be cleared: its room is counted once closures have split the trains."""

from datetime import date, timedelta

import pytest
from sqlalchemy import text

from app.bids import room
from app.timetabling import limits
from tests.support.api import NETWORK, answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, round_on


def on(day):
    return str(date.fromisoformat(MONDAY) + timedelta(day))


def works(day, minute=None, **fields):
    """Each day's hours differ, so that each makes a variant."""
    hours = {"start": "07:00", "end": f"{9 + (minute or day) // 60:02}:{(minute or day) % 60:02}"}
    return {"from": "A", "to": "B", **hours, "days": {"weekdays": [], "also": [on(day)]}, **fields}


def trains(count):
    return [train(f"T{number}") for number in range(count)]


def close(api, round_id, *closures):
    return api.manager.post(f"/v1/rounds/{round_id}/closures", json={"closures": closures})


def closures(api, round_id):
    return answer(api.manager.get(f"/v1/rounds/{round_id}/closures"))["items"]


def assert_full(response, round_id):
    refusal = answer(response, 409)
    assert refusal["code"] == "round_full"
    assert f"Round {round_id} " in refusal["detail"]
    assert "split its bids into variants that pass the limit of 16 trains" in refusal["detail"]


@pytest.fixture
def small(monkeypatch):
    monkeypatch.setattr(room, "ROUND_ROOM", room.ROUND_ROOM._replace(train_count=16))


def test_a_bid_is_counted_by_its_variants(railway):
    year = round_on(railway, {"start": MONDAY, "end": on(364)}, closures=[works(day) for day in range(99)])
    url = f"/v1/rounds/{year}/bids"
    railway.bid(year, "First", trains(170))
    refusal = answer(railway.operator("Second").post(url, json={"trains": trains(170)}), 409)
    assert "17,000 trains once the closures have split" in refusal["detail"]
    assert answer(railway.operator("Second").get(f"{url}/revisions"))["items"] == []
    railway.bid(year, "Second", trains(165))
    railway.bid(year, "First", trains(170))
    refusal = answer(railway.operator("Third").post(url, json={"trains": trains(251)}), 422)
    check = answer(railway.operator("Third").post(f"{url}/check", json={"trains": trains(251)}))
    assert (check["valid"], check["faults"]) == (False, refusal["errors"])


def test_no_closure_of_any_round_overfills_a_round(api, small):
    api.network()
    week = round_on(api, WEEK, *trains(8))
    answer(close(api, week, works(0)), 201)
    assert_full(close(api, week, works(1)), week)
    answer(api.manager.post(f"/v1/rounds/{week}/close"))
    assert_full(close(api, week, works(1)), week)
    assert_full(close(api, round_on(api, TUESDAY), works(1, days=None)), week)
    later = round_on(api, on(100), closures=[works(1, days=None)])
    assert_full(api.manager.patch(f"/v1/rounds/{later}", json={"service_date": TUESDAY}), week)
    assert answer(api.manager.get(f"/v1/rounds/{later}"))["service_date"] == on(100)
    assert len(closures(api, week)) == 1
    assert answer(api.manager.get(f"/v1/clearings/{api.clear(week)}"))["status"] == "succeeded"


def test_a_change_or_a_removal_that_splits_more_is_refused_too(railway, small):
    rest = works(0, days={"from": on(2)})
    week = round_on(railway, WEEK, *trains(8))
    answer(close(railway, week, works(0), works(1), rest), 201)
    first = f"/v1/rounds/{week}/closures/{closures(railway, week)[0]['id']}"
    assert_full(railway.manager.patch(first, json={"end": "10:00"}), week)
    assert_full(railway.manager.delete(first), week)


def test_a_move_to_a_version_on_which_more_closures_bind_is_refused(railway, small):
    def version(network):
        return answer(railway.manager.post("/v1/networks/1/versions", json=network), 201)["id"]

    opposite = [works(day, one_way=True, **{"from": "B", "to": "A"}) for day in range(2)]
    week = round_on(railway, WEEK, *trains(8), closures=opposite)
    single = version({**NETWORK, "sections": [{**section, "tracks": 1} for section in NETWORK["sections"]]})
    assert_full(railway.manager.patch(f"/v1/rounds/{week}", json={"network_id": single}), week)
    assert answer(railway.manager.get(f"/v1/rounds/{week}"))["network_id"] == 1


def test_a_round_that_an_earlier_release_overfilled_can_lose_its_closures(railway, monkeypatch):
    week = round_on(railway, WEEK, *trains(8), closures=[works(day) for day in range(4)])
    with railway.context.database.write() as session:
        session.execute(text("DELETE FROM bid_splits"))
    monkeypatch.setattr(room, "ROUND_ROOM", room.ROUND_ROOM._replace(train_count=16))
    for closure in closures(railway, week):
        assert railway.manager.delete(f"/v1/rounds/{week}/closures/{closure['id']}").status_code == 204


def test_other_rounds_closures_count_towards_the_limit(railway, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CLOSURES", 3)
    monday = round_on(railway, MONDAY, train(), closures=[works(day, days=None) for day in range(2)])
    week = round_on(railway, WEEK, closures=[works(6)])
    answer(close(railway, week, works(0, 30)), 409)  # the week would have four
    far = round_on(railway, on(3), closures=[works(day, days=None) for day in range(2)])
    night = railway.operator().post(f"/v1/rounds/{monday}/bids", json={"trains": [train(departure="80:00")]})
    assert (far, answer(night, 409)["code"]) == (3, "round_full")
