import io
import zipfile

import pytest

from tests.support.api import answer, train

FEE, RIVALS_FEE = 4242, 98765
BIDS = "/v1/rounds/1/bids"


def text_of(reply):
    assert reply.status_code == 200 and reply.headers["Content-Disposition"].startswith("attachment"), reply.text
    if not reply.content.startswith(b"PK"):
        return reply.text.rpartition('id="figures"')[2]  # of a chart, only its data
    with zipfile.ZipFile(io.BytesIO(reply.content)) as archive:
        return "".join(archive.read(name).decode() for name in archive.namelist() if "docProps" not in name)


@pytest.fixture
def round_id(sqlite_api):
    """The rival's MOVED is granted 09:03 rather than the 09:01 it asked for, and its LOST is rejected."""
    round_id = sqlite_api.open_round(service_date="2030-03-04")
    sqlite_api.bid(round_id, "Own", [train("MINE", "09:00", FEE)])
    moved = train("MOVED", "09:01", RIVALS_FEE, max_shift_minutes=2)
    sqlite_api.bid(round_id, "Rival", [moved, train("LOST", "09:00", 1)])
    return round_id


def test_an_operators_downloads_hold_no_rivals_money_or_requests(sqlite_api, round_id):
    path = f"/v1/rounds/{round_id}"
    answer(sqlite_api.operator("Own").get(f"{path}/timetable/download"), 409)
    clearing_id = sqlite_api.publish(round_id, engine="search", time_limit_seconds=0.2)
    for file_format in ("csv", "xlsx", "gtfs", "html"):
        seen = text_of(sqlite_api.operator("Own").get(f"{path}/timetable/download?format={file_format}"))
        assert "MOVED" in seen and "09:03" in seen
        assert not any(secret in seen for secret in ("LOST", "09:01", str(RIVALS_FEE), str(FEE)))
    for file_format in ("csv", "xlsx"):
        own = text_of(sqlite_api.operator("Own").get(f"{path}/charges/download?format={file_format}"))
        assert str(FEE) in own and "Rival" not in own and str(RIVALS_FEE) not in own
        for whole in (
            f"{path}/charges/download",
            f"/v1/clearings/{clearing_id}/charges/download",
            f"/v1/clearings/{clearing_id}/download",
        ):
            seen = text_of(sqlite_api.regulator.get(f"{whole}?format={file_format}"))
            assert all(secret in seen for secret in ("LOST", str(RIVALS_FEE), str(FEE)))
    assert "20300304" in text_of(sqlite_api.manager.get(f"{path}/timetable/download?format=gtfs"))
    answer(sqlite_api.manager.get(f"{path}/timetable/download?format=html&via=A&via=Z"), 422)


def test_a_bid_is_downloaded_only_by_those_who_may_read_it(sqlite_api, round_id):
    path = f"/v1/rounds/{round_id}/bids/download"
    rivals = f"{path}?operator_id={answer(sqlite_api.operator('Rival').get('/v1/me'))['id']}"
    assert str(RIVALS_FEE) in text_of(sqlite_api.operator("Rival").get(path))
    answer(sqlite_api.manager.get(rivals), 403)
    answer(sqlite_api.manager.post(f"/v1/rounds/{round_id}/close"))
    answer(sqlite_api.operator("Own").get(rivals), 404)
    assert str(RIVALS_FEE) in text_of(sqlite_api.regulator.get(rivals))


@pytest.mark.parametrize("file_format", ["csv", "xlsx", "json"])
def test_a_downloaded_bid_uploads_with_the_same_receipt(sqlite_api, round_id, file_format):
    rival, path = sqlite_api.operator("Rival"), f"/v1/rounds/{round_id}/bids"
    before = answer(rival.get(path))["items"][0]["sha256"]
    file = rival.get(f"{path}/download?format={file_format}").content
    assert answer(rival.post(f"{path}/upload", files={"file": file}), 201)["sha256"] == before


def test_the_templates_upload_as_they_are(sqlite_api):
    network = sqlite_api.manager.get("/v1/templates/network?format=xlsx").content
    network_id = answer(sqlite_api.manager.post("/v1/networks/upload", files={"file": network}), 201)["id"]
    bid = sqlite_api.operator().get(f"/v1/templates/bid?network_id={network_id}").content
    round_id = sqlite_api.open_round(network_id=network_id)
    answer(sqlite_api.operator().post(f"/v1/rounds/{round_id}/bids/upload", files={"file": bid}), 201)


def test_a_period_goes_from_its_template_to_its_dates_and_calendars(sqlite_api):
    api, operator = sqlite_api, sqlite_api.operator()
    sunday_works = {"from": "A", "to": "B", "start": "08:00", "end": "09:00", "days": {"weekdays": ["sun"]}}
    api.open_round(period={"start": "2031-03-03", "end": "2031-03-16"}, closures=[sunday_works])
    template = operator.get("/v1/templates/bid?round_id=1&format=xlsx").content
    assert any(
        "days" in each for each in answer(operator.post(f"{BIDS}/upload/check", files={"file": template}))["trains"]
    )
    table = (
        "train,days,fee,station,arrival,departure\nWork,Mon-Fri,9,A,,7:00\n,,,C,7:20\nAll,daily,9,A,,8:10\n,,,B,8:20"
    )
    receipt = answer(operator.post(f"{BIDS}/upload", files={"file": table}), 201)
    for file_format in ("csv", "xlsx"):
        file = operator.get(f"{BIDS}/download?format={file_format}").content
        assert answer(operator.post(f"{BIDS}/upload", files={"file": file}), 201)["sha256"] == receipt["sha256"]
    api.publish(1, engine="search", time_limit_seconds=0.1)

    path = "/v1/rounds/1/timetable/download"
    for query in ("format=csv", "format=xlsx", "format=gtfs", "format=html", "format=csv&layout=matrix"):
        monday, saturday = (text_of(operator.get(f"{path}?{query}&date=2031-03-{day}")) for day in ("03", "08"))
        assert ("Work" in monday, "Work" in saturday, "All" in saturday) == (True, False, True), query
    assert "2031-03-03 to 2031-03-16" in answer(operator.get(f"{path}?date=2031-03-17"), 422)["detail"]
    with zipfile.ZipFile(io.BytesIO(operator.get(f"{path}?format=gtfs").content)) as feed:
        calendars = {line.partition(",")[2] for line in feed.read("calendar.txt").decode().splitlines()[1:]}
    assert {calendar[:13] for calendar in calendars} == {"1,1,1,1,1,0,0", "1,1,1,1,1,1,0"}
