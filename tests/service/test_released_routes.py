"""A program written against a release keeps working: its requests are taken, and its replies have what they had."""

import copy
import json

import pytest

from tests.service.keep_release import RELEASES

KEPT = sorted((RELEASES / "api").glob("*.json"))
LIMITS = {"minimum": max, "exclusiveMinimum": max, "minLength": max, "minItems": max}  # the stricter of two
LIMITS |= {"maximum": min, "exclusiveMaximum": min, "maxLength": min, "maxItems": min}


def parts(schema, document, place):
    """The schema and all within it, each with its place. Alternatives share one."""
    if "$ref" in schema:
        yield from parts(document["components"]["schemas"][schema["$ref"].rpartition("/")[2]], document, place)
    elif "anyOf" in schema:
        for alternative in schema["anyOf"]:
            yield from parts(alternative, document, place)
    else:
        yield place, schema
        inner = {f".{name}": one for name, one in schema.get("properties", {}).items()}
        for step, one in {**inner, "[]": schema.get("items"), "{}": schema.get("additionalProperties")}.items():
            if isinstance(one, dict):
                yield from parts(one, document, place + step)


def places_of(document):
    """The schemas of every place in a request, and of every place in a reply."""
    requests, replies = {}, {}
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            route, given = f"{method.upper()} {path}", operation.get("parameters", [])
            sent = {
                "role": {"schema": {"enum": operation["x-roles"] or ["anyone"]}},
                "query": {
                    "schema": {
                        "properties": {one["name"]: one["schema"] for one in given},
                        "required": [one["name"] for one in given if one.get("required")],
                    }
                },
                **operation.get("requestBody", {}).get("content", {}),
            }
            received = {
                f"{status} {media_type}": content
                for status, reply in operation["responses"].items()
                for media_type, content in reply.get("content", {"empty": {}}).items()
            }
            for found, contents in ((requests, sent), (replies, received)):
                for name, content in contents.items():
                    for place, schema in parts(content.get("schema", {}), document, f"{route} {name} "):
                        found.setdefault(place, []).append(schema)
    return requests, replies


def takes_all_of(now, then):
    stricter = (
        name in now and pick(now[name], then.get(name, now[name])) != then.get(name) for name, pick in LIMITS.items()
    )
    return (
        now.get("type") in (None, then.get("type"))
        and ("enum" not in now or set(then.get("enum", [None])) <= set(now["enum"]))
        and set(now.get("required", ())) <= set(then.get("required", ()))
        and not any(stricter)
    )


def gives_no_less_than(now, then):
    return then.get("type") in (None, now.get("type")) and set(then.get("required", ())) <= set(now.get("required", ()))


def breaks(released, served):
    (old_requests, old_replies), (requests, replies) = places_of(released), places_of(served)
    for place, olds in old_requests.items():
        if not all(any(takes_all_of(new, old) for new in requests.get(place, ())) for old in olds):
            yield place
    for place, olds in old_replies.items():
        if place not in replies or not all(any(gives_no_less_than(new, old) for old in olds) for new in replies[place]):
            yield place


@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.stem)
def test_released_routes_keep_their_roles_and_fields(shared_app, kept):
    assert list(breaks(json.loads(kept.read_bytes()), shared_app.openapi())) == []


def test_a_break_is_found():
    released = json.loads(KEPT[0].read_bytes())
    broken = copy.deepcopy(released)
    schemas = broken["components"]["schemas"]
    del schemas["Me"]["properties"]["key_id"]
    schemas["KeyIn"]["required"].append("purpose")
    schemas["BreakEvenIn"]["properties"]["time_limit_seconds"]["maximum"] = 60
    assert {place.strip() for place in breaks(released, broken)} == {
        "GET /v1/me 200 application/json .key_id",
        "POST /v1/keys application/json",
        "POST /v1/rounds/{round_id}/break-evens application/json .time_limit_seconds",
    }
