"""Variants are one train to those who direct, compare and count them."""

import json

import pytest
from sqlalchemy import update

from app.clearings import directions as steering
from app.clearings.tables import Clearing
from app.timetabling import InvalidInput, SolveOptions, check_result, parse_problem, solve_with_proof, verify
from tests.support.api import NETWORK, answer, train
from tests.support.railway import notices, round_on

WEEK = {"start": "2031-03-01", "end": "2031-03-07"}
HOURLY = {"repeat": {"every_minutes": 60, "until": "09:00"}}


def works(first, last):
    """A train at 08:00 that may run 10 minutes late gets past them."""
    days = {"from": f"2031-03-0{first}", "until": f"2031-03-0{last}"}
    return {"from": "A", "to": "B", "start": "07:00", "end": "08:05", "days": days}


def flexible(name="T", **more):
    return train(name, "08:00", 100, max_shift_minutes=10, shift_penalty_per_minute=1, **more)


def direct(name="T", action="reject", **more):
    return {"operator": "Valley Rail", "train": name, "action": action, "reason": "Why", **more}


def close(api, round_id, closure):
    answer(api.manager.post(f"/v1/rounds/{round_id}/closures", json={"closures": [closure]}), 201)


def read(api, clearing_id, part=""):
    return answer(api.manager.get(f"/v1/clearings/{clearing_id}{part}"))


def lost_days(api, clearing_id):
    problem = parse_problem(read(api, clearing_id, "/problem"))
    lost = {one["id"] for one in read(api, clearing_id, "/result")["trains"] if not one["scheduled"]}
    masks = (problem.day_mask(one) for one in problem.trains if one.id in lost)
    return sorted(date.day for mask in masks for date in problem.period.dates_of(mask))


@pytest.mark.parametrize("stored_without_days", [False, True])
def test_a_direction_keeps_its_days_when_closures_come_and_go(railway, monkeypatch, stored_without_days):
    round_id = round_on(railway, WEEK, flexible(), closures=[works(1, 3)])
    with monkeypatch.context() as patch:
        if stored_without_days:  # as by 1.1.0
            patch.setattr(steering, "with_days", lambda *arguments: arguments[-1])
        first = railway.clear(round_id, directions=[direct()])
    assert ("days" not in read(railway, first)["directions"][0]) == stored_without_days

    close(railway, round_id, works(6, 7))  # T is now the 1st to the 3rd
    second = railway.clear(round_id, start_from=first)
    for again in (
        second,
        railway.clear(round_id, start_from=first, directions=read(railway, first)["directions"]),
        railway.clear(round_id, start_from=second, directions=[direct()]),
        railway.clear(round_id, directions=[direct()]),
    ):
        assert lost_days(railway, again) == [4, 5, 6, 7]
        assert read(railway, again, f"/comparison?with={first}")["trains"] == []

    freed = railway.clear(round_id, start_from=second, directions=[direct(), direct("T~2031-03-06", "run")])
    assert lost_days(railway, freed) == [4, 5]
    (change,) = read(railway, freed, f"/comparison?with={first}")["trains"]
    assert (change["change"], change["id"], change["value_change"]) == ("added", "T~2031-03-06", 190)

    for closure_id in (1, 2):
        assert railway.manager.delete(f"/v1/rounds/{round_id}/closures/{closure_id}").is_success
    last = railway.clear(round_id, start_from=freed)
    assert lost_days(railway, last) == [4, 5]
    answer(railway.manager.post(f"/v1/clearings/{last}/publish"))
    assert [one["message"] for one in notices(railway) if "rejected" in one["message"]] == [
        "The manager directed that train T be rejected on 2 of its days (Tue, Wed). The reason given: Why"
    ]


