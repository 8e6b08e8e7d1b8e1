from datetime import timedelta

import pytest
from sqlalchemy import text, update
from sqlalchemy.exc import DBAPIError

from app.database import utc_now
from app.rounds.tables import Round
from app.schedules import automation
from tests.support.api import answer, train

CLOSURE = {"from": "A", "to": "B", "start": "07:00", "end": "09:00"}


def hours_ahead(hours):
    return (utc_now() + timedelta(hours=hours)).isoformat()


def let_pass(api, column):
    with api.context.database.write() as session:
        session.execute(update(Round).values({column: utc_now() - timedelta(seconds=1)}))


def read(api, round_id, client=None):
    return answer((client or api.manager).get(f"/v1/rounds/{round_id}"))


def test_lists_are_paged_without_gaps_or_repeats(api):
    network_id = api.network()
    ids = [api.open_round(network_id=network_id) for _ in range(5)]
    first = answer(api.manager.get("/v1/rounds?limit=3"))
    api.open_round(network_id=network_id)
    second = answer(api.manager.get(f"/v1/rounds?limit=2&after={first['next']}"))
    assert [row["id"] for row in first["items"] + second["items"]] == ids[::-1]
    assert second["next"] is None


def test_the_closures_of_a_round_with_no_date_end_with_it(sqlite_api):
    round_id = sqlite_api.open_round(closures=[CLOSURE])
    sqlite_api.bid(round_id, "Valley Rail", [train("early"), train("late", "10:00")])
    sqlite_api.publish(round_id)
    timetable = answer(sqlite_api.operator().get(f"/v1/rounds/{round_id}/timetable"))["items"]
    assert {row["id"]: row["scheduled"] for row in timetable} == {"early": False, "late": True}
    assert sqlite_api.manager.post(f"/v1/rounds/{round_id}/closures", json={"closures": [CLOSURE]}).status_code == 409


def test_the_seed_is_drawn_at_the_opening_and_hidden_from_operators_until_the_close(api):
    round_id = api.open_round(opens_at=hours_ahead(1))
    assert (read(api, round_id)["status"], read(api, round_id)["seed"]) == ("scheduled", None)
    assert api.operator().post(f"/v1/rounds/{round_id}/bids", json={"trains": [train()]}).status_code == 409
    let_pass(api, "opens_at")
    automation.open_due_rounds(api.context)
    seed = read(api, round_id, api.regulator)["seed"]
    assert seed not in (None, read(api, api.open_round())["seed"])
    assert read(api, round_id, api.operator())["seed"] is None

    api.request_clearing(round_id)
    api.request_clearing(round_id, seed=0)
    assert read(api, round_id, api.operator())["seed"] == seed
    clearings = answer(api.regulator.get(f"/v1/rounds/{round_id}/clearings"))["items"]
    assert [(row["seed"], row["seed_overridden"]) for row in clearings] == [(seed, False), (0, True)]


def test_the_deadline_holds_before_the_scheduler_comes(api):
    round_id = api.open_round(closes_at=hours_ahead(1))
    api.bid(round_id, "Valley Rail", [train()])
    let_pass(api, "closes_at")
    url = f"/v1/rounds/{round_id}/bids"
    assert answer(api.operator().post(url, json={"trains": [train()]}), 409)["code"] == "round_closed"
    assert api.operator().delete(url).status_code == 409


def test_a_round_closes_clears_and_publishes_by_itself(api):
    options = {"engine": "search", "time_limit_seconds": 0.2}
    round_id = api.open_round(closes_at=hours_ahead(1), auto_publish=True, clearing_options=options)
    api.bid(round_id, "Valley Rail", [train()])
    automation.close_due_rounds(api.context)
    assert read(api, round_id)["status"] == "open"
    let_pass(api, "closes_at")
    for _ in range(2):
        automation.close_due_rounds(api.context)
        api.run_jobs()
        automation.publish_due_clearings(api.context)
    (clearing,) = answer(api.manager.get(f"/v1/rounds/{round_id}/clearings"))["items"]
    assert (clearing["automatic"], clearing["published"], clearing["options"]["engine"]) == (True, True, "search")


