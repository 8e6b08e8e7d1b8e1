"""A round's buffer, and the station tracks that sold paths keep."""

import pytest

from tests.support.api import answer
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, round_on
from tests.support.small_railway import calls, document

NETWORK = document(station={"tracks": 1, "standing_minutes": 5})["network"]


def train(name, departure, route="AB", **fields):
    return {"id": name, "fee": 100, "calls": calls(departure, route), **fields}


@pytest.fixture
def sold(sqlite_api):
    sqlite_api.network(NETWORK)
    back = train("Back", "24:30", "BA", after={"train": "Out", "stays": True})
    round_id = round_on(sqlite_api, MONDAY, train("Out", "23:00"), back, train("Lone", "12:00"))
    sqlite_api.publish(round_id)
    return round_id


@pytest.mark.parametrize("version", [1, 2])
def test_a_sold_path_keeps_its_standing_and_its_stay_over_midnight(sqlite_api, sold, version):
    if version == 2:
        answer(sqlite_api.manager.post("/v1/networks/1/versions", json={**NETWORK, "braking_minutes": 1}))
    times = {"Standing": "12:04", "Clear": "12:06", "Staying": "23:40", "Next day": "24:10", "After": "24:21"}
    trains = [train(name, time, "CB", days={"weekdays": ["mon"]}) for name, time in times.items()]
    later = round_on(sqlite_api, WEEK, *trains, network_id=version)
    sqlite_api.publish(later)
    assert granted(sqlite_api, later) == {"Clear", "After"}


def test_a_train_whose_feeder_is_given_back_keeps_only_its_standing(sqlite_api, sold):
    answer(sqlite_api.operator().post(f"/v1/rounds/{sold}/returns", json={"train": "Out", "reason": "No crew"}))
    later = round_on(sqlite_api, MONDAY, train("Freed", "23:40", "CB"), train("Standing", "24:12", "CB"))
    sqlite_api.publish(later)
    assert granted(sqlite_api, later) == {"Freed"}


@pytest.mark.parametrize("day", [MONDAY, TUESDAY])
def test_a_rival_is_offered_no_path_onto_a_track_that_is_kept(sqlite_api, sold, day):
    round_id, asked = (sold, "24:05") if day == MONDAY else (round_on(sqlite_api, TUESDAY), "00:05")
    search = {"calls": calls(asked, "CB"), "max_shift_minutes": 30}
    paths = answer(sqlite_api.operator("Rival Rail").post(f"/v1/rounds/{round_id}/free-paths", json=search))["items"]
    assert paths[0]["shift_minutes"] == 16


def test_the_buffer_is_a_term_of_the_round_and_absorbs_delay(sqlite_api):
    api = sqlite_api
    api.network(document()["network"])
    round_id = round_on(api, MONDAY, train("T", "08:00"), train("U", "08:05", max_late_minutes=2), buffer_minutes=2)
    answer(api.manager.patch(f"/v1/rounds/{round_id}", json={"buffer_minutes": 0}), 409)
    api.publish(round_id)
    found = answer(api.manager.get("/v1/clearings/1/delays", params={"train": "T", "minutes": 5}))
    assert (found["trains_hit"], found["knock_on_minutes"]) == (1, 3)
    stays = answer(api.operator("Rival Rail").get(f"/v1/rounds/{round_id}/station-use", params={"station": "B"}))[
        "stays"
    ]
    assert [stay["arrival"] for stay in stays] == ["08:10", "08:17"]


def test_a_version_that_lowers_a_speed_names_its_misfits(sqlite_api, sold):
    slow = document(station={"tracks": 1}, section={"speed_kmh": 50})["network"]
    misfits = answer(sqlite_api.manager.post("/v1/networks/1/versions", json=slow))["misfits"]
    assert {one["train"] for one in misfits if "at least 12 min" in one["reason"]} == {"Out", "Back", "Lone"}
