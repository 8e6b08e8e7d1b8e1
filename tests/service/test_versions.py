"""The versions of a network share its track."""

import pytest

from app.callers import SYSTEM
from app.clearings.service import request_clearing
from app.networks.version_mapping import VersionMapping
from app.schedules.automation import publish_due_clearings
from app.timetabling import parse_network
from app.timetabling.model.bare_paths import BarePath
from tests.support.api import NETWORK, answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, notices, round_on

KM = {"A": 0, "X": 4, "B": 10, "b": 10, "C": 25, "c": 25, "F": 500}


def network(*sections, minutes=3, **more):
    headways = {"departure_headway_minutes": minutes, "arrival_headway_minutes": minutes}
    return {
        "stations": [{"id": station, "km": KM[station]} for station in sorted(set("".join(sections)))],
        "sections": [{"from": here, "to": there, **headways, **more} for here, there in sections],
    }


def add_version(api, document, of=1):
    return answer(api.manager.post(f"/v1/networks/{of}/versions", json=document), 201)


def move(api, round_id, network_id, status=200):
    return answer(api.manager.patch(f"/v1/rounds/{round_id}", json={"network_id": network_id}), status)


def over_x(name, departure="08:00", **fields):
    first, last = train(departure=departure)["calls"]
    passing = departure[:-1] + "4"
    return train(name, calls=[first, {"station": "X", "arrival": passing, "departure": passing}, last], **fields)


