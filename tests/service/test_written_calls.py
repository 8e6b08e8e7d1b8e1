"""Trains that list only their stops, and faults that speak of what was written."""

import pytest

from tests.support.api import answer, train
from tests.support.railway import MONDAY, round_on

STOPS = [{"station": "A", "departure": "08:00"}, {"station": "C", "arrival": "08:25"}]


def test_a_json_bid_and_a_free_path_search_fill_in_the_stations_passed(railway):
    round_id = round_on(railway, MONDAY, train(calls=STOPS))
    (bid,) = answer(railway.operator().get(f"/v1/rounds/{round_id}/bids"))["items"]
    assert bid["trains"][0]["calls"][1] == {"station": "B", "arrival": "08:10", "departure": "08:10", "stop": False}
    found = answer(railway.operator().post(f"/v1/rounds/{round_id}/free-paths", json={"calls": STOPS}))["items"]
    assert [call["station"] for call in found[0]["calls"]] == ["A", "B", "C"]


@pytest.mark.parametrize("arrival", ["07:00", "soon", 5, None])
def test_a_fault_names_the_call_as_it_was_written(railway, arrival):
    url, calls = f"/v1/rounds/{round_on(railway, MONDAY)}", [STOPS[0], {"station": "C", "arrival": arrival}]
    table = f"train,station,arrival,departure,fee\nT1,A,,08:00,100\nT1,C,{arrival or ''},,\n"
    replies = [
        railway.operator().post(f"{url}/bids", json={"trains": [train(calls=calls)]}),
        railway.operator().post(f"{url}/free-paths", json={"calls": calls}),
    ]
    if arrival in ("07:00", None):
        replies.append(railway.operator().post(f"{url}/bids/upload", files={"file": ("bid.csv", table)}))
    for reply in replies:
        assert [(fault["call"], fault["field"]) for fault in answer(reply, 422)["errors"]] == [(2, "arrival")]


def test_a_suggestion_is_a_field_of_the_same_object(railway):
    url = f"/v1/rounds/{round_on(railway, MONDAY)}"

    def hints(client, path, body):
        faults = answer(client.post(url + path, json=body), 422)["errors"]
        return {fault["field"]: fault["message"].partition("did you mean ")[2] for fault in faults}

    odd = train(stations=1, fees=1, calls=[{**STOPS[0], "fees": 1, "stations": 1}, STOPS[1]])
    assert hints(railway.operator(), "/bids", {"trains": [{**odd, "calls": STOPS}], "train": 1, "fees": 1}) == {
        "train": "'trains'?",
        "stations": "",
        "fees": "'fee'?",
    }
    in_a_call = {"fees": "", "stations": "'station'?"}
    assert hints(railway.operator(), "/bids", {"trains": [train(calls=odd["calls"])]}) == in_a_call
    assert hints(railway.operator(), "/free-paths", {"calls": odd["calls"]}) == in_a_call
