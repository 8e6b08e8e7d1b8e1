"""Paths that are given back or revoked."""

import csv
import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from tests.support.api import answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, notices, round_on


def give_back(client, round_id, name="T1", status=201, **fields):
    body = {"train": name, "reason": "No crew", **fields}
    return answer(client.post(f"/v1/rounds/{round_id}/returns", json=body), status)


def statement(api, round_id):
    return api.operator().get(f"/v1/rounds/{round_id}/charges").json(parse_float=Decimal)["items"][0]


def sold(api, dates, *trains, **terms):
    round_id = round_on(api, dates, *(trains or [train()]), **terms)
    return round_id, api.publish(round_id)


def test_a_return_frees_its_dates_alone_and_leaves_the_result(api):
    api.network()
    week, clearing_id = sold(api, WEEK, return_refund_share=0.5, currency="EUR")
    unchanging = [f"/v1/clearings/{clearing_id}/{part}" for part in ("result", "charges")]
    before = [api.manager.get(path).content for path in unchanging]
    search = {"calls": train()["calls"], "max_shift_minutes": 0, "max_extra_minutes": 0}
    follow_ups, rival = [round_on(api, day) for day in (MONDAY, TUESDAY)], api.operator("Hill Rail")

    def is_free():
        return [bool(answer(rival.post(f"/v1/rounds/{r}/free-paths", json=search))["items"]) for r in follow_ups]

    assert is_free() == [False, False]
    body = {"train": "T1", "dates": [TUESDAY], "reason": "No crew"}
    assert answer(api.operator().post(f"/v1/rounds/{week}/returns/check", json=body))["refund"] == 50
    made = give_back(api.operator(), week, dates=[TUESDAY])
    assert (made["kind"], made["dates"], made["refund"]) == ("return", [TUESDAY], 50)
    assert is_free() == [False, True]
    for round_id in follow_ups:
        api.bid(round_id, "Hill Rail", [train("H")])
        api.publish(round_id)
    assert [granted(api, round_id) for round_id in follow_ups] == [set(), {"H"}]
    days = [answer(rival.get(f"/v1/rounds/{week}/timetable?date={day}"))["items"] for day in (MONDAY, TUESDAY)]
    assert [[row["day_count"] for row in rows] for rows in days] == [[6], []]
    assert [api.manager.get(path).content for path in unchanging] == before
    bill = statement(api, week)
    assert (bill["charged"], bill["refunded"], bill["total"], bill["returns"]) == (700, 50, 650, [made])
    assert answer(rival.get(f"/v1/rounds/{week}/returns"))["items"] == []
    assert answer(api.regulator.get(f"/v1/rounds/{week}/returns"))["items"] == [made]
    (entry,) = answer(api.regulator.get("/v1/audit?action=path.returned"))["items"]
    assert (entry["actor"], entry["details"]["reason"]) == ("Valley Rail", "No crew")


@pytest.mark.parametrize("dates", [MONDAY, WEEK, None])
def test_a_revocation_is_refunded_in_full_and_its_holder_told(railway, dates):
    back = {
        "id": "back",
        "fee": 5,
        "calls": [{"station": "B", "departure": "9:00"}, {"station": "A", "arrival": "9:10"}],
    }
    round_id, _ = sold(railway, dates, train(), back | {"after": {"train": "T1"}})
    made, days = give_back(railway.manager, round_id, reason="Bridge works"), 7 if dates == WEEK else 1
    assert (made["kind"], made["operator"], made["refund"]) == ("revocation", "Valley Rail", 100 * days)
    assert statement(railway, round_id)["total"] == 5 * days
    (notice,) = notices(railway)
    assert (notice["kind"], notice["trains"]) == ("revocation", ["T1"])
    assert "Bridge works" in notice["message"]
    assert granted(railway, round_id) == {"back"}
    for client in (railway.operator(), railway.manager):
        search = {"calls": train()["calls"], "max_shift_minutes": 0}
        assert answer(client.post(f"/v1/rounds/{round_id}/free-paths", json=search))["items"]
        for path in ("/v1/rounds/{}/capacity", "/v1/rounds/{}/timetable/download", "/dashboard/rounds/{}/timetable"):
            assert client.get(path.format(round_id)).status_code == 200
    assert give_back(railway.operator(), round_id, status=409)["code"] == "already_returned"


def test_returns_that_race_are_refunded_once(api):
    api.network()
    round_id, _ = sold(api, WEEK)
    url, body = f"/v1/rounds/{round_id}/returns", {"train": "T1", "reason": "Works"}
    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(lambda _: api.manager.post(url, json=body).status_code, range(4))) == [201, *[409] * 3]
    assert statement(api, round_id)["total"] == 0


def test_a_return_that_cannot_be_is_refused_with_its_cause(railway):
    round_id = round_on(railway, WEEK, train(days={"weekdays": ["mon", "wed"]}), train("lost", fee=1))
    railway.bid(round_id, "Hill Rail", [train(departure="10:00"), train("H", "11:00")])
    operator, manager = railway.operator(), railway.manager
    assert give_back(operator, round_id, status=409)["code"] == "not_published"
    railway.publish(round_id)
    give_back(operator, round_id, dates=[MONDAY])
    for client, fields, status, words in [
        (operator, {"name": "H"}, 422, "granted no train"),
        (operator, {"name": "lost"}, 422, "granted no train"),
        (operator, {"name": "H", "operator": "Hill Rail"}, 403, "only its own"),
        (operator, {"dates": [TUESDAY]}, 422, f"no path on {TUESDAY}"),
        (operator, {"dates": ["2031-03-10"]}, 422, "not a date of round"),
        (operator, {"dates": []}, 422, "dates"),
        (operator, {"dates": [MONDAY, "2031-03-05"]}, 409, f"revoked on {MONDAY}"),
        (operator, {"reason": " "}, 422, "reason"),
        (manager, {}, 422, "Hill Rail and Valley Rail each have"),
        (manager, {"operator": "Nobody"}, 422, "no operator"),
    ]:
        assert words in str(give_back(client, round_id, status=status, **fields)), fields
    answer(manager.patch("/v1/operators/2", json={"name": "Dale Rail"}))
    assert give_back(manager, round_id, operator="dale rail")["dates"] == ["2031-03-05"]
    assert len(answer(operator.get(f"/v1/rounds/{round_id}/returns"))["items"]) == 2


def test_dates_that_have_run_are_refunded_only_if_the_manager_names_them(railway, monkeypatch):
    round_id, _ = sold(railway, WEEK, return_refund_share=1)
    monkeypatch.setattr("app.track.sales.utc_now", lambda: datetime(2031, 3, 8, 7, tzinfo=UTC))
    assert "in the past" in str(give_back(railway.operator(), round_id, status=422, dates=[MONDAY]))
    assert give_back(railway.manager, round_id)["dates"] == ["2031-03-08", "2031-03-09"]
    assert "in the past" in str(give_back(railway.manager, round_id, status=422))
    assert give_back(railway.manager, round_id, dates=[MONDAY])["refund"] == 100


@pytest.mark.parametrize(
    ("zone", "departure", "now", "first_to_run"),
    [
        ("UTC", "08:00", "03-05 07:59", 5),
        ("UTC", "08:00", "03-05 08:00", 6),
        ("Asia/Tokyo", "08:00", "03-04 23:30", 6),
        ("America/Los_Angeles", "20:00", "03-06 03:00", 5),
        ("UTC", "24:30", "03-06 00:10", 5),
        ("UTC", "24:30", "03-06 00:40", 6),
    ],
)
def test_a_train_that_has_left_by_the_railways_clocks_is_not_given_back(
    railway, monkeypatch, zone, departure, now, first_to_run
):
    answer(railway.manager.patch("/v1/networks/1", json={"railway_timezone": zone}))
    round_id, _ = sold(railway, WEEK, train(departure=departure), return_refund_share=1)
    monkeypatch.setattr("app.track.sales.utc_now", lambda: datetime.fromisoformat(f"2031-{now}Z"))
    left = f"2031-03-0{first_to_run - 1}"
    assert f"has left, in {zone} time" in str(give_back(railway.operator(), round_id, status=422, dates=[left]))
    made = give_back(railway.operator(), round_id)
    assert (made["dates"][0], made["refund"]) == (f"2031-03-0{first_to_run}", 100 * (10 - first_to_run))


def test_each_variant_leaves_at_its_own_granted_time(railway, monkeypatch):
    works = {"from": "A", "to": "B", "start": "7:00", "end": "8:30", "days": {"weekdays": ["wed"]}}
    round_id, _ = sold(railway, WEEK, train(max_shift_minutes=40), closures=[works])
    monkeypatch.setattr("app.track.sales.utc_now", lambda: datetime(2031, 3, 5, 8, 15, tzinfo=UTC))
    assert give_back(railway.operator(), round_id)["dates"][0] == "2031-03-05"


def test_the_diagram_charges_what_the_statement_does(railway):
    round_id, _ = sold(railway, WEEK, return_refund_share=0.5)
    for client, day, total in ((railway.operator(), MONDAY, 650), (railway.manager, TUESDAY, 550)):
        give_back(client, round_id, dates=[day])
        (drawn,) = answer(railway.operator().get(f"/dashboard/rounds/{round_id}/timetable"))["trains"]
        assert drawn["charge"]["total"] == 700 - drawn["charge"]["refund"] == total
        assert statement(railway, round_id)["total"] == total


@pytest.mark.parametrize("fee", ["0.01", "33.33", "9999999.99"])
def test_refunds_add_up_to_the_cent_however_the_dates_are_given_back(railway, fee):
    sunday_works = {"from": "A", "to": "B", "start": "7:00", "end": "8:05", "days": {"weekdays": ["sun"]}}
    period, asked = {"start": "2031-01-20", "end": "2031-03-09"}, train(fee=float(fee), max_shift_minutes=5)
    round_id, _ = sold(railway, period, asked, closures=[sunday_works], return_refund_share=0.335)
    body = {"train": "T1", "reason": "All"}
    dates = answer(railway.operator().post(f"/v1/rounds/{round_id}/returns/check", json=body))["dates"]
    assert len(dates) == 49
    random.Random(1).shuffle(dates)
    for first in range(0, 49, 10):
        give_back(railway.operator(), round_id, dates=dates[first : first + 10])
        bill, by_month = statement(railway, round_id), Counter()
        for line in bill["trains"]:
            assert sum(line["months"].values()) == line["charge"] - line["refund"]
            by_month.update(line["months"])
        assert by_month == {month["month"]: month["total"] for month in bill["months"]}
        assert sum(by_month.values()) == bill["total"] == 49 * Decimal(fee) - bill["refunded"]
        assert sum(made["refund"] for made in bill["returns"]) == bill["refunded"]
    shares = [(days * Decimal(fee) * Decimal("0.335")).quantize(Decimal("0.01"), "ROUND_HALF_UP") for days in (42, 7)]
    assert [line["refund"] for line in bill["trains"]] == shares
    for by in ("train", "month"):
        text = railway.operator().get(f"/v1/rounds/{round_id}/charges/download?by={by}").content.decode("utf-8-sig")
        rows = list(csv.DictReader(text.splitlines()))
        sums = [sum(Decimal(row[column]) for row in rows) for column in ("charge", "refund", "total")]
        assert sums == [bill["charged"], bill["refunded"], bill["total"]]
