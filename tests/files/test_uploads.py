import gzip
from concurrent.futures import ThreadPoolExecutor

import pytest

from app.callers import Caller, Role
from app.files.turns import turn
from app.formats.tables.networks import write_network_table
from app.timetabling import parse_network
from tests.support.api import NETWORK, answer, train
from tests.support.cif_files import cif, schedule
from tests.support.sample_files import feed_files, zipped

BID = "train;station;arrival;departure;fee\n007;a;;8:00;1.250,50\n007;B;8:10\n"
FEED = zipped(feed_files({"local": "A 0 B 10 C 20 D 30"}))


def upload(client, path, content, headers=None, **form):
    return client.post(f"/v1{path}", files={"file": ("any name", content)}, data=form, headers=headers)


def test_a_table_becomes_a_bid_once_however_often_it_is_retried(api):
    round_id = api.open_round()
    for _ in range(2):
        reply = upload(
            api.operator(), f"/rounds/{round_id}/bids/upload", BID.encode("utf-16"), {"Idempotency-Key": "k"}
        )
        assert answer(reply, 201)["revision"] == 1
    (bid,) = answer(api.operator().get(f"/v1/rounds/{round_id}/bids"))["items"]
    assert [(train["operator"], train["id"], train["fee"]) for train in bid["trains"]] == [
        ("Valley Rail", "007", 1250.5)
    ]


def test_a_check_gives_the_trains_and_warnings_and_stores_nothing(sqlite_api):
    round_id = sqlite_api.open_round(closures=[{"from": "A", "to": "B", "start": "07:00", "end": "09:00"}])
    check = answer(upload(sqlite_api.operator(), f"/rounds/{round_id}/bids/upload/check", BID), 200)
    assert check["valid"] and check["warnings"][0]["train"] == "007"
    assert answer(sqlite_api.operator().get(f"/v1/rounds/{round_id}/bids"))["items"] == []
    assert sqlite_api.bid(round_id, "Valley Rail", check["trains"])["train_count"] == 1


@pytest.mark.parametrize(
    ("bad", "place", "field"),
    [
        (BID.replace(";B;", ";Z;"), "row 3", "station"),
        (BID.replace("8:00", "soon"), "row 2", "departure"),
        (BID.replace("1.250,50", "1.250"), "row 2", "fee"),
        (BID.replace("1.250,50", "$5"), "row 2", None),
        ("operator;" + BID.replace("\n007", "\nRival;007"), "row 2", "operator"),
    ],
)
def test_faults_carry_the_row_and_column_and_the_earlier_bid_stands(sqlite_api, bad, place, field):
    round_id, operator = sqlite_api.open_round(currency="EUR"), sqlite_api.operator()
    answer(upload(operator, f"/rounds/{round_id}/bids/upload", BID), 201)
    errors = answer(upload(operator, f"/rounds/{round_id}/bids/upload", bad), 422)["errors"]
    assert [(error.get("place"), error.get("field")) for error in errors] == [(place, field)]
    assert answer(upload(operator, f"/rounds/{round_id}/bids/upload/check", bad), 200)["faults"] == errors
    assert answer(operator.get(f"/v1/rounds/{round_id}/bids"))["items"][0]["revision"] == 1


def test_form_fields_are_used_and_checked(sqlite_api):
    path, operator = f"/rounds/{sqlite_api.open_round()}/bids/upload/check", sqlite_api.operator()
    assert answer(upload(operator, path, BID.replace(",50", ""), decimal="comma"))["trains"][0]["fee"] == 1250
    assert answer(upload(operator, path, BID, decimal="dot"), 422)["errors"][0]["field"] == "decimal"
    assert answer(operator.post(f"/v1{path}", json={"trains": []}), 422)["errors"][0]["field"] == "file"
    assert answer(operator.post(f"/v1{path}", data={"file": BID}), 422)["errors"][0]["field"] == "file"


