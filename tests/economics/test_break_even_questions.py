from tests.economics.test_outcome_routes import contested_round
from tests.support.api import answer


def test_questions_are_listed_and_cancelled_by_those_who_may(sqlite_api):
    api = sqlite_api
    round_id = contested_round(api, break_even_for_operators=True)
    api.publish(round_id, engine="search", time_limit_seconds=0.1)
    path = f"/v1/rounds/{round_id}/break-evens"
    for asker, name in ((api.operator(), "Lost"), (api.regulator, "Moved"), (api.regulator, "X7")):
        answer(asker.post(path, json={"train": name}), 202)
    assert [one["train"] for one in answer(api.manager.get(path))["items"]] == ["X7", "Moved", "Lost"]
    assert [one["train"] for one in answer(api.operator().get(path))["items"]] == ["Moved", "Lost"]

    assert [api.operator().post(f"/v1/break-evens/{n}/cancel").status_code for n in (1, 1, 2, 3)] == [
        200,
        409,
        403,
        404,
    ]
    assert answer(api.manager.post("/v1/break-evens/2/cancel"))["status"] == "cancelled"
    assert answer(api.operator().get("/v1/break-evens/1"))["error"] == "Cancelled by Valley Rail."
    assert answer(api.operator().post(path, json={"train": "Lost"}), 202)["id"] == 4
