"""Made from the route table, so that a new route cannot be forgotten."""

import re

import pytest
from fastapi.routing import APIRoute, iter_route_contexts

from app.api import api_router
from app.api.openapi import guarded_routes
from app.api.routing import GuardedRoute
from tests.support.api import answer

ALL = {"manager", "operator", "regulator"}
OVERSEERS = {"manager", "regulator"}
PROMISED = {
    "GET /healthz": set(),
    "POST /v1/networks": {"manager"},
    "POST /v1/operators": {"manager"},
    "POST /v1/rounds": {"manager"},
    "POST /v1/rounds/{round_id}/bids": {"operator"},
    "GET /v1/rounds/{round_id}/bids": ALL,
    "GET /v1/rounds/{round_id}/bidders": ALL,
    "POST /v1/rounds/{round_id}/close": {"manager"},
    "POST /v1/rounds/{round_id}/clearings": {"manager"},
    "GET /v1/clearings/{clearing_id}": OVERSEERS,
    "GET /v1/clearings/{clearing_id}/problem": OVERSEERS,
    "GET /v1/clearings/{clearing_id}/result": OVERSEERS,
    "POST /v1/clearings/{clearing_id}/publish": {"manager"},
    "GET /v1/rounds/{round_id}/timetable": ALL,
    "GET /v1/rounds/{round_id}/charges": ALL,
    "GET /v1/audit": OVERSEERS,
}
# What a regulator may send besides reads: its own keys, sign-in and webhooks, and questions that change no round.
HARMLESS = re.compile("/keys/|/webhooks|/studies|/break-evens|/free-paths|/checks?$|/conversions/|^/dashboard/")


def roles_by_route(app):
    return {f"{m} {route.path}": set(route.access.roles) for route in guarded_routes(app) for m in route.methods}


def test_every_route_is_guarded(shared_app):
    routes = [context.original_route for context in iter_route_contexts(shared_app.routes)]
    unguarded = {route.path for route in routes if isinstance(route, APIRoute) and not isinstance(route, GuardedRoute)}
    assert unguarded == {"/docs", "/docs/oauth2-redirect"}


def test_a_route_that_declares_no_roles_cannot_be_made():
    with pytest.raises(TypeError, match="must declare"):
        api_router("Test").get("/forgotten")(lambda: None)


def test_the_declared_roles_keep_the_promises(shared_app):
    declared = roles_by_route(shared_app)
    assert {route: declared[route] for route in PROMISED} == PROMISED
    for route, roles in declared.items():
        method, path = route.split()
        assert roles or not path.startswith("/v1"), route
        assert "operator" not in roles or not path.startswith("/v1/clearings"), route
        assert method == "GET" or "regulator" not in roles or HARMLESS.search(path), route


def test_every_route_against_every_role(api):
    revoked = answer(api.manager.post("/v1/managers", json={"name": "Former manager"}))
    answer(api.manager.delete(f"/v1/keys/{revoked['key_id']}"))
    strangers = [api.anonymous, api.client("no-such-key"), api.client(revoked["api_key"])]
    clients = {"manager": api.manager, "operator": api.operator(), "regulator": api.regulator}
    for route, roles in roles_by_route(api.app).items():
        method, path = re.sub(r"\{[^}]+\}", "999", route).split()
        if not roles:
            continue
        for stranger in strangers:
            assert stranger.request(method, path).status_code == 401, route
        for role, client in clients.items():
            status = client.request(method, path).status_code
            assert status in ((200, 204, 404, 422) if role in roles else (403,)), (route, role)