def test_an_upload_past_the_size_limit_is_refused(sqlite_api):
    path = f"/rounds/{sqlite_api.open_round()}/bids/upload"
    operator = sqlite_api.operator()
    sqlite_api.configure(max_body_bytes=1000)
    answer(upload(operator, path, BID * 100), 413)


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_a_network_is_uploaded_and_downloaded_unchanged(sqlite_api, file_format):
    table = write_network_table(parse_network(NETWORK), file_format)
    created = answer(upload(sqlite_api.manager, "/networks/upload", table, name="Renamed"), 201)
    stored = answer(sqlite_api.operator().get(f"/v1/networks/{created['id']}/download?format=json"))
    assert parse_network(stored) == parse_network({**NETWORK, "name": "Renamed"})


def test_an_uploaded_network_warns_of_its_twin_unless_it_is_its_next_version(sqlite_api):
    first, table = sqlite_api.network(), write_network_table(parse_network(NETWORK), "csv")
    version = answer(upload(sqlite_api.manager, "/networks/upload", table, version_of=first), 201)
    assert (version["railway_id"], version["version"], version["warnings"]) == (first, 2, [])
    twin = answer(upload(sqlite_api.manager, "/networks/upload", table), 201)
    assert (twin["version"], len(twin["warnings"])) == (1, 1)


def test_a_matrix_is_a_bid_once_it_has_a_fee(sqlite_api):
    path, operator = f"/rounds/{sqlite_api.open_round()}/bids/upload", sqlite_api.operator()
    matrix = "Train,101,103\nA,08:00,09:00\nB,08:10,|\nC,08:25,09:20\n"
    assert answer(upload(operator, path, matrix), 422)["errors"][0]["field"] == "fee"
    trains = answer(upload(operator, f"{path}/check", matrix, fee=40, fee_per_km=2, max_shift_minutes=5))["trains"]
    assert [(each["id"], each["fee"], each["max_shift_minutes"]) for each in trains] == [("101", 90, 5), ("103", 90, 5)]
    assert answer(upload(operator, path, matrix, fee=40), 201)["train_count"] == 2


def test_an_operator_bids_with_a_converted_feed(sqlite_api):
    network_id = sqlite_api.network()
    converted = answer(
        upload(sqlite_api.operator(), "/conversions/gtfs", FEED, date="2026-03-04", network_id=network_id, fee="70"),
        200,
    )
    (train,) = converted["problem"]["trains"]
    assert (train["fee"], len(train["calls"]), converted["report"]["left_out"][0]["names"]) == (70, 3, ["Stop D (D)"])
    assert sqlite_api.bid(sqlite_api.open_round(network_id=network_id), "Valley Rail", [train])["train_count"] == 1


def test_a_feed_converts_for_a_period(sqlite_api):
    period = {"from": "2026-03-02", "until": "2026-03-08"}
    problem = answer(upload(sqlite_api.operator(), "/conversions/gtfs", FEED, **period))["problem"]
    assert problem["period"] == {"start": "2026-03-02", "end": "2026-03-08"}
    for wrong in ({}, {**period, "date": "2026-03-04"}, {"from": "2026-03-02"}):
        assert "either" in answer(upload(sqlite_api.operator(), "/conversions/gtfs", FEED, **wrong), 422)["detail"]


def test_several_feeds_convert_together_and_a_wrong_date_gets_the_right_ones(sqlite_api):
    files = [("file", ("a.zip", FEED)), ("file", ("b.zip", zipped(feed_files({"later": "A 60 B 70 C 80 D 90"}))))]
    converted = answer(sqlite_api.regulator.post("/v1/conversions/gtfs", files=files, data={"date": "2026-03-04"}))
    assert (converted["report"]["trains"], converted["report"]["stations"]) == (2, 4)
    refusal = answer(sqlite_api.regulator.post("/v1/conversions/gtfs", files=files, data={"date": "2027-01-01"}), 422)
    assert "a.zip" in refusal["detail"] and "2026-03-09 to 2026-03-13" in refusal["detail"]


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_an_operator_bids_for_a_period_with_converted_cif(sqlite_api, pack):
    api, dates = sqlite_api, {"from": "2027-03-01", "until": "2027-03-07"}
    weekdays = schedule("A00001", "ASTON 0800", "DEAN 0820", days="1111100")
    file = pack(cif(weekdays, schedule("A00002", "ASTON 0900", "ELY 0920")))
    problem = answer(upload(api.operator(), "/conversions/cif", file, **dates, locations="dean", fee="70"))["problem"]
    api.bid(api.open_round(problem["network"], period=problem["period"]), "Valley Rail", problem["trains"])
    api.publish(1, engine="search", time_limit_seconds=0.1)
    assert answer(api.operator().get("/v1/rounds/1/charges"))["items"][0]["total"] == 5 * 70
    assert "/v1/conversions/cif" in answer(upload(api.operator(), "/conversions/gtfs", file, **dates), 422)["detail"]
    later = f"/rounds/{api.open_round(network_id=1)}/bids/upload"
    assert "/v1/conversions/cif" in answer(upload(api.operator(), later, file), 422)["detail"]
    assert "not CIF" in answer(upload(api.operator(), "/conversions/cif", FEED, **dates), 422)["detail"]


def test_a_bid_never_waits_for_other_files(sqlite_api):
    path, other = f"/rounds/{sqlite_api.open_round()}/bids/upload", Caller(99, "Other", Role.REGULATOR, 99)
    with ThreadPoolExecutor(1) as pool, turn(other), turn(other):
        answer(pool.submit(upload, sqlite_api.operator(), path, BID).result(30), 201)


MATRIX = "Train,1,3\nFee,5,6\nNotes,,Q\nA,8:00,9:00\nB,8:10,9:10\n"


def test_a_matrix_is_shown_as_it_is_read_and_taken_once_its_mark_is_explained(sqlite_api):
    api, period = sqlite_api, {"start": "2031-03-03", "end": "2031-03-09"}
    path = f"/rounds/{api.open_round(period=period)}/bids/upload"
    assert "cell C3: 'Q' is not understood" in answer(upload(api.operator(), path, MATRIX), 422)["detail"]
    dates = {"from": period["start"], "until": period["end"]}
    for said, role in (({}, "unexplained"), ({"mark": "Q=Sat"}, "days"), ({"role": "3=ignore"}, "ignored")):
        (sheet,) = answer(upload(api.operator(), "/conversions/sheet", MATRIX, **dates, **said))["sheets"]
        assert [3, 2, "Q", role] in sheet["cells"]
    checked = answer(upload(api.operator(), f"{path}/check", MATRIX, mark=["Q=Sat"]))
    assert checked["trains"][1]["days"] == {"weekdays": ["sat"]}


def test_a_round_on_an_estimated_network_warns_until_it_is_confirmed(api):
    network = answer(upload(api.manager, "/conversions/table", MATRIX))["problem"]["network"]
    stored = answer(api.manager.post("/v1/networks", json=network), 201)
    round_ = answer(api.manager.post("/v1/rounds", json={"name": "Trial", "network_id": stored["id"]}), 201)
    assert stored["estimated_count"] == 1 and "On 1 of its network's 1 sections" in round_["warnings"][0]
    api.bid(round_["id"], "Valley Rail", [train()])
    clearing = api.clear(round_["id"])
    assert answer(api.manager.get(f"/v1/clearings/{clearing}/publish/check"))["warnings"] == round_["warnings"]
    assert answer(api.manager.post(f"/v1/clearings/{clearing}/publish"), 200)["warnings"] == round_["warnings"]
    table = api.manager.get(f"/v1/networks/{stored['id']}/download", params={"format": "csv"}).text
    confirmed = answer(upload(api.manager, "/networks/upload", table.replace("true", ""), version_of=stored["id"]), 201)
    assert not answer(api.manager.post("/v1/rounds", json={"name": "Real", "network_id": confirmed["id"]}), 201)[
        "warnings"
    ]
