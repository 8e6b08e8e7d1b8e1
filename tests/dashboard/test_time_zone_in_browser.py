import io
import zipfile
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from tests.dashboard.railway import NETWORK, bid_as, find_train, publish
from tests.support.api import train


def test_the_railways_zone_decides_what_can_be_given_back_and_goes_into_its_feed(service, open_tab):
    zones = ("Pacific/Kiritimati", "Pacific/Pago_Pago", "Asia/Tokyo")
    zone = next(name for name in zones if 2 < datetime.now(ZoneInfo(name)).hour < 22)
    today, network = datetime.now(ZoneInfo(zone)).date(), service.post("/v1/networks", **NETWORK)["id"]
    manager = open_tab().sign_in(service.manager_key).visit(f"networks/{network}")
    manager.click("Time zone: UTC")
    manager.fill(Time_zone=zone)
    manager.submit("Save")

    period = {"start": str(today), "end": str(today + timedelta(2))}
    round_id = service.post("/v1/rounds", name="Now", network_id=network, period=period, return_refund_share=0.5)["id"]
    key = bid_as(service, round_id, "Early Rail", [train("E", "00:30")])
    publish(service, round_id)
    operator = open_tab().sign_in(key).visit(f"rounds/{round_id}/diagram")
    find_train(operator, "E")
    operator.click("Give back…")
    operator.click("All")
    operator.shows("Refund: 100.00")
    operator.fill(Reason="No crew")
    operator.submit("Give back")
    find_train(manager.visit(f"rounds/{round_id}/diagram"), "E")
    manager.shows("Refunded−100.00Charge200.00")

    manager.visit(f"rounds/{round_id}/timetable").click("GTFS")
    manager.fill(Web_address="https://rail.example/")
    feed = manager.download(manager.page.get_by_role("button", name="Download", exact=True))
    assert f"https://rail.example/,{zone}" in zipfile.ZipFile(io.BytesIO(feed)).read("agency.txt").decode()
