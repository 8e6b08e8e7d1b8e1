import pytest

from app.jobs.leases import runnable_job_ids
from tests.support.api import NETWORK, answer, run_here, train
from workers.runner import run_job

PROBLEM = {"network": NETWORK, "trains": [train(operator="North"), train(fee=60, operator="South")]}
SWEEP = {"kind": "sweep", "parameter": "tariff_per_train", "values": [0, 200], "problem": PROBLEM}


def waiting_jobs(api):
    with api.context.database.read() as session:
        return runnable_job_ids(session, limit=100)


def test_a_regulator_compares_mechanisms_on_a_closed_round_in_parts_that_any_worker_takes(api):
    round_id = api.open_round()
    api.bid(round_id, "North", [train()])
    api.bid(round_id, "South", [train(fee=60)])
    request = {"kind": "compare", "round_id": round_id, "infrastructure_cost": 50}
    answer(api.regulator.post("/v1/studies", json=request), 409)  # the bids are still sealed
    answer(api.manager.post(f"/v1/rounds/{round_id}/close"))
    study = answer(api.regulator.post("/v1/studies", json=request), 202)
    path = f"/v1/studies/{study['id']}"
    assert (study["name"], study["status"], study["parts"]) == ("Compare: Test round", "queued", 4)
    assert len(waiting_jobs(api)) == 4
    run_job(api.context, waiting_jobs(api)[-1], run_here)
    under_way = answer(api.regulator.get(path))
    assert (under_way["status"], under_way["parts_done"]) == ("running", 1)
    answer(api.regulator.get(f"{path}/result"), 409)
    api.run_jobs()
    assert [one["status"] for one in answer(api.manager.get("/v1/studies"))["items"]] == ["succeeded"]
    assert [case["balance"] for case in answer(api.regulator.get(f"{path}/result"))["cases"]] == [50, 10, -25, -25]
    report = api.regulator.get(f"{path}/report")
    assert f"of round 1, {answer(api.manager.get('/v1/rounds/1'))['name']}" in report.text.split("</title>")[0]
    assert "Auction, VCG" in report.text
    assert "default-src 'none'" in report.headers["Content-Security-Policy"]


def test_a_study_of_an_uploaded_problem_runs_in_child_processes(sqlite_api):
    request = {"kind": "break-even", "problem": PROBLEM, "train": "T1", "operator": "South"}
    study = answer(sqlite_api.manager.post("/v1/studies", json=request), 202)
    while jobs := waiting_jobs(sqlite_api):
        run_job(sqlite_api.context, jobs[0])
    assert answer(sqlite_api.manager.get(f"/v1/studies/{study['id']}/result"))["break_even"] == 100


def test_a_study_is_cancelled_with_its_parts_by_its_author_or_the_manager(sqlite_api):
    api = sqlite_api
    own = answer(api.regulator.post("/v1/studies", json=SWEEP), 202)
    others = answer(api.manager.post("/v1/studies", json={"kind": "paper"}), 202)
    answer(api.regulator.post(f"/v1/studies/{others['id']}/cancel"), 403)
    answer(api.manager.post(f"/v1/studies/{others['id']}/cancel"))
    assert answer(api.regulator.post(f"/v1/studies/{own['id']}/cancel"))["status"] == "cancelled"
    assert waiting_jobs(api) == []
    answer(api.regulator.post(f"/v1/studies/{own['id']}/cancel"), 409)


@pytest.mark.parametrize(
    ("request_", "field"),
    [
        ({"kind": "compare"}, "round_id"),
        ({"kind": "paper", "round_id": 1}, "round_id"),
        ({"kind": "compare", "problem": PROBLEM, "train": "T1"}, "train"),
        ({"kind": "break-even", "problem": PROBLEM}, "train"),
        ({"kind": "break-even", "problem": PROBLEM, "train": "T1"}, "operator"),
        ({"kind": "compare", "problem": {"trains": []}}, "network"),
        ({**SWEEP, "values": []}, "values"),
        ({**SWEEP, "options": {"time_limit_seconds": 601}}, "options.time_limit_seconds"),
    ],
)
def test_a_bad_request_names_its_field_and_queues_nothing(sqlite_api, request_, field):
    refusal = answer(sqlite_api.regulator.post("/v1/studies", json=request_), 422)
    assert [fault["field"] for fault in refusal["errors"]] == [field]
    assert waiting_jobs(sqlite_api) == []


def test_one_account_cannot_fill_the_queue_with_studies(sqlite_api, monkeypatch):
    monkeypatch.setattr("app.studies.service.MOST_UNFINISHED", 1)
    answer(sqlite_api.regulator.post("/v1/studies", json=SWEEP), 202)
    assert answer(sqlite_api.regulator.post("/v1/studies", json=SWEEP), 409)["code"] == "too_many_studies"
    answer(sqlite_api.manager.post("/v1/studies", json=SWEEP), 202)


def test_the_papers_study_needs_no_round_and_draws_its_timetables(sqlite_api, monkeypatch):
    for name, fewer in {"INTERVALS": (60,), "MINUTES_BETWEEN_TRIES": 60, "INTERCITY_COUNTS": (0, 1)}.items():
        monkeypatch.setattr(f"app.timetabling.studies.paper.{name}", fewer)
    request = {"kind": "paper", "options": {"time_limit_seconds": 120}}
    path = f"/v1/studies/{answer(sqlite_api.regulator.post('/v1/studies', json=request), 202)['id']}"
    sqlite_api.run_jobs()
    first = answer(sqlite_api.regulator.get(f"{path}/result"))["break_evens"][0]
    assert (first["paper"], first["by_departure"], first["proven"]) == ("1.5", {"07:00": 0.65}, True)
    assert "Timetable: freight, commuters every 60 minutes" in sqlite_api.regulator.get(f"{path}/report").text