@pytest.mark.parametrize(
    ("old", "new", "parts"),
    [
        ("AB BC", "AB BC", ["A 0, B 10 12, C 27"]),
        ("AB BC", "AX XB BC", ["A 0, X 4 4, B 10 12, C 27"]),
        ("AB BC", "AC", ["A 0, C 27"]),
        ("AB BC", "Ab bC", ["A 0, b 10 12, C 27"]),
        ("AB BC", "AB Bc", ["A 0, B 10 12, c 27"]),
        ("AB BC", "AB", ["A 0, B 10"]),
        ("AB BC AX XB", "AX XB BC", ["A 0, X 4 4, B 10 12, C 27"]),
        ("AB BC AF FB", "AF FB BC", ["B 12, C 27"]),
        ("AB BC CA", "XF", []),
    ],
)
def test_a_path_is_laid_on_the_same_track_of_another_version(old, new, parts):
    path = BarePath("Valley Rail", "T1", None, ("A", "B", "C"), (0, 600, 720, 1620), (2, 2), 1)
    laid = VersionMapping(*(parse_network(network(*text.split())) for text in (old, new))).paths(path)

    def written(part):
        minutes = ["", *(time // 60 for time in part.times), ""]
        calls = zip(part.route, minutes[::2], minutes[1::2], strict=True)
        return ", ".join(" ".join(f"{at} {arrives} {leaves}".split()) for at, arrives, leaves in calls)

    assert list(map(written, laid)) == parts
    assert all(set(part.tracks) == {1} for part in laid)


@pytest.mark.parametrize("newer_first", [False, True])
def test_no_slot_is_sold_again_on_another_version(api, newer_first):
    api.network()
    version = add_version(api, network("AX", "XB", "BC"))
    assert (version["railway_id"], version["version"], version["name"]) == (1, 2, "Test line")
    old = round_on(api, WEEK, train("same"), train("old", "09:00"))
    new = round_on(api, TUESDAY, over_x("same"), over_x("new", "10:00"), network_id=version["id"])
    first, second = (new, old) if newer_first else (old, new)
    stale = api.clear(second)
    api.publish(first)
    assert answer(api.manager.post(f"/v1/clearings/{stale}/publish"), 409)["code"] == "stale_result"
    api.publish(second)
    assert granted(api, second) == {"old" if newer_first else "new"}


def to_x(name, departure, arrival):
    return train(name, calls=[{"station": "A", "departure": departure}, {"station": "X", "arrival": arrival}])


@pytest.mark.parametrize("x_is_added", [True, False])
@pytest.mark.parametrize("dates", [TUESDAY, WEEK])
def test_no_path_overtakes_one_that_was_sold_to_a_station_of_another_version(sqlite_api, x_is_added, dates):
    api, with_x, without = sqlite_api, network("AX", "XB"), network("AB")
    api.network(without if x_is_added else with_x)
    add_version(api, with_x if x_is_added else without)
    has_x, lacks_x = (2, 1) if x_is_added else (1, 2)
    api.publish(round_on(api, TUESDAY, to_x("slow", "08:00", "08:10"), network_id=has_x))
    late = round_on(api, dates, train("fast", "08:03"), train("later", "08:09"), network_id=lacks_x)
    refusal = answer(api.manager.post(f"/v1/clearings/{api.clear(late)}/publish"), 409)
    assert "Clear again with directions" in refusal["detail"]
    (fault,) = refusal["errors"]
    assert fault["train"] == "fast" and "slow" in fault["message"] and f"version {has_x}" in fault["message"]
    api.publish(late, directions=[{"operator": "Valley Rail", "train": "fast", "action": "reject", "reason": "Sold"}])
    assert granted(api, late) == {"later"}
    assert not [m for m in answer(api.manager.get("/v1/networks/2/misfits"))["items"] if "with" in m["reason"]]


@pytest.mark.parametrize(("minutes", "status"), [((3, 5), 409), ((5, 3), 200)])
def test_the_newer_versions_headway_decides_between_paths_of_two_versions(sqlite_api, minutes, status):
    api = sqlite_api
    api.network(network("AX", "XB", minutes=minutes[0]))
    add_version(api, network("AB", minutes=minutes[1]))
    first, second = (2, 1) if status == 409 else (1, 2)
    made = {1: over_x, 2: train}
    api.publish(round_on(api, MONDAY, made[first]("ahead", "08:00"), network_id=first))
    behind = {1: to_x("behind", "08:03", "08:13"), 2: train("behind", "08:03")}[second]
    late = round_on(api, MONDAY, behind, network_id=second)
    assert answer(api.manager.post(f"/v1/clearings/{api.clear(late)}/publish"), status)
    assert status == 409 or granted(api, late) == {"behind"}


def test_an_automatic_clearing_that_clashes_on_another_version_is_held_and_not_repeated(railway):
    newer = add_version(railway, network("AX", "XB", "BC"))["id"]
    railway.publish(round_on(railway, MONDAY, to_x("slow", "08:00", "08:10"), network_id=newer))
    late = round_on(railway, MONDAY, train("fast", "08:03"), auto_publish=True)
    answer(railway.manager.post(f"/v1/rounds/{late}/close"))
    with railway.context.database.write() as session:
        request_clearing(session, SYSTEM, late, {"time_limit_seconds": 2}, automatic=True)
    railway.run_jobs()
    publish_due_clearings(railway.context)
    (clearing,) = answer(railway.manager.get(f"/v1/rounds/{late}/clearings"))["items"]
    assert not clearing["published"] and "another version" in clearing["held_reason"]


def test_a_closure_binds_and_hits_on_every_version(railway):
    new = round_on(railway, MONDAY, over_x("hit"), network_id=add_version(railway, network("AX", "XB"))["id"])
    railway.publish(new)
    closures = [{"from": "A", "to": "C", "start": "07:00", "end": "09:00"}]
    laid = answer(railway.manager.post(f"/v1/rounds/{round_on(railway, WEEK)}/closures", json={"closures": closures}))
    assert [hit["train"] for hit in laid["hits"]] == ["hit"]
    (closure,) = answer(railway.operator().get(f"/v1/rounds/{new}/closures"))["items"]
    assert (closure["from"], closure["via"], closure["to"]) == ("A", ["X"], "B")


def test_a_new_version_lists_the_sold_paths_that_no_longer_fit(railway):
    beyond = train("beyond", calls=[{"station": "B", "departure": "12:00"}, {"station": "C", "arrival": "12:15"}])
    week = round_on(railway, WEEK, train(), train("close behind", "08:03"), train("alone", "10:00"), beyond)
    railway.publish(week)
    waiting = round_on(railway, TUESDAY)
    assert add_version(railway, NETWORK)["misfits"] == []
    version = add_version(railway, network("AB", minutes=5))
    assert [(misfit["round_id"], misfit["train"]) for misfit in version["misfits"]] == [
        (week, "beyond"),
        (week, "close behind"),
    ]
    assert version["misfits"][0]["reason"] == "B–C: the version has no such section"
    assert version["misfits"][1]["reason"].startswith("A–B: breaks the departure headway of 5 min with train T1")
    assert version["warnings"] == [f"Round {waiting} stays on an older version until it is moved."]
    answer(railway.manager.post(f"/v1/rounds/{week}/returns", json={"train": "T1", "reason": "Too close"}))
    assert answer(railway.regulator.get(f"/v1/networks/{version['id']}/misfits"))["items"] == version["misfits"][:1]
    later = round_on(railway, MONDAY, train("new", "08:08"), train("too close", "10:04"), network_id=version["id"])
    railway.publish(later)
    assert granted(railway, later) == {"new"}


def test_a_round_moves_with_its_closures_and_its_bids_are_checked_again(api):
    api.network()
    round_id = round_on(api, MONDAY, train(), closures=[{"from": "A", "to": "C", "start": "1:00", "end": "2:00"}])
    beyond = train(calls=[{"station": "B", "departure": "12:00"}, {"station": "C", "arrival": "12:15"}])
    api.bid(round_id, "Hill Rail", [beyond])
    newer = add_version(api, network("AX", "XB", "BC"))["id"]
    assert "newer version, 2" in answer(api.manager.get(f"/v1/rounds/{round_id}"))["warnings"][0]
    assert "not a newer version" in str(move(api, round_id, api.network(), 422))
    assert "closure 1" in str(move(api, round_id, add_version(api, network("XF"))["id"], 422))
    moved = move(api, round_id, newer)
    assert (moved["network_id"], moved["network_version"], moved["withdrawn_bids"]) == (newer, 2, ["Valley Rail"])
    assert moved["closures"][0]["via"] == ["X", "B"]
    (lost,), (kept,) = notices(api), notices(api, "Hill Rail")
    assert (lost["trains"], kept["trains"]) == (["T1"], [])
    assert "withdrawn" in lost["message"]
    assert 'no section joins "A" and "B"' in lost["message"].replace("'", '"')
    assert "Your bid stands." in kept["message"]
    assert "not a newer version" in str(move(api, round_id, 1, 422))
    api.publish(round_id)
    assert granted(api, round_id) == {"T1"}
    assert move(api, round_id, add_version(api, NETWORK)["id"], 409)["code"] == "round_published"


def test_a_new_network_that_shares_sections_warns(railway):
    def warnings(document):
        return answer(railway.manager.post("/v1/networks", json=document), 201)["warnings"]

    assert warnings(network("AX")) == []
    (warning,) = warnings(network("BA", "BF"))
    assert "such as A–B, are also in network 1 (Test line)" in warning


def test_a_network_is_renamed_and_retired(railway):
    manager, under_way = railway.manager, round_on(railway, MONDAY, train())
    terms = {"name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60}
    answer(manager.post("/v1/schedules", json=terms), 201)
    assert answer(manager.patch("/v1/networks/1", json={"retired": True}), 409)["code"] == "network_in_use"
    answer(manager.patch("/v1/schedules/1", json={"enabled": False}))
    assert answer(manager.patch("/v1/networks/1", json={"retired": True, "name": "Old line"}))["retired_at"]
    assert answer(manager.get("/v1/networks/1"))["name"] == "Old line"
    assert "retired" in str(answer(manager.post("/v1/rounds", json={"name": "Late", "network_id": 1}), 422))
    assert "retired" in str(answer(manager.patch("/v1/schedules/1", json={"enabled": True}), 422))
    railway.publish(under_way)
    assert answer(manager.patch("/v1/networks/1", json={"retired": False}))["retired_at"] is None
    actions = [entry["action"] for entry in answer(manager.get("/v1/audit"))["items"]]
    assert {"network.renamed", "network.retired", "network.restored"} <= set(actions)


def test_a_network_as_it_was_read_can_be_sent_as_the_next_version(railway):
    read = answer(railway.manager.get("/v1/networks/1"))
    read["sections"][0]["tracks"] = 1
    assert answer(railway.manager.post("/v1/networks/1/versions", json=read), 201)["version"] == 2
    assert answer(railway.manager.get("/v1/networks/2"))["sections"] == read["sections"]
    assert answer(railway.manager.post("/v1/networks", json=read), 201)["railway_id"] == 3


def test_a_round_that_has_closed_on_an_older_version_is_warned_of(railway):
    round_id = round_on(railway, MONDAY, train())
    answer(railway.manager.post(f"/v1/rounds/{round_id}/close"))
    (warning,) = answer(railway.manager.post("/v1/networks/1/versions", json=NETWORK))["warnings"]
    assert "has closed on an older version" in warning
    assert "newer version" in answer(railway.manager.get(f"/v1/rounds/{round_id}"))["warnings"][0]
