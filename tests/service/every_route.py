"""A request for every route, made from the route table and the OpenAPI document, so that a new one is tried at once."""

import json
import re

from app.api.openapi import guarded_routes
from tests.support.api import NETWORK, train
from tests.support.cif_files import cif, schedule
from tests.support.sample_files import feed_files, zipped

DAY = "2031-03-03"
QUERIES = {
    "station": "A",
    "operator_id": 3,
    "operator": "Rival Rail",
    "train": "R3",
    "round_id": 2,
    "network_id": 1,
    "date": DAY,
}
QUERIES |= {"with": 1}
IDS = {"/operators/{account_id}": 3, "/regulators/{account_id}": 4}  # any other is 1
_DRAFT = {"trains": [train("Probe", "20:00"), train("Other", "08:01")]}
_RETURN = {"train": "Kept", "reason": "No crew"}
# By the end of the path. Any other route is sent its example.
BODIES = {
    "/bids": _DRAFT,
    "/bids/check": _DRAFT,
    "/preview": _DRAFT,
    "/closures": {"closures": [{"from": "A", "to": "B", "start": "08:00", "end": "19:30"}]},
    "/free-paths": {"calls": train(departure="20:00")["calls"], "max_shift_minutes": 720},
    "/break-evens": {"train": "Lost"},
    "/studies": {"kind": "compare", "round_id": 2},
    "/directions/check": {"operator": "Valley Rail", "train": "Sold", "action": "reject"},
    "/returns": _RETURN,
    "/returns/check": _RETURN,
}
_TABLE = {"files": {"file": b"train,station,arrival,departure,fee\nP,A,,20:00,9\nP,B,20:10,,\n"}}
UPLOADS = {
    "/bids/upload": _TABLE,
    "/bids/upload/check": _TABLE,
    "/networks/upload": {"files": {"file": json.dumps(NETWORK)}, "data": {"version_of": 1}},
    "/conversions/table": _TABLE,
    "/conversions/sheet": _TABLE,
    "/gtfs": {"files": {"file": zipped(feed_files({"one": "A 0 B 10"}))}, "data": {"date": "2026-03-04"}},
    "/cif": {"files": {"file": cif(schedule("A00001", "ASTON 0800", "DEAN 0820"))}, "data": {"date": "2027-03-01"}},
}


def example_of(schema, document):
    if "examples" in schema:
        return schema["examples"][0]
    if "$ref" in schema:
        return example_of(document["components"]["schemas"][schema["$ref"].rpartition("/")[2]], document)
    if "anyOf" in schema:
        return example_of(schema["anyOf"][0], document)
    return {name: example_of(schema["properties"][name], document) for name in schema.get("required", ())}


def routes_of(app, role):
    routes = (route for route in guarded_routes(app) if role in route.access.roles or not route.access.roles)
    return [(method, route) for route in routes for method in route.methods]


def requests_for(app, role, round_id):
    """Each route that the role may call: bare, with each query that we have a value for, and with each choice."""
    document = app.openapi()
    for method, route in routes_of(app, role):
        operation = document["paths"].get(route.path, {}).get(method.lower(), {})
        path = route.path.replace("{round_id}", str(round_id))
        path = re.sub(r"\{\w+\}", str(_by_ending(IDS, path) or 1), path)
        taken = {one["name"]: one["schema"] for one in operation.get("parameters", ()) if one["in"] == "query"}
        taken = taken or {field.alias: {} for field in route.dependant.query_params}  # the dashboard's are not listed
        queries = [{}, *({name: value} for name, value in QUERIES.items() if name in taken)]
        queries += [{"from": "A", "to": "C"}] * ("to" in taken)
        queries += [{name: choice} for name, schema in taken.items() for choice in schema.get("enum", ())[1:]]
        content = operation.get("requestBody", {}).get("content", {}).get("application/json")
        if route.takes_files:
            sent = _by_ending(UPLOADS, path) or {}
        elif method == "GET":
            sent = {}
        else:
            sent = {"json": _by_ending(BODIES, path) or (content and example_of(content["schema"], document))}
        for query in queries:
            yield f"{method} {route.path}", {"method": method, "url": path, "params": query, **sent}


def _by_ending(table, path):
    return next((value for ending, value in table.items() if path.endswith(ending)), None)
