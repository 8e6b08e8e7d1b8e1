"""The commands and bid tables of docs/operator.md, against a server of their own."""

import csv
import json
import re
import shlex
from pathlib import Path

import pytest

from tests.support.deployment import Deployment
from tests.support.servers import HOST

ROOT = Path(__file__).parents[2]
NETWORK = json.loads((ROOT / "examples" / "network.json").read_bytes())
# 2055 has the calendar of 2027, and a path can be given back only before it runs.
GUIDE = (ROOT / "docs" / "operator.md").read_text().replace("2027-", "2055-")
TABLES = re.findall(r"^\| train \|.*?\n\n", GUIDE, re.MULTILINE | re.DOTALL)
YEAR = {"start": "2054-12-13", "end": "2055-12-11"}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    with Deployment(folder, database_url=f"sqlite:///{folder / 'railbid.db'}") as deployment:
        deployment.start_api()
        deployment.operator_key = deployment.post("/v1/operators", name="Example Rail")["api_key"]
        yield deployment


@pytest.fixture
def round_id(server, monkeypatch):
    monkeypatch.setenv("RAILBID_URL", f"http://{HOST}:{server.port}")
    monkeypatch.setenv("RAILBID_KEY", server.operator_key)
    monkeypatch.setenv("no_proxy", HOST)
    return server.open_round(NETWORK, period=YEAR, return_refund_share=0.5)


def save(table):
    heading, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in table.strip().splitlines())
    with Path("bid.csv").open("w", newline="") as file:
        csv.writer(file).writerows([heading, *rows])


def test_the_commands_can_be_followed(railbid, server, round_id):
    earlier = server.open_round(NETWORK)
    save(TABLES[0])
    railbid("submit", earlier, "bid.csv")
    guide = GUIDE.replace("$ROUND", str(round_id)).replace("$EARLIER", str(earlier))
    for line in re.findall("^railbid (?!.*mine.json).*", guide, re.MULTILINE):
        command = shlex.split(line, comments=True)[1:]
        if command[0] == "charges" and server.get(f"/v1/rounds/{round_id}")["status"] == "open":
            for step in (["close"], ["clear", "--engine", "search", "--time-limit", "0.3"], ["publish"]):
                railbid(*step, round_id, "--key", server.manager_key)
        railbid(*command)
    (statement,) = json.loads(railbid("charges", round_id).out)["items"]
    assert statement["total"] == 1400 * (364 - 5 / 2)


def test_the_tables_say_what_the_text_does(railbid, round_id):
    trains = {}
    for table in TABLES:
        save(table)
        assert "Warning" not in railbid("check", round_id, "bid.csv").out
        railbid("submit", round_id, "bid.csv")
        bid = json.loads(railbid("fetch", "bid", round_id, "--format", "json").out)
        trains |= {train["id"]: train for train in bid["trains"]}
    assert [trains["X1"][f"max_{limit}_minutes"] for limit in ("hold", "pass_hold", "slower")] == [3, 0, 0]
    assert [call.get("stop", True) for call in trains["X1"]["calls"]] == [True, False, True, False, True, True]
    assert trains["B1"]["calls"][0]["connections"] == [{"train": "M1", "min_minutes": 4, "max_minutes": 15}]
    assert trains["D1"]["package"] == trains["D2"]["package"] and trains["D2"]["calls"][0]["connections"]
    assert trains["W1"]["days"]["except"] == ["2055-03-26", "2055-03-29"]
    assert trains["S1"]["days"]["weekdays"] == ["sat", "sun"]
