"""The client commands against a server of their own."""

import json
import re
from pathlib import Path

import pytest

from app.cli import remote
from tests.support.deployment import Deployment
from tests.support.servers import HOST, free_port

ROOT = Path(__file__).parents[2]
BID = ROOT / "examples" / "tables" / "bid.csv"
QUICK = ("--engine", "search", "--time-limit", "0.3")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    with Deployment(folder, database_url=f"sqlite:///{folder / 'railbid.db'}") as deployment:
        deployment.start_api()
        deployment.operator_key = deployment.post("/v1/operators", name="Example Rail")["api_key"]
        yield deployment


@pytest.fixture
def round_id(server, monkeypatch):
    """The environment names the server and the operator's key."""
    monkeypatch.setenv("RAILBID_URL", f"http://{HOST}:{server.port}")
    monkeypatch.setenv("RAILBID_KEY", server.operator_key)
    monkeypatch.setenv("no_proxy", HOST)
    return server.open_round(json.loads((ROOT / "examples" / "network.json").read_bytes()), currency="EUR")


def test_a_round_from_a_file_to_its_charges(railbid, server, round_id):
    manager = ("--key", server.manager_key)
    assert re.search(rf"^{round_id} +A round +open", railbid("rounds", "--status", "open").out, re.MULTILINE)
    assert railbid("check", round_id, BID).out.startswith("Valid: 6 trains")
    assert "Submitted 6 trains of Example Rail" in railbid("submit", round_id, BID).out
    assert "no result has been published" in railbid("charges", round_id, expect=1).err
    assert "manager" in railbid("close", round_id, expect=2).err
    railbid("close", round_id, *manager)
    assert "no clearing" in railbid("publish", round_id, *manager, expect=1).err
    cleared = [railbid("clear", round_id, *QUICK, *manager).out for _ in range(2)]
    assert "6 of 6 trains scheduled" in cleared[1]
    assert "give --clearing" in railbid("publish", round_id, *manager, expect=2).err
    railbid("publish", round_id, "--clearing", re.match(r"Clearing (\d+)", cleared[1])[1], *manager)
    (statement,) = json.loads(railbid("charges", round_id).out)["items"]
    assert (statement["operator"], statement["total"], statement["currency"]) == ("Example Rail", 3850.5, "EUR")
    assert "Example Rail,007,ALD,,06:40" in railbid("timetable", round_id).out
    assert len(json.loads(railbid("timetable", round_id, "--format", "json").out)["items"]) == 6


def test_a_bad_file_fails_the_check_and_leaves_the_bid_standing(railbid, round_id):
    railbid("submit", round_id, BID)
    before = railbid("fetch", "bid", round_id).out
    Path("bad.csv").write_text(BID.read_text().replace("1400", "lots"))
    assert "row 2, train 007 of Example Rail, fee" in railbid("check", round_id, "bad.csv", expect=1).out
    assert "row 2, train 007 of Example Rail, fee" in railbid("submit", round_id, "bad.csv", expect=2).err
    assert railbid("fetch", "bid", round_id).out == before


def test_a_wrong_key_or_address_is_explained(railbid, round_id, monkeypatch):
    monkeypatch.setattr(remote, "SECONDS_BEFORE_RETRIES", (0,))
    assert "unknown or has been revoked" in railbid("rounds", "--key", "wrong", expect=2).err
    assert "RAILBID_KEY" in railbid("rounds", "--key", "", expect=2).err
    assert "must start with http" in railbid("rounds", "--url", "localhost", expect=2).err
    assert "cannot reach" in railbid("rounds", "--url", f"http://{HOST}:{free_port()}", expect=1).err
