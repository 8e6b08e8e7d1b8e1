"""What is said of closures once a round has been cleared: whom they hit, and what has changed since."""

import random

import pytest

from app.clearings.reopened import reopened_warning
from app.schedules.automation import publish_due_clearings
from app.timetabling import parse_problem
from app.timetabling.model.days import days_in
from tests.service.test_closures import MORNING, close_track
from tests.service.test_publication import clear_automatically
from tests.service.test_versions import add_version, network
from tests.support.api import NETWORK, answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, notices, round_on

UNTIL_HALF_PAST = {**MORNING, "end": "08:30"}


def hits(client, round_id, *fields, **query):
    items = answer(client.get(f"/v1/rounds/{round_id}/hits", params=query))["items"]
    return [tuple(hit[field] for field in fields) for hit in items]


def check(api, clearing_id):
    return answer(api.manager.get(f"/v1/clearings/{clearing_id}/publish/check"))


def test_a_cleared_round_is_hit_at_its_granted_times_which_operators_do_not_learn(railway):
    round_id = round_on(railway, MONDAY, train(max_shift_minutes=30), closures=[UNTIL_HALF_PAST])
    assert hits(railway.manager, round_id, "train") == []  # sealed
    clearing_id = railway.clear(round_id)
    assert hits(railway.manager, round_id, "train") == []  # it runs at 08:30
    laid = close_track(railway, round_id, {**MORNING, "start": "08:35"})
    assert [(hit["train"], hit["clearing_id"]) for hit in laid["hits"]] == [("T1", clearing_id)]
    assert hits(railway.regulator, round_id, "closure_id", "clearing_id") == [(2, clearing_id)]
    assert hits(railway.operator(), round_id, "closure_id", "clearing_id") == [(1, None)]
    assert hits(railway.operator("Hill Rail"), round_id, "train") == []
    assert notices(railway) == []
    found = check(railway, clearing_id)
    assert found["stale"] and "Clear the round again" in found["warnings"][0] and "T1" in found["warnings"][1]


def test_hits_can_be_read_again_on_the_dates_still_held(api):
    api.network()
    sold = round_on(api, WEEK, train("night", "24:30", days={"weekdays": ["mon", "tue", "sun"]}), train("day"))
    api.publish(sold)
    version = add_version(api, network("AX", "XB", "BC"))["id"]
    small_hours = {"from": "X", "to": "B", "start": "00:00", "end": "04:00"}
    works = round_on(api, {"start": TUESDAY, "end": "2031-03-10"}, network_id=version, closures=[small_hours])
    assert hits(api.manager, sold, "train", "dates") == [("night", [MONDAY, TUESDAY, "2031-03-09"])]
    given_back = {"train": "night", "dates": [TUESDAY], "reason": "No crew"}
    answer(api.operator().post(f"/v1/rounds/{sold}/returns", json=given_back))
    left = [("night", [MONDAY, "2031-03-09"])]
    assert hits(api.manager, works, "train", "dates") == hits(api.operator(), sold, "train", "dates") == left
    unchanged = answer(api.manager.patch(f"/v1/rounds/{works}/closures/1", json={"end": "04:00"}))
    assert [(hit["train"], hit["dates"]) for hit in unchanged["hits"]] == left
    assert len(notices(api)) == 1
    close_track(api, sold, MORNING)
    assert hits(api.manager, sold, "train", closure_id=2) == [("day",)]
    answer(api.manager.get(f"/v1/rounds/{sold}/hits?closure_id=9"), 404)


