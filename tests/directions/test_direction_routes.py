"""A planner directs a round through the API, and a regulator checks what came of it."""

import pytest

from app.timetabling import check_result, parse_problem, parse_result
from tests.support.api import answer, train

FLEXIBLE = {"max_shift_minutes": 10, "shift_penalty_per_minute": 5}


def direction(operator, name, action, **path):
    return {"operator": operator, "train": name, "action": action, "reason": f"Why {name}", **path}


def cleared(api, **terms):
    """N1 beats S1 for one slot. S2 is flexible, a little behind them, and N2 is far off."""
    round_id = api.open_round(**terms)
    api.bid(round_id, "North", [train("N1", "08:00", 500), train("N2", "12:00", 300)])
    api.bid(round_id, "South", [train("S1", "08:00", 200), train("S2", "08:06", 400, **FLEXIBLE)])
    return round_id, api.clear(round_id)


def read(api, clearing_id, part=""):
    return answer(api.regulator.get(f"/v1/clearings/{clearing_id}{part}"))


def test_directions_from_the_request_to_the_operators_notice(api):
    round_id, first = cleared(api)
    directions = [direction("South", "S1", "run"), direction("South", "S2", "fix", shift_minutes=4)]
    second = api.clear(round_id, start_from=first, directions=directions)
    assert (read(api, second)["start_from"], len(read(api, second)["directions"])) == (first, 2)
    assert read(api, second, "/problem")["directions"] == directions and "directions" not in read(
        api, first, "/problem"
    )

    cost = read(api, second, "/comparison")
    assert (cost["with"], cost["exact"]) == (first, True)
    assert cost["objective"] == cost["revenue"] == {"before": 1200, "after": 880, "change": -320}
    changes = [(one["id"], one["change"], one["directed"], one["value_change"]) for one in cost["trains"]]
    assert changes == [("S1", "added", "run", 200), ("S2", "moved", "fix", -20), ("N1", "dropped", None, -500)]

    assert answer(api.operator("South").get("/v1/notices"))["items"] == []  # a draft binds nobody
    answer(api.manager.post(f"/v1/clearings/{second}/publish"))
    notices = [notice["message"] for notice in answer(api.operator("South").get("/v1/notices"))["items"]]
    assert sorted(notices) == [
        "The manager directed that train S1 run. The reason given: Why S1",
        "The manager fixed the path of train S2. The reason given: Why S2",
    ]
    for client, count in ((api.operator("South"), 2), (api.operator("North"), 0), (api.regulator, 2)):
        assert len(answer(client.get(f"/v1/rounds/{round_id}/directions"))["items"]) == count
    for path in (
        "/v1/notices",
        *(f"/v1/rounds/{round_id}/{part}" for part in ("timetable", "charges", "explanations")),
    ):
        assert "Why S" not in str(answer(api.operator("North").get(path)))
    log = answer(api.regulator.get("/v1/audit", params={"limit": 200}))["items"]
    logged = [entry["details"] for entry in log if entry["action"] == "clearing.directed"]
    assert logged[::-1] == [{"clearing_id": second, **one} for one in directions]


def test_directions_are_kept_from_the_start_unless_others_are_given(sqlite_api):
    api, (round_id, first) = sqlite_api, cleared(sqlite_api)
    second = api.clear(round_id, start_from=first, directions=[direction("North", "N1", "reject")], seed=5)
    kept, lifted = (api.clear(round_id, start_from=second, **more) for more in ({}, {"directions": []}))
    assert [read(api, one)["summary"]["objective"] for one in (second, kept, lifted)] == [900, 900, 1200]
    assert read(api, kept)["seed_overridden"]  # or another lottery could be passed off as the round's own
    assert read(api, lifted, f"/comparison?with={first}")["trains"] == []
    assert api.manager.get(f"/v1/clearings/{first}/comparison").status_code == 422


