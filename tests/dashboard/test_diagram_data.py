import pytest

from tests.support.api import NETWORK, answer, train

HOUR = 3600


def by_id(response):
    return {drawn["id"]: drawn for drawn in answer(response)["trains"]}


@pytest.fixture
def contested(sqlite_api):
    """Three trains ask for 08:00. HIGH gets it, YIELDS moves and LOW is rejected; Hill's SPARE moves too."""
    round_id = sqlite_api.open_round(service_date="2030-03-04")
    flexible = {"max_shift_minutes": 5, "shift_penalty_per_minute": 10}
    sqlite_api.bid(
        round_id,
        "Hill",
        [train("HIGH", fee=7777), train("LOSER", "09:00", 11), train("SPARE", "09:01", 555, **flexible)],
    )
    sqlite_api.bid(
        round_id, "Vale", [train("LOW", fee=20), train("YIELDS", "08:01", 300, **flexible), train("WINS", "09:00", 900)]
    )
    return round_id


def test_before_the_close_only_its_author_sees_a_bid(sqlite_api, contested):
    path = f"/dashboard/rounds/{contested}/requests"
    assert by_id(sqlite_api.manager.get(path)) == by_id(sqlite_api.regulator.get(path)) == {}
    own = answer(sqlite_api.operator("Hill").get(path))
    assert [drawn["id"] for drawn in own["trains"]] == ["HIGH", "LOSER", "SPARE"]
    assert [sorted(conflict["trains"]) for conflict in own["conflicts"]] == [[1, 2]]
    answer(sqlite_api.anonymous.get(path), 401)
    sqlite_api.bid(contested, "Hill", [train("REVISED")])
    assert set(by_id(sqlite_api.operator("Hill").get(path))) == {"REVISED"}


def test_the_bids_of_a_round_cancelled_while_open_stay_sealed(sqlite_api, contested):
    answer(sqlite_api.manager.post(f"/v1/rounds/{contested}/cancel"))
    assert by_id(sqlite_api.manager.get(f"/dashboard/rounds/{contested}/requests")) == {}


def test_a_clearing_stays_from_operators_until_it_is_published(sqlite_api, contested):
    clearing_id = sqlite_api.clear(contested)
    vale = sqlite_api.operator("Vale")
    answer(vale.get(f"/dashboard/clearings/{clearing_id}/timetable"), 403)
    answer(vale.get(f"/dashboard/rounds/{contested}/timetable"), 409)
    assert set(by_id(vale.get(f"/dashboard/rounds/{contested}/requests"))) == {"LOW", "YIELDS", "WINS"}
    assert len(by_id(sqlite_api.regulator.get(f"/dashboard/rounds/{contested}/requests"))) == 6
    trains = by_id(sqlite_api.manager.get(f"/dashboard/clearings/{clearing_id}/timetable"))
    assert [trains[name]["status"] for name in ("HIGH", "YIELDS", "LOW")] == ["granted", "moved", "rejected"]
    assert trains["YIELDS"]["requested"] == [8 * HOUR + 60, 8 * HOUR + 660]
    assert trains["YIELDS"]["granted"] == [8 * HOUR + 180, 8 * HOUR + 780]
    assert (trains["YIELDS"]["charge"]["total"], trains["YIELDS"]["charge"]["items"]["shift_discount"]) == (280, -20)


def test_after_publication_an_operator_sees_only_where_rivals_run(sqlite_api, contested):
    sqlite_api.publish(contested)
    path = f"/dashboard/rounds/{contested}/timetable"
    for earlier_viewer in (sqlite_api.manager, sqlite_api.operator("Hill")):  # whose diagrams are now kept
        assert by_id(earlier_viewer.get(path))["HIGH"]["bid"]["fee"] == 7777
    response = sqlite_api.operator("Vale").get(path)
    trains = by_id(response)
    assert set(trains) == {"LOW", "YIELDS", "WINS", "HIGH", "SPARE"}
    assert trains["SPARE"] == {
        "operator": "Hill",
        "id": "SPARE",
        "service": None,
        "status": "granted",
        "route": [0, 1],
        "granted": [9 * HOUR + 180, 9 * HOUR + 780],
    }
    assert "7777" not in response.text and trains["WINS"]["charge"]["total"] == 900
    assert [sorted(conflict["trains"]) for conflict in response.json()["conflicts"]] == [[0, 1]]


def test_a_revoked_path_is_not_drawn_and_only_its_own_statement_gets_its_times(sqlite_api, contested):
    sqlite_api.publish(contested)
    revocation = {"operator": "Vale", "train": "YIELDS", "reason": "Works"}
    assert sqlite_api.manager.post(f"/v1/rounds/{contested}/returns", json=revocation).is_success
    path = f"/dashboard/rounds/{contested}/timetable"
    for reader in (sqlite_api.manager, sqlite_api.operator("Vale")):
        response = reader.get(path)
        assert "YIELDS" not in by_id(response)
        assert response.json()["given_up"] == [
            {"operator": "Vale", "id": "YIELDS", "route": [0, 1], "granted": [8 * HOUR + 180, 8 * HOUR + 780]}
        ]
    assert "YIELDS" not in sqlite_api.operator("Hill").get(path).text


def test_a_preview_shows_the_paths_already_sold_and_stores_nothing(sqlite_api, contested):
    sqlite_api.publish(contested)
    follow_up = sqlite_api.open_round(network_id=1, service_date="2030-03-04")
    late = sqlite_api.operator("Late")
    response = late.post(f"/dashboard/rounds/{follow_up}/preview", json={"trains": [train("NEW")]})
    assert sorted(drawn["status"] for drawn in by_id(response).values()) == ["requested", *["sold"] * 4]
    assert response.json()["conflicts"][0]["trains"] == [0] and "7777" not in response.text
    assert answer(late.get(f"/v1/rounds/{follow_up}/bids"))["items"] == []


def test_a_one_way_closure_of_single_track_closes_both_ways(sqlite_api):
    network = {**NETWORK, "sections": [NETWORK["sections"][0], {**NETWORK["sections"][1], "tracks": 1}]}
    closures = [{"from": a, "to": b, "start": "23:00", "end": "01:00", "one_way": True} for a, b in ("BA", "BC")]
    drawn = answer(
        sqlite_api.manager.get(f"/dashboard/rounds/{sqlite_api.open_round(network, closures=closures)}/requests")
    )
    assert drawn["closures"] == [
        {"from": 1, "to": 0, "start": 23 * HOUR, "end": 25 * HOUR, "one_way": True},
        {"from": 1, "to": 2, "start": 23 * HOUR, "end": 25 * HOUR, "one_way": False},
    ]
    assert [section["km"] for section in drawn["sections"]] == [10, 15]