@pytest.mark.parametrize(
    ("name", "covers", "lost", "counts", "told"),
    [
        ("T@08:00", "variant", 4, (3, 3, 1), "train T@08:00 be rejected on 4 of its days"),
        ("T@08:00~2031-03-01", "train", 7, (3, 2, 0), "train T@08:00 be rejected."),
        ("T@09:00", "series", 14, (3, 1, 0), "2 of your trains be rejected."),
        ("T", "series", 14, (3, 1, 0), "2 of your trains be rejected."),
    ],
)
def test_a_direction_covers_a_variant_a_train_or_a_series(railway, name, covers, lost, counts, told):
    round_id = round_on(railway, WEEK, flexible(**HOURLY), train("T2", "12:00"), closures=[works(1, 3)])
    free = railway.clear(round_id)
    directed = railway.clear(round_id, start_from=free, directions=[direct(name, covers=covers)])
    assert len(lost_days(railway, directed)) == lost
    assert read(railway, directed, "/comparison")["trains_running"]["change"] == counts[1] - 3
    answer(railway.manager.post(f"/v1/clearings/{directed}/publish"))
    (notice,) = notices(railway)
    assert told in notice["message"]
    (statement,) = answer(railway.operator().get(f"/v1/rounds/{round_id}/charges"))["items"]
    summary = read(railway, directed)["summary"]
    for counted in (statement, summary):
        assert (tuple(counted["train_counts"].values()), counted["trains_requested"]) == (counts, 4)

    with railway.context.database.write() as session:  # as stored by 1.1.0
        session.execute(update(Clearing).values(summary={k: v for k, v in summary.items() if k != "train_counts"}))
    assert read(railway, directed)["summary"] == summary


def test_a_trial_takes_in_all_that_is_covered_and_no_more(railway):
    round_id = round_on(railway, WEEK, flexible(), closures=[works(1, 3)])
    path = f"/v1/clearings/{railway.clear(round_id)}/directions/check"
    for scope, value, hits in (({}, 400, 0), ({"covers": "train"}, 700, 1), ({"days": {"from": "2031-03-06"}}, 200, 0)):
        trial = answer(railway.manager.post(path, json=direct(action="fix", shift_minutes=0, **scope)))
        assert (trial["value"], len(trial["hits"])) == (value, hits)


def problem_with(*directions, **more):
    trains = [{**flexible(**HOURLY), "operator": "Valley Rail"}]
    document = {"network": NETWORK, "period": WEEK, "closures": [works(1, 3)], "trains": trains}
    return parse_problem({**document, "directions": list(directions), **more})


def test_the_verifier_the_proof_and_a_replay_hold_a_result_to_all_that_is_covered():
    vcg = {"mechanism": {"pricing": "vcg"}}
    problem = problem_with(direct(action="fix", shift_minutes=7, covers="series", days={"from": "2031-03-03"}), **vcg)
    result, proof = solve_with_proof(problem, SolveOptions(time_limit_seconds=5))
    assert sum(one.day_count for one in result.trains if one.directed and one.shift_minutes == 7) == 10
    assert check_result(problem, result, proof).passed
    assert parse_problem(json.loads(json.dumps(problem.to_document()))) == problem
    free, _ = solve_with_proof(problem_with(), SolveOptions(time_limit_seconds=5))
    faults = verify(problem_with(direct("T@08:00", covers="train")), free)
    assert [fault.train for fault in faults] == ["T@08:00", "T@08:00~2031-03-01"]


@pytest.mark.parametrize(
    ("directions", "complaint"),
    [
        ([direct(covers="series"), direct("T@09:00", "run")], "already has a direction to reject"),
        ([direct("T@09:00", days={}), direct("T@09:00", days={"weekdays": ["mon"]})], "already has a direction"),
        ([direct("T@09:00", days={"from": "2031-04-01"})], "no such train on those days"),
        ([direct(covers="train")], "or let it cover the series"),
        ([direct(action="fix", covers="series", calls=[])], "fix a series with shift_minutes"),
    ],
)
def test_a_faulty_scope_is_refused(directions, complaint):
    with pytest.raises(InvalidInput, match=complaint):
        problem_with(*directions)
