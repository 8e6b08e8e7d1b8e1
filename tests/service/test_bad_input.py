import gzip
import json

import pytest

from tests.support.api import NETWORK, answer, train


def with_value(document, text):
    return json.dumps(document).replace('"HERE"', text).encode()


def bid_with(text, field="fee"):
    return with_value({"trains": [{**train(), field: "HERE"}]}, text)


def departing(time):
    return json.dumps([{"station": "A", "departure": time}, {"station": "B", "arrival": "09:00"}])


SERIES = {"every_minutes": 1, "until": "999:00"}
BAD_VALUES = {
    "NaN": "NaN",
    "infinity": "1e999",
    "1e300": "1e300",
    "5,000 digits": "9" * 5000,
    "NUL": '"a\\u0000b"',
    "lone surrogate": '"\\ud800"',
    "a megabyte": '"' + "x" * 1_000_000 + '"',
    "deep lists": "[" * 100_000 + "]" * 100_000,
    "deep objects": '{"a":' * 50 + "1" + "}" * 50,
    "odd field names": '{"\\ud800": 1, "\\u0000": 2}',
}
BAD_BIDS = [
    *(bid_with(text, field) for text in BAD_VALUES.values() for field in ("id", "fee", "calls", "repeat")),
    bid_with(departing("9" * 5000 + ":00"), "calls"),
    bid_with("1000000000", "max_shift_minutes"),
    json.dumps({"trains": [train(f"T{number}", repeat=SERIES) for number in range(500)]}).encode(),
    gzip.compress(b" " * 10_000_000, mtime=0),
    *(b"", b"null", b"[]", b"7", b"{}", b'{"trains": []}', b'{"trains": {}}', b'{"trains": [null]}'),
    *(b'{"trains": [', b"\xff\xfe\x00", b'{"\\ud800": 1}'),
]


def test_bad_bids_get_a_short_refusal_and_the_earlier_bid_stands(api):
    url = f"/v1/rounds/{api.open_round()}/bids"
    receipt = api.bid(1, "Valley Rail", [train()])
    for body in BAD_BIDS:
        reply = api.operator().post(url, content=body)
        assert (reply.status_code, len(reply.content) < 3000) == (422, True), body[:200]
    assert answer(api.operator().get(f"{url}/revisions"))["items"] == [receipt]


def test_bad_values_are_refused_wherever_they_stand(api):
    round_ = {"name": "R", "network_id": api.network()}
    api.request_clearing(api.open_round())
    places = [
        ("/v1/operators", {"name": "HERE"}),
        ("/v1/keys", {"account_id": "HERE"}),
        ("/v1/networks", {**NETWORK, "name": "HERE"}),
        *(("/v1/rounds", {**round_, field: "HERE"}) for field in ("name", "network_id", "closes_at", "mechanism")),
        ("/v1/rounds", {**round_, "mechanism": {"priority": {"services": "HERE"}}}),
        *(("/v1/rounds/1/clearings", {field: "HERE"}) for field in ("seed", "time_limit_seconds", "engine")),
    ]
    for path, document in places:
        for name, text in BAD_VALUES.items():
            reply = api.manager.post(path, content=with_value(document, text))
            assert (reply.status_code, len(reply.content) < 3000) == (422, True), (path, document, name)


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/v1/rounds/abc", 404),
        ("/v1/rounds/" + "9" * 5000, 404),
        ("/v1/nothing", 404),
        ("/v1/rounds?after=" + "9" * 30, 422),
        ("/v1/rounds?limit=0", 422),
        ("/v1/audit?action=%00", 422),
        ("/v1/rounds/1/close", 405),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_addresses_get_a_problem_document(sqlite_api, path, status):
    reply = sqlite_api.manager.get(path)
    assert (answer(reply, status)["status"], reply.headers["Content-Type"]) == (status, "application/problem+json")


def test_a_body_past_the_limit_is_refused_whether_or_not_its_size_is_announced(sqlite_api):
    url, operator = f"/v1/rounds/{sqlite_api.open_round()}/bids", sqlite_api.operator()
    body = json.dumps({"trains": [train()]}).encode() + b" " * 3_000_000
    assert operator.post(url, content=body).status_code == 201
    assert sqlite_api.manager.post("/v1/operators", content=body).status_code == 413
    assert sqlite_api.anonymous.post(url, content=body).status_code == 401
    sqlite_api.configure(max_body_bytes=1000)
    for content in (body, iter([body])):
        assert "1,000 bytes" in answer(operator.post(url, content=content), 413)["detail"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_is_read_as_people_send_it(sqlite_api, encoding):
    as_curl_does = {"Content-Type": "application/x-www-form-urlencoded"}
    reply = sqlite_api.manager.post(
        "/v1/operators", content='{"name": "Zürich"}'.encode(encoding), headers=as_curl_does
    )
    assert answer(reply, 201)["name"] == "Zürich"
