from datetime import timedelta

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import func, select, update

from app.dashboard import sessions
from app.dashboard.tables import BrowserSession
from app.database import utc_now
from tests.support.api import MANAGER_KEY, NETWORK, answer

OWN_PAGE = {"X-CSRF-Token": "none"}
DEMO_MANAGER = {"role": "manager", "name": "Demo"}


def signed_in(api, key=MANAGER_KEY):
    browser = TestClient(api.app)
    state = answer(browser.post("/dashboard/session", json={"api_key": key}, headers=OWN_PAGE))
    return browser, {"X-CSRF-Token": state["csrf_token"]}


def test_the_cookie_is_out_of_reach_of_scripts_and_is_not_the_key(api):
    response = api.anonymous.post("/dashboard/session", json={"api_key": f" {MANAGER_KEY} "}, headers=OWN_PAGE)
    cookie = response.headers["Set-Cookie"]
    assert "HttpOnly" in cookie and "SameSite=strict" in cookie and "Secure" not in cookie
    assert MANAGER_KEY not in cookie + response.text
    assert response.cookies[sessions.COOKIE] not in response.text
    me = api.anonymous.get("/v1/me")
    assert (me.json()["role"], me.headers["Cache-Control"]) == ("manager", "no-store")
    with api.context.database.read() as session:
        assert session.scalar(select(BrowserSession.sha256)) != response.cookies[sessions.COOKIE]


def test_the_cookie_is_secure_behind_a_proxy_that_ends_tls(sqlite_api):
    headers = {**OWN_PAGE, "Origin": "https://testserver"}
    response = sqlite_api.anonymous.post("/dashboard/session", json={"api_key": MANAGER_KEY}, headers=headers)
    assert "Secure" in response.headers["Set-Cookie"]


def test_a_change_needs_this_sessions_csrf_token(sqlite_api):
    browser, token = signed_in(sqlite_api)
    _, other_sessions_token = signed_in(sqlite_api)
    for headers in ({}, OWN_PAGE, other_sessions_token, {"X-CSRF-Token": "é".encode()}):
        assert answer(browser.post("/v1/networks", json=NETWORK, headers=headers), 403)["code"] == "bad_csrf_token"
    assert answer(browser.get("/v1/networks"))["items"] == []
    answer(browser.post("/v1/networks", json=NETWORK, headers=token), 201)


def test_another_sites_form_can_neither_sign_in_nor_out(sqlite_api):
    answer(sqlite_api.anonymous.post("/dashboard/session", json={"api_key": MANAGER_KEY}), 403)
    browser, _ = signed_in(sqlite_api)
    answer(browser.delete("/dashboard/session"), 403)
    answer(browser.get("/v1/me"), 200)


def test_a_wrong_key_starts_no_session(sqlite_api):
    response = sqlite_api.anonymous.post("/dashboard/session", json={"api_key": "wrong"}, headers=OWN_PAGE)
    assert response.status_code == 401 and "Set-Cookie" not in response.headers
    assert answer(sqlite_api.anonymous.get("/dashboard/session"), 200)["caller"] is None


def test_a_session_has_the_role_of_its_key_and_ends_with_it(sqlite_api):
    operator = answer(sqlite_api.manager.post("/v1/operators", json={"name": "Valley Rail"}))
    browser, token = signed_in(sqlite_api, operator["api_key"])
    assert answer(browser.post("/v1/networks", json=NETWORK, headers=token), 403)["code"] == "forbidden"
    assert sqlite_api.manager.delete(f"/v1/keys/{operator['key_id']}").is_success
    answer(browser.get("/v1/me"), 401)
    assert answer(browser.get("/dashboard/session"))["caller"] is None


def test_a_copy_of_the_cookie_is_useless_after_signing_out(sqlite_api):
    browser, token = signed_in(sqlite_api)
    copy = TestClient(sqlite_api.app, cookies=dict(browser.cookies))
    answer(copy.get("/v1/me"), 200)
    answer(browser.delete("/dashboard/session", headers=token), 200)
    answer(copy.get("/v1/me"), 401)


def test_sessions_expire_and_do_not_pile_up(api, monkeypatch):
    monkeypatch.setattr(sessions, "MOST_SESSIONS_PER_KEY", 2)
    browsers = [signed_in(api)[0] for _ in range(3)]
    assert [browser.get("/v1/me").status_code for browser in browsers] == [401, 200, 200]
    with api.context.database.write() as session:
        session.execute(update(BrowserSession).values(expires_at=utc_now() - timedelta(seconds=1)))
    answer(browsers[-1].get("/v1/me"), 401)
    signed_in(api)
    with api.context.database.read() as session:
        assert session.scalar(select(func.count()).select_from(BrowserSession)) == 1


@pytest.mark.parametrize(
    ("is_demo", "peer", "headers", "admitted"),
    [
        (True, "127.0.0.1", {}, True),
        (True, "::1", {"Host": "[::1]:8000"}, True),
        (False, "127.0.0.1", {}, False),
        (True, "192.0.2.7", {}, False),
        (True, "127.0.0.1", {"Host": "rebound.example"}, False),
        (True, "127.0.0.1", {"Host": "localhost.example"}, False),
        (True, "127.0.0.1", {"X-Forwarded-For": "127.0.0.1"}, False),
    ],
)
def test_only_a_demo_lets_a_local_browser_in_without_a_key(sqlite_api, monkeypatch, is_demo, peer, headers, admitted):
    if is_demo:
        monkeypatch.setattr(sqlite_api.app.state, "demo_keys", [("manager", "Demo", MANAGER_KEY)], raising=False)
    browser = TestClient(sqlite_api.app, base_url="http://localhost", client=(peer, 1), headers=OWN_PAGE | headers)
    assert answer(browser.get("/dashboard/session"))["demo_accounts"] == [DEMO_MANAGER] * admitted
    response = browser.post("/dashboard/demo-session", json=DEMO_MANAGER)
    assert response.status_code == (200 if admitted else 404)
    assert ("Set-Cookie" in response.headers) == admitted
    assert MANAGER_KEY not in response.text


def test_the_page_allows_only_its_own_scripts(sqlite_api):
    policy = sqlite_api.anonymous.get("/").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "script-src 'self';" in policy and "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy
