from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta

import pytest

from app.database import utc_now
from app.rounds.arrivals import NOTED_WITHIN
from app.schedules import automation
from app.schedules.service import make_due_rounds
from app.schedules.tables import Schedule
from tests.support.api import NETWORK, answer, train


def yearly(api, **fields):
    """Half a year off, so that nothing falls due but what the test sets."""
    cron = f"0 9 1 {(utc_now().month + 5) % 12 + 1} *"
    given = {"name": "Daily", "network_id": api.network(), "cron": cron, "bidding_minutes": 60, **fields}
    return api.manager.post("/v1/schedules", json=given)


def fall_due(api, schedule, when):
    with api.context.database.write() as session:
        session.get(Schedule, schedule["id"]).next_run_at = when


def rounds(api):
    return answer(api.manager.get("/v1/rounds"))["items"]


def test_a_schedule_says_when_it_runs_next(api):
    schedule = answer(yearly(api, cron="30 9 * * mon-fri", timezone="asia/tokyo"), 201)
    assert (schedule["timezone"], schedule["description"]) == ("Asia/Tokyo", "At 09:30 on Monday through Friday")
    assert schedule["next_run_at"].endswith("T00:30:00Z")
    assert answer(api.regulator.get("/v1/schedules"))["items"] == [schedule]
    make_due_rounds(api.context)
    assert rounds(api) == []


def test_its_round_has_its_terms_and_runs_to_publication(api, monkeypatch):
    terms = {
        "mechanism": {"pricing": "tariff", "tariff": {"per_train": 40}},
        "currency": "CHF",
        "clearing_options": {"engine": "milp", "time_limit_seconds": 20},
    }
    schedule = answer(yearly(api, service_day_offset=2, auto_publish=True, max_gap=0, **terms), 201)
    opening = utc_now().replace(microsecond=0) - timedelta(minutes=10)
    fall_due(api, schedule, opening)
    make_due_rounds(api.context)

    (round_,) = rounds(api)
    assert (round_["status"], round_["name"]) == ("open", f"Daily {opening:%Y-%m-%d %H:%M}")
    assert datetime.fromisoformat(round_["closes_at"]) == opening + timedelta(hours=1)
    assert round_["service_date"] == str(opening.date() + timedelta(days=2))
    assert answer(api.manager.get(f"/v1/schedules/{schedule['id']}")) == schedule | {"last_round_id": round_["id"]}

    api.bid(round_["id"], "Valley Rail", [train()])
    monkeypatch.setattr(automation, "utc_now", lambda: opening + timedelta(hours=1) + NOTED_WITHIN)
    automation.close_due_rounds(api.context)
    api.run_jobs()
    automation.publish_due_clearings(api.context)
    (statement,) = answer(api.manager.get(f"/v1/rounds/{round_['id']}/charges"))["items"]
    assert (statement["total"], statement["currency"]) == (40, "CHF")


def test_schedulers_that_race_make_one_round(api):
    schedule = answer(yearly(api))
    for made in range(1, 6):
        fall_due(api, schedule, utc_now())
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(make_due_rounds, [api.context] * 4))
        assert len(rounds(api)) == made


def test_downtime_is_made_up_for_once_and_the_rest_is_on_record(api):
    opening = (utc_now() - timedelta(days=3, hours=2)).replace(minute=0, second=0, microsecond=0)
    schedule = answer(yearly(api, cron=f"0 {opening.hour} * * *"))
    fall_due(api, schedule, opening)
    make_due_rounds(api.context)
    make_due_rounds(api.context)
    assert [round_["status"] for round_ in rounds(api)] == ["open"]
    assert answer(api.manager.get(f"/v1/schedules/{schedule['id']}"))["missed_rounds"] == 3
    (entry,) = answer(api.regulator.get("/v1/audit", params={"action": "schedule.missed"}))["items"]
    assert entry["details"] == {"schedule_id": schedule["id"], "rounds": 3}


def test_a_change_touches_only_what_is_sent(api):
    schedule = answer(yearly(api, max_gap=0.1, currency="EUR", service_day_offset=1))
    path = f"/v1/schedules/{schedule['id']}"
    change = {"max_gap": None, "bidding_minutes": 5, "service_day_offset": None}
    assert answer(api.manager.patch(path, json=change)) == schedule | change
    assert answer(api.manager.patch(path, json={"timezone": "Asia/Tokyo"}))["next_run_at"].endswith("T00:00:00Z")


def test_an_edit_does_not_lose_a_round_that_is_due(api):
    schedule = answer(yearly(api))
    fall_due(api, schedule, utc_now())
    answer(api.manager.patch(f"/v1/schedules/{schedule['id']}", json={"name": "N" * 200, "cron": schedule["cron"]}))
    make_due_rounds(api.context)
    assert [len(round_["name"]) for round_ in rounds(api)] == [200]