def test_a_cancelled_round_stops_its_clearings(api):
    round_id = api.open_round()
    done, queued = api.clear(round_id), api.request_clearing(round_id)
    answer(api.manager.post(f"/v1/rounds/{round_id}/cancel"))
    assert answer(api.manager.get(f"/v1/clearings/{queued}"))["status"] == "cancelled"
    assert answer(api.manager.post(f"/v1/clearings/{done}/publish"), 409)["code"] == "round_cancelled"


def test_bids_stay_sealed_if_the_round_is_cancelled_while_open(api):
    round_id = api.open_round()
    api.bid(round_id, "Valley Rail", [train()])
    answer(api.manager.post(f"/v1/rounds/{round_id}/cancel"))
    assert answer(api.manager.get(f"/v1/rounds/{round_id}/bids"))["items"][0]["trains"] is None


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"network_id": 99}, "network_id"),
        ({"closes_at": "2001-01-01T00:00:00Z"}, "closes_at"),
        ({"closes_at": "2101-01-01T00:00:00"}, "closes_at"),
        ({"closes_at": "9999-12-31T23:59:59-12:00"}, "closes_at"),
        ({"closes_at": 4102444800}, "closes_at"),
        ({"opens_at": "2101-01-02T00:00:00Z", "closes_at": "2101-01-01T00:00:00Z"}, "closes_at"),
        ({"service_date": "0001-01-01"}, "service_date"),
        ({"period": {"start": "2031-02-30", "end": "2031-03-09"}}, "period.start"),
        ({"period": {"start": "2031-03-03", "end": "2031-03-02"}}, "period"),
        ({"period": {"start": "2031-01-01", "end": "2032-02-05"}}, "period"),
        ({"period": {"start": "2031-03-03", "end": "2031-03-09"}, "service_date": "2031-03-03"}, "period"),
        ({"step_seconds": 7}, "step_seconds"),
        ({"clearing_options": {"seed": 1}}, "clearing_options"),
        ({"mechanism": {"pricing": "vcg", "objective": "trains"}}, "mechanism"),
        ({"colour": "red"}, "colour"),
    ],
)
def test_bad_terms_name_their_field(sqlite_api, fields, field):
    reply = sqlite_api.manager.post("/v1/rounds", json={"name": "R", "network_id": sqlite_api.network(), **fields})
    assert [fault["field"] for fault in answer(reply, 422)["errors"]] == [field]
    assert answer(sqlite_api.manager.get("/v1/rounds"))["items"] == []


def test_a_deadline_in_any_zone_is_the_same_instant(api):
    assert read(api, api.open_round(closes_at="2101-06-01T14:00:00+02:00"))["closes_at"] == "2101-06-01T12:00:00Z"


def test_the_audit_log_tells_who_did_what_and_cannot_be_rewritten(api):
    round_id = api.open_round()
    api.bid(round_id, "Valley Rail", [train()])
    api.publish(round_id)
    entries = answer(api.regulator.get(f"/v1/audit?round_id={round_id}"))["items"]
    assert [(entry["action"], entry["actor_role"]) for entry in reversed(entries)] == [
        ("round.created", "manager"),
        ("round.opened", "manager"),
        ("bid.submitted", "operator"),
        ("round.closed", "manager"),
        ("clearing.requested", "manager"),
        ("clearing.succeeded", "system"),
        ("round.published", "manager"),
    ]
    for statement in ("UPDATE audit_entries SET actor = 'nobody'", "DELETE FROM audit_entries"):
        with pytest.raises(DBAPIError, match="append-only"), api.context.database.write() as session:
            session.execute(text(statement))
