from sqlalchemy import text

from app.accounts.service import ensure_manager_key
from tests.support.api import MANAGER_KEY, answer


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