@pytest.mark.parametrize(
    ("wrong", "complaint"),
    [
        (direction("South", "s1", "run"), "did you mean 'S1'"),
        (direction("South", "S2", "fix", shift_minutes=11), "starts 11 min late; its limit is 10"),
        (direction("South", "S2", "fix"), "needs either shift_minutes or calls"),
        (direction("South", "S2", "run", reason=" "), "must not be empty"),
    ],
)
def test_a_faulty_direction_is_refused_at_once(sqlite_api, wrong, complaint):
    round_id, first = cleared(sqlite_api)
    refusal = sqlite_api.manager.post(f"/v1/rounds/{round_id}/clearings", json={"directions": [wrong]})
    assert refusal.status_code == 422 and complaint in refusal.text and wrong["train"] in refusal.text
    assert [one["id"] for one in answer(sqlite_api.manager.get(f"/v1/rounds/{round_id}/clearings"))["items"]] == [first]


def test_directions_that_conflict_fail_the_clearing_which_names_them_alone(sqlite_api):
    api, (round_id, first) = sqlite_api, cleared(sqlite_api)
    named = [("North", "N2"), ("North", "N1"), ("South", "S2"), ("South", "S1")]
    failed = api.request_clearing(round_id, start_from=first, directions=[direction(*one, "run") for one in named])
    api.run_jobs()
    clearing = read(api, failed)
    assert (clearing["status"], clearing["attempts"]) == ("failed", 1)
    assert [name for _, name in named if name in clearing["error"]] == ["N1", "S1"]
    for start, code in ((failed, "no_result"), (cleared(api)[1], "other_round")):
        refusal = api.manager.post(f"/v1/rounds/{round_id}/clearings", json={"start_from": start})
        assert refusal.status_code == 409 and code in refusal.text


def test_a_dragged_train_is_told_what_it_would_hit(sqlite_api):
    _, first = cleared(sqlite_api)

    def dragged(minutes, client=sqlite_api.manager):
        body = {"operator": "South", "train": "S2", "action": "fix", "shift_minutes": minutes}
        return client.post(f"/v1/clearings/{first}/directions/check", json=body)

    free, tight, far = (answer(dragged(minutes)) for minutes in (-3, -4, 11))
    assert (free["allowed"], free["value"], free["hits"], free["calls"][0]["departure"]) == (True, 385, [], "08:03")
    assert [(hit["train"], hit["from"], hit["to"], hit["movable"]) for hit in tight["hits"]] == [("N1", "A", "B", True)]
    assert not far["allowed"] and "its limit is 10" in far["faults"][0]
    assert dragged(0, sqlite_api.operator("South")).status_code == 403


def test_a_regulator_runs_all_the_checks_and_can_do_the_same_from_the_files(api):
    round_id, first = cleared(api, mechanism={"pricing": "vcg"})
    second = api.clear(round_id, start_from=first, directions=[direction("North", "N2", "reject")])
    path = f"/v1/clearings/{second}/checks"
    assert api.regulator.get(path).status_code == 404 and not read(api, second)["has_checks"]
    assert [answer(api.regulator.post(path), 202)["status"] for _ in range(2)] == ["queued"] * 2
    api.run_jobs()
    report = read(api, second, "/checks")["report"]
    assert report["passed"] and [check["status"] for check in report["checks"]] == ["passed"] * 3
    problem, result, proof = (read(api, second, part) for part in ("/problem", "/result", "/proof"))
    assert check_result(parse_problem(problem), parse_result(result), proof).checked_bound == report["checked_bound"]
    actions = [entry["action"] for entry in answer(api.regulator.get("/v1/audit", params={"limit": 200}))["items"]]
    assert (actions.count("clearing.checks_requested"), actions.count("clearing.checked")) == (1, 1)
    for part in ("proof", "checks", "comparison"):
        assert api.operator("North").get(f"/v1/clearings/{second}/{part}").status_code == 403


def test_the_most_directions_fit_in_a_request(sqlite_api):
    calls = [{"station": "A", "arrival": "08:00", "departure": "08:00"}] * 10
    body = {"directions": [{"operator": "O", "train": "T", "action": "fix", "reason": "R", "calls": calls}] * 5_000}
    refusal = answer(sqlite_api.manager.post(f"/v1/rounds/{sqlite_api.open_round()}/clearings", json=body), 409)
    assert refusal["code"] == "round_open"
