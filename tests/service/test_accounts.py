from sqlalchemy import text

from app.accounts.service import ensure_manager_key
from tests.support.api import MANAGER_KEY, answer, train


def start_with(api, configured):
    with api.context.database.write() as session:
        return ensure_manager_key(session, configured)


def works(api, key):
    return api.client(key).get("/v1/me").status_code == 200


def test_a_key_is_shown_once_and_never_stored(api):
    headers = {"Idempotency-Key": "once"}
    first, again = (api.manager.post("/v1/operators", json={"name": "Valley Rail"}, headers=headers) for _ in range(2))
    key = answer(first, 201)["api_key"]
    assert answer(again, 201) == {**first.json(), "api_key": None}
    assert answer(api.client(key).get("/v1/me"))["name"] == "Valley Rail"
    with api.context.database.read() as session:
        for table in ("api_keys", "idempotency_records", "audit_entries"):
            rows = str(session.execute(text(f"SELECT * FROM {table}")).all())
            assert "Valley Rail" in rows or table == "api_keys"
            assert key not in rows
            assert MANAGER_KEY not in rows


def test_names_that_look_alike_are_one_name(api):
    api.operator("Valley Rail")
    assert answer(api.manager.post("/v1/operators", json={"name": " valley  RAIL"}), 409)["code"] == "name_taken"


def test_rotation_ends_the_old_key(api):
    old = api.operator()
    new = answer(old.post(f"/v1/keys/{answer(old.get('/v1/me'))['key_id']}/rotate"), 201)
    assert old.get("/v1/me").status_code == 401
    assert [key["revoked_at"] is None for key in answer(api.client(new["api_key"]).get("/v1/keys"))["items"]] == [
        False,
        True,
    ]


def test_only_the_manager_touches_the_key_of_another(api):
    me = answer(api.operator("Valley Rail").get("/v1/me"))
    for other in (api.operator("Hill Rail"), api.regulator):
        assert other.post(f"/v1/keys/{me['key_id']}/rotate").status_code == 404
        assert other.delete(f"/v1/keys/{me['key_id']}").status_code == 404
    answer(api.manager.delete(f"/v1/keys/{me['key_id']}"))
    assert api.operator("Valley Rail").get("/v1/me").status_code == 401
    assert works(api, answer(api.manager.post("/v1/keys", json={"account_id": me["id"]}), 201)["api_key"])


def test_the_last_manager_key_cannot_be_revoked(api):
    assert answer(api.manager.delete("/v1/keys/1"), 409)["code"] == "last_manager_key"
    assert works(api, MANAGER_KEY)


def test_a_new_configured_key_replaces_the_old_one(api):
    assert start_with(api, None) is None
    assert start_with(api, "second-key") is None
    assert (works(api, MANAGER_KEY), works(api, "second-key")) == (False, True)


def test_a_rotated_configured_key_stays_revoked_after_a_restart(api):
    new = answer(api.manager.post("/v1/keys/1/rotate"))["api_key"]
    assert start_with(api, MANAGER_KEY) is None
    assert (works(api, MANAGER_KEY), works(api, new)) == (False, True)


def test_each_key_has_its_own_rate_limit(sqlite_api):
    operator = sqlite_api.operator()
    sqlite_api.configure(rate_limit_per_minute=3)
    replies = [operator.get("/v1/me") for _ in range(4)]
    assert [reply.status_code for reply in replies] == [200, 200, 200, 429]
    assert 1 <= int(replies[-1].headers["Retry-After"]) <= 60
    assert sqlite_api.manager.get("/v1/me").status_code == 200


def test_a_renamed_operator_keeps_its_old_rounds_and_nobody_gets_its_old_name(api):
    old_round, operator = api.open_round(break_even_for_operators=True), api.operator()
    path = f"/v1/operators/{api.bid(old_round, 'Valley Rail', [train()])['operator_id']}"
    api.operator("Hill Rail")
    assert answer(api.manager.patch(path, json={"name": "hill rail"}), 409)["code"] == "name_taken"
    answer(api.manager.patch(path.replace("operators", "regulators"), json={"name": "Other"}), 404)
    assert answer(api.manager.patch(path, json={"name": "Dale Trains"}))["name"] == "Dale Trains"
    assert answer(api.manager.post("/v1/operators", json={"name": "VALLEY RAIL"}), 409)["code"] == "name_taken"

    assert api.bid(old_round, "Valley Rail", [train(fee=70)])["operator"] == "Valley Rail"
    api.publish(old_round, engine="search", time_limit_seconds=0.1)
    assert [one["total"] for one in answer(operator.get(f"/v1/rounds/{old_round}/charges"))["items"]] == [70]
    assert len(answer(operator.get(f"/v1/rounds/{old_round}/receipts"))["items"]) == 1
    answer(operator.post(f"/v1/rounds/{old_round}/break-evens", json={"train": "T1"}), 202)
    answer(operator.get("/v1/break-evens/1"))
    copied = operator.post(f"/v1/rounds/{api.open_round()}/bids/copy", json={"round_id": old_round})
    assert answer(copied, 201)["operator"] == answer(operator.get("/v1/me"))["name"] == "Dale Trains"
    answer(api.manager.patch(path, json={"name": "Valley Rail"}))


def test_a_retired_operator_loses_its_keys_and_its_open_bids(api):
    rounds = [api.open_round(), api.open_round()]
    (account_id,) = {api.bid(round_id, "Valley Rail", [train()])["operator_id"] for round_id in rounds}
    answer(api.manager.post("/v1/rounds/1/close"))
    assert answer(api.manager.patch(f"/v1/operators/{account_id}", json={"retired": True}))["retired_at"]
    answer(api.operator().get("/v1/me"), 401)
    assert [len(answer(api.manager.get(f"/v1/rounds/{round_id}/bids"))["items"]) for round_id in rounds] == [1, 0]
    assert answer(api.manager.post("/v1/keys", json={"account_id": account_id}), 409)["code"] == "account_retired"
    answer(api.manager.patch(f"/v1/operators/{account_id}", json={"retired": False}))
    answer(api.manager.post("/v1/keys", json={"account_id": account_id}), 201)


def test_the_first_manager_can_be_renamed_but_the_last_not_retired(api):
    assert answer(api.manager.patch("/v1/managers/1", json={"retired": True}), 409)["code"] == "last_manager_key"
    answer(api.manager.patch("/v1/managers/1", json={"name": "Rail Net"}))
    with api.context.database.write() as session:
        ensure_manager_key(session, "a-new-key")
    assert [one["name"] for one in answer(api.client("a-new-key").get("/v1/managers"))["items"]] == ["Rail Net"]


def test_a_retired_operator_that_is_about_to_win_is_warned_of(api):
    round_id = api.open_round(auto_clear=False)
    for name, fee in (("Valley Rail", 200), ("Hill Rail", 100)):
        account_id = api.bid(round_id, name, [train(fee=fee)])["operator_id"]
    answer(api.manager.post(f"/v1/rounds/{round_id}/close"))
    clearing = f"/v1/clearings/{api.clear(round_id)}"
    answer(api.manager.patch(f"/v1/operators/{account_id}", json={"retired": True}))
    assert answer(api.manager.get(f"{clearing}/publish/check"))["warnings"] == []
    answer(api.manager.patch(f"/v1/operators/{account_id - 1}", json={"retired": True}))
    warnings = ["Valley Rail has been retired, and yet is granted paths and charged."]
    assert answer(api.manager.get(f"{clearing}/publish/check")) == {"stale": False, "warnings": warnings}
    assert answer(api.manager.post(f"{clearing}/publish"))["warnings"] == warnings
