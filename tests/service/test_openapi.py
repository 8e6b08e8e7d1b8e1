"""`python -m tests.service.test_openapi` writes docs/openapi.json afresh."""

import json
import re
from pathlib import Path

from app.context import Context
from app.main import create_app
from app.settings import Settings
from tests.service.every_route import example_of
from tests.support.api import answer

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.json"


def test_the_committed_document_is_the_one_served(sqlite_api):
    served = answer(sqlite_api.anonymous.get("/openapi.json"))
    is_same = served == json.loads(COMMITTED.read_text(encoding="utf-8"))
    assert is_same, "the API has changed; if that is meant, run: python -m tests.service.test_openapi"


def test_the_manual_lists_every_route(shared_app):
    manual = re.sub(r"\{\w+\}", "{}", COMMITTED.with_name("api.md").read_text(encoding="utf-8"))
    paths = {re.sub(r"\{\w+\}", "{}", path) for path in shared_app.openapi()["paths"]}
    assert {path for path in paths if f"{path}`" not in manual} == set()


def test_the_page_loads_nothing_from_elsewhere(sqlite_api):
    addresses = re.findall(r'(?:src|href)="([^"]+)"', sqlite_api.anonymous.get("/docs").text)
    assert len(addresses) >= 2
    assert all(address.startswith("/") and sqlite_api.anonymous.get(address).is_success for address in addresses)


def test_the_examples_run_a_round(sqlite_api):
    api, document = sqlite_api, sqlite_api.app.openapi()

    def send(path, client=api.manager):
        body = document["paths"][path]["post"].get("requestBody")
        sample = body and example_of(body["content"]["application/json"]["schema"], document)
        return answer(client.post(re.sub(r"\{\w+\}", "1", path), json=sample))

    send("/v1/networks")
    operator = api.client(send("/v1/operators")["api_key"])
    for path in ("/v1/keys", "/v1/rounds", "/v1/rounds/{round_id}/closures"):
        send(path)
    send("/v1/rounds/{round_id}/bids", operator)
    send("/v1/rounds/{round_id}/close")
    send("/v1/rounds/{round_id}/clearings")
    api.run_jobs()
    send("/v1/clearings/{clearing_id}/publish")
    assert answer(operator.get("/v1/rounds/1/charges"))["items"][0]["total"] == 900


if __name__ == "__main__":
    app = create_app(Context.open(Settings()))
    COMMITTED.write_text(json.dumps(app.openapi(), indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
