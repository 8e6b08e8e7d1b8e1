"""What must hold after every failure."""

from app.timetabling import parse_problem, parse_result, verify
from tests.support.busy_line import LINE, trains

QUICK = {"engine": "search", "time_limit_seconds": 0.2}
LONG = {"engine": "search", "time_limit_seconds": 3}


def request_clearing(deployment, options):
    """Of a new round with two bids. Returns the clearing and the bids' receipts."""
    round_id = deployment.open_round(LINE)
    receipts = [deployment.bid(round_id, trains(30, seed)) for seed in range(2)]
    deployment.post(f"/v1/rounds/{round_id}/close")
    return deployment.post(f"/v1/rounds/{round_id}/clearings", **options), receipts


def wait_until_solving(deployment, clearing):
    def is_solving(state):
        return state["status"] == "running" and (state["progress"] or {}).get("phase") == "solving"

    deployment.wait_for_clearing(clearing["id"], is_solving)


def endings(deployment, clearing):
    """The audit log gets an entry in each transaction that ends a clearing."""
    entries = deployment.get(f"/v1/audit?round_id={clearing['round_id']}&limit=1000")["items"]
    actions = [entry["action"] for entry in entries if entry["details"].get("clearing_id") == clearing["id"]]
    return [action for action in actions if action in ("clearing.succeeded", "clearing.failed", "clearing.cancelled")]


def assert_one_result(deployment, clearing, receipts):
    """It succeeds once, with a valid result, from exactly the bids that were acknowledged. Publishes it."""
    ended = deployment.wait_for_clearing(clearing["id"])
    path = f"/v1/clearings/{clearing['id']}"
    assert endings(deployment, clearing) == ["clearing.succeeded"], ended["error"]
    assert (
        verify(parse_problem(deployment.get(f"{path}/problem")), parse_result(deployment.get(f"{path}/result"))) == []
    )
    if not ended["published"]:
        deployment.post(f"{path}/publish")
    used = deployment.get(f"/v1/rounds/{clearing['round_id']}/receipts")["items"]
    assert _identities(used) == _identities(receipts)
    return ended


def _identities(receipts):
    return sorted((receipt["operator"], receipt["revision"], receipt["sha256"]) for receipt in receipts)
