"""What the browser tests share: a line with named stations, and the steps of a round through the API."""

from tests.support.api import NETWORK as UNNAMED
from tests.support.deployment import succeeded

NAMES = {"A": "Aston", "B": "Bray", "C": "Colby"}
NETWORK = {**UNNAMED, "stations": [{**station, "name": NAMES[station["id"]]} for station in UNNAMED["stations"]]}


def bid_as(service, round_id, name, trains):
    """The key of a new operator, whose bid is in."""
    key = service.post("/v1/operators", name=name)["api_key"]
    succeeded(service.client(key).post(f"/v1/rounds/{round_id}/bids", json={"trains": trains}))
    return key


def close_and_clear(service, round_id, **options):
    service.post(f"/v1/rounds/{round_id}/close")
    clearing = service.post(f"/v1/rounds/{round_id}/clearings", **options or {"time_limit_seconds": 5})
    assert service.wait_for_clearing(clearing["id"])["status"] == "succeeded"
    return clearing["id"]


def publish(service, round_id):
    service.post(f"/v1/clearings/{close_and_clear(service, round_id, engine='search', time_limit_seconds=0.3)}/publish")


def find_train(tab, name):
    """Chooses it on the diagram, and gives its panel."""
    tab.fill(Find_a_train=name)
    tab.page.keyboard.press("Enter")
    return tab.settle().page.get_by_role("region", name="Train")