def test_a_pause_is_not_made_up_for(api):
    schedule = answer(yearly(api))
    path = f"/v1/schedules/{schedule['id']}"
    fall_due(api, schedule, utc_now())
    assert answer(api.manager.patch(path, json={"enabled": False}))["next_run_at"] is None
    make_due_rounds(api.context)
    assert answer(api.manager.patch(path, json={"enabled": True})) == schedule
    make_due_rounds(api.context)
    assert rounds(api) == []


def test_rounds_outlive_their_schedule(api):
    schedule = answer(yearly(api))
    fall_due(api, schedule, utc_now())
    make_due_rounds(api.context)
    assert api.manager.delete(f"/v1/schedules/{schedule['id']}").status_code == 204
    assert api.manager.get(f"/v1/schedules/{schedule['id']}").status_code == 404
    assert len(rounds(api)) == 1


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("cron", "daily"),
        ("cron", "0 9 * * \0"),
        ("cron", "0 9 * * ²L"),
        ("cron", "0 9 L/2,1 2,L *"),
        ("timezone", "../zone"),
        ("bidding_minutes", 0),
        ("bidding_minutes", 1e300),
        ("service_day_offset", -1),
        ("network_id", 99),
        ("clearing_options", {"seed": 1}),
        ("closes_at", "2040-01-01T00:00:00Z"),
        ("name", None),
    ],
)
def test_a_fault_names_its_field_and_changes_nothing(sqlite_api, field, value):
    schedule = answer(yearly(sqlite_api))
    changed = sqlite_api.manager.patch(f"/v1/schedules/{schedule['id']}", json={field: value})
    for refusal in (yearly(sqlite_api, **{field: value}), changed):
        assert [fault["field"] for fault in answer(refusal, 422)["errors"]] == [field]
    assert answer(sqlite_api.manager.get("/v1/schedules"))["items"] == [schedule]


@pytest.mark.parametrize(
    ("fields", "period", "sold"),
    [
        ({"service_day_offset": 2, "period_days": 7}, None, (2, 8)),
        ({}, (5, 369), (5, 369)),
        ({"bidding_minutes": 1440}, (-20, 369), (2, 369)),
        ({"service_day_offset": 10}, (5, 369), (10, 369)),
        ({"service_day_offset": 2, "period_days": 300}, (5, 299), (5, 299)),
    ],
)
def test_its_rounds_can_sell_a_period(sqlite_api, fields, period, sold):
    now = utc_now()

    def dates(days):
        return days and {end: str(now.date() + timedelta(day)) for end, day in zip(("start", "end"), days, strict=True)}

    fall_due(sqlite_api, answer(yearly(sqlite_api, period=dates(period), return_refund_share=0.25, **fields)), now)
    make_due_rounds(sqlite_api.context)
    (round_,) = rounds(sqlite_api)
    assert (round_["period"], round_["service_date"], round_["return_refund_share"]) == (dates(sold), None, 0.25)


def test_a_period_that_no_round_would_sell_is_refused(sqlite_api):
    past = {"start": "2020-01-01", "end": "2020-12-31"}
    assert "is over before" in answer(yearly(sqlite_api, period=past), 422)["detail"]
    assert "needs a service_day_offset" in answer(yearly(sqlite_api, period_days=7), 422)["detail"]
    assert "would be over" in answer(yearly(sqlite_api, service_day_offset=1, bidding_minutes=2880), 422)["detail"]


def test_a_round_whose_date_passed_while_nothing_ran_is_held_but_one_made_for_the_past_is_not(sqlite_api, monkeypatch):
    api, now = sqlite_api, utc_now()
    terms = {"network_id": api.network(), "closes_at": (now + timedelta(hours=1)).isoformat(), "auto_publish": True}
    for day in (now.date() + timedelta(1), "2020-01-01"):
        api.bid(api.open_round(service_date=str(day), **terms), "Valley Rail", [train()])
    for module in ("app.schedules.automation", "app.clearings.publication"):
        monkeypatch.setattr(f"{module}.utc_now", lambda: now + timedelta(days=2))
    automation.close_due_rounds(api.context)
    api.run_jobs()
    automation.publish_due_clearings(api.context)
    assert {round_["id"]: round_["status"] for round_ in rounds(api)} == {1: "closed", 2: "published"}
    assert "has passed since bidding closed" in answer(api.manager.get("/v1/clearings/1"))["held_reason"]


def test_a_railway_with_no_time_zone_takes_that_of_a_schedule(api):
    first = api.network()
    second = answer(api.manager.post(f"/v1/networks/{first}/versions", json=NETWORK))["id"]
    for zone in ("UTC", "Asia/Tokyo", "Europe/Zurich"):
        answer(yearly(api, network_id=second, timezone=zone))

    def zones():
        return [answer(api.manager.get(f"/v1/networks/{n}"))["railway_timezone"] for n in (first, second, second + 1)]

    assert zones() == ["Asia/Tokyo", "Asia/Tokyo", "UTC"]
    answer(api.manager.patch(f"/v1/networks/{second}", json={"railway_timezone": "europe/paris"}))
    assert zones() == ["Europe/Paris", "Europe/Paris", "UTC"]
    answer(api.manager.patch(f"/v1/networks/{second}", json={"railway_timezone": "Mars"}), 422)