@pytest.mark.parametrize(
    ("change", "warns"),
    [(None, True), ({"end": "08:05"}, True), ({"end": "10:00"}, False), ({"start": "07:30"}, False)],
)
def test_publishing_under_a_closure_that_has_gone_warns_before_and_after(railway, change, warns):
    works, round_id = round_on(railway, MONDAY, closures=[MORNING]), round_on(railway, WEEK, train())
    clearing_id, url = railway.clear(round_id), f"/v1/rounds/{works}/closures/1"
    assert check(railway, clearing_id) == {"stale": False, "warnings": []}
    assert (railway.manager.patch(url, json=change) if change else railway.manager.delete(url)).is_success
    before = check(railway, clearing_id)
    published = answer(railway.manager.post(f"/v1/clearings/{clearing_id}/publish"), 200)
    assert published["published"] and not before["stale"]
    for warnings in (before["warnings"], published["warnings"]):
        assert ["07:00 to 09:00 (Mon)" in warning for warning in warnings] == [True] * warns
    (entry,) = answer(railway.regulator.get("/v1/audit?action=round.published"))["items"]
    assert entry["details"].get("warnings", []) == published["warnings"]


def test_reopened_track_is_found_as_an_hour_by_hour_comparison_finds_it():
    draw, outcomes = random.Random(7), set()

    def closure():
        start, weekdays = draw.randrange(30), draw.sample(["mon", "tue", "wed", "thu", "fri", "sat", "sun"], 5)
        hours = {"start": f"{start}:00", "end": f"{start + draw.randrange(1, 30)}:00"}
        return {"from": "A", "to": "B", **hours, "days": {"weekdays": weekdays}}

    def hours_closed(problem):
        return {
            24 * day + hour
            for each in problem.closures
            for day in days_in(problem.day_mask(each))
            for hour in range(each.start // 3600, each.end // 3600)
        }

    for _ in range(150):
        hour, closures = draw.randrange(30), [closure() for _ in range(4)]
        frame = {"network": NETWORK, "period": WEEK, "trains": [train(departure=f"{hour}:20", operator="Ash")]}
        then, now = (parse_problem({**frame, "closures": some}) for some in (closures[:2], closures[1:]))
        matters = any(24 * day + hour in hours_closed(then) - hours_closed(now) for day in range(7))
        assert bool(reopened_warning(then, now)) == matters
        outcomes.add(matters)
    assert outcomes == {True, False}


def test_an_automatic_clearing_under_a_closure_that_has_gone_is_cleared_again(railway):
    round_id = round_on(railway, MONDAY, train(), closures=[MORNING], auto_publish=True)
    clear_automatically(railway, round_id)
    railway.manager.delete(f"/v1/rounds/{round_id}/closures/1")
    publish_due_clearings(railway.context)
    assert "removed or changed" in answer(railway.manager.get("/v1/clearings/1"))["held_reason"]
    assert answer(railway.manager.get(f"/v1/rounds/{round_id}"))["held_reason"] is None  # it waits for nobody
    railway.run_jobs()
    publish_due_clearings(railway.context)
    assert granted(railway, round_id) == {"T1"}


def test_a_clearing_is_drawn_over_the_track_as_it_stands(railway):
    round_id = round_on(railway, MONDAY, train(), closures=[{**MORNING, "end": "07:30"}])
    clearing_id = railway.clear(round_id)

    def drawn():
        closures = answer(railway.manager.get(f"/dashboard/clearings/{clearing_id}/timetable"))["closures"]
        chart = railway.manager.get(f"/v1/clearings/{clearing_id}/download?format=html").text
        return [closure["end"] / 3600 for closure in closures], chart

    ends, chart = drawn()
    close_track(railway, round_on(railway, MONDAY), MORNING)
    railway.manager.delete(f"/v1/rounds/{round_id}/closures/1")
    later_ends, later_chart = drawn()
    assert (ends, later_ends) == ([7.5], [9]) and later_chart != chart


@pytest.mark.parametrize(("dates", "time", "day_later"), [(MONDAY, "00:00", "24:00"), (None, "06:00", "30:00")])
def test_a_closure_that_lasts_no_time_is_warned_of(railway, dates, time, day_later):
    round_id = round_on(railway, dates)
    (warning,) = close_track(railway, round_id, {**MORNING, "start": time, "end": time})["warnings"]
    assert "lasts no time" in warning and day_later in warning
    assert answer(railway.manager.patch(f"/v1/rounds/{round_id}/closures/1", json={"end": day_later}))["warnings"] == []
