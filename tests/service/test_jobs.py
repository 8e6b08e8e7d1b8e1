import os
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import select, update

from app.clearings.calculation import check_clearing
from app.database import utc_now
from app.documents.service import load_document
from app.jobs.kinds import JobKind
from app.jobs.leases import claim, runnable_job_ids, sweep
from app.jobs.service import cancel_job, enqueue
from app.jobs.tables import Job
from app.wiring import JOB_KINDS
from tests.service.job_behaviour import behave
from tests.support.api import answer, train
from tests.support.servers import wait_for
from workers.heartbeat import MOST_POINTS, Heartbeat
from workers.process import Outcome
from workers.runner import MOST_INTERRUPTIONS, _load, run_job, run_queued_jobs

SAMPLE = JobKind("sample", lambda session, job: job.payload, behave)


@pytest.fixture(autouse=True)
def sample_kind(monkeypatch):
    monkeypatch.setitem(JOB_KINDS, SAMPLE.name, SAMPLE)


def queue(api, do="succeed", parts=(), timeout_seconds=None, **payload):
    with api.context.database.write() as session:
        queued = [enqueue(session, SAMPLE, {"do": part}) for part in parts]
        return enqueue(session, SAMPLE, {"do": do, **payload}, queued, timeout_seconds).id


def job(api, job_id):
    with api.context.database.read() as session:
        return session.get(Job, job_id)


def output(api, job_id):
    with api.context.database.read() as session:
        return load_document(session, session.get(Job, job_id).output_sha256)


def let_leases_expire(api):
    with api.context.database.write() as session:
        session.execute(update(Job).values(lease_expires_at=utc_now() - timedelta(seconds=1)))
    sweep(api.context)


def test_a_clearing_runs_in_a_child_and_keeps_its_progress(sqlite_api):
    round_id = sqlite_api.open_round()
    sqlite_api.bid(round_id, "Valley Rail", [train()])
    clearing_id = sqlite_api.request_clearing(round_id)
    run_queued_jobs(sqlite_api.context)
    clearing = answer(sqlite_api.manager.get(f"/v1/clearings/{clearing_id}"))
    assert (clearing["status"], clearing["attempts"], clearing["history"][-1]["objective"]) == ("succeeded", 1, 100)
    assert answer(sqlite_api.manager.post(f"/v1/clearings/{clearing_id}/cancel"), 409)["code"] == "clearing_ended"


def test_checks_replay_on_no_more_threads_than_allowed(sqlite_api, monkeypatch):
    round_id = sqlite_api.open_round(mechanism={"pricing": "vcg"})
    for operator in ("Valley Rail", "Hill Rail"):
        sqlite_api.bid(round_id, operator, [train()])
    answer(sqlite_api.manager.post(f"/v1/clearings/{sqlite_api.publish(round_id)}/checks"))
    with sqlite_api.context.database.read() as session:
        order, _ = _load(sqlite_api.context, session.scalars(select(Job.id).filter_by(kind="checks")).one())
    monkeypatch.setattr("app.timetabling.engines.state.available_cores", lambda: pytest.fail("it takes every core"))
    assert check_clearing(order.input, None)["checks"][-1]["status"] == "passed"


def test_the_child_gets_no_secrets_and_no_more_threads_than_allowed(sqlite_api, monkeypatch):
    monkeypatch.setenv("RAILBID_MANAGER_KEY", "secret")
    job_id = queue(sqlite_api, options={"threads": 8})
    for _ in range(2):
        run_job(sqlite_api.context, job_id)
    assert output(sqlite_api, job_id) == {"secrets": [], "do": "succeed", "options": {"threads": 1}}
    assert job(sqlite_api, job_id).attempts == 1


@pytest.mark.parametrize(
    ("do", "attempts", "reason"),
    [("refuse", 1, "no such train"), ("raise", 2, "KeyError"), ("die", 2, "SIGKILL"), ("hoard", 2, "out of memory")],
)
def test_a_failing_job_ends_with_its_reason(sqlite_api, do, attempts, reason):
    sqlite_api.configure(max_attempts=2, solver_memory_mb=1024)
    job_id = queue(sqlite_api, do)
    run_queued_jobs(sqlite_api.context)
    ended = job(sqlite_api, job_id)
    assert (ended.status, ended.attempts, reason in ended.error) == ("failed", attempts, True)


def test_a_hung_child_is_stopped(sqlite_api):
    sqlite_api.configure(max_attempts=1)
    job_id = queue(sqlite_api, "hang", timeout_seconds=0.2)
    run_queued_jobs(sqlite_api.context)
    assert "still running after 0.2 s" in job(sqlite_api, job_id).error


@pytest.mark.parametrize(("how", "status", "attempts"), [("cancel", "cancelled", 1), ("shut down", "queued", 0)])
def test_stopping_a_job_ends_its_child(api, how, status, attempts):
    job_id = queue(api, "hang")
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(run_job, api.context, job_id)
        child = int(wait_for(lambda: job(api, job_id).progress, "progress")["objective"])
        if how == "cancel":
            with api.context.database.write() as session:
                cancel_job(session, job_id)
        else:
            api.context.stopping.set()
        running.result()
    with pytest.raises(ProcessLookupError):
        os.kill(child, 0)
    assert (job(api, job_id).status, job(api, job_id).attempts) == (status, attempts)


def test_no_thread_of_the_child_waits_on_standard_input(sqlite_api):
    job_id = queue(sqlite_api, "look at input")
    run_job(sqlite_api.context, job_id)
    assert output(sqlite_api, job_id) is False


@pytest.mark.parametrize("earlier", [0, MOST_INTERRUPTIONS])
def test_a_busy_worker_gives_way_to_a_clearing_but_not_for_ever(api, monkeypatch, earlier):
    monkeypatch.setattr("app.jobs.leases.LEFT_TO_IDLE_WORKERS", timedelta(0))
    monkeypatch.setattr("workers.heartbeat.BEAT_SECONDS", 0.01)
    long, waiting, order = queue(api, "long"), queue(api, "waiting"), []
    with api.context.database.write() as session:
        session.get(Job, long).interruptions = earlier

    def execute(given, _, should_stop):
        order.append(given.input.get("do", "clearing"))
        if order == ["long"]:
            api.request_clearing(api.open_round())
            beat = job(api, long).lease_expires_at + timedelta(seconds=0.2)
            wait_for(lambda: should_stop() or (earlier and job(api, long).lease_expires_at > beat))
        return Outcome("stopped") if should_stop() else Outcome("refused", reason="Enough.")

    run_queued_jobs(api.context, execute)
    assert order == (["long", "clearing", "waiting"] if earlier else ["long", "clearing", "long", "waiting"])
    assert (job(api, long).attempts, job(api, waiting).attempts, job(api, long).interruptions) == (1, 1, earlier or 1)


def test_one_of_many_workers_gets_the_job(api):
    job_id = queue(api)
    with ThreadPoolExecutor(8) as pool:
        assert sum(lease is not None for lease in pool.map(lambda _: claim(api.context, job_id), range(8))) == 1


def test_a_worker_that_lost_its_lease_changes_nothing(api):
    job_id = queue(api)
    frozen = claim(api.context, job_id)
    sweep(api.context)
    assert frozen.renew()
    let_leases_expire(api)
    successor = claim(api.context, job_id)
    assert not frozen.renew()
    frozen.succeed(b'"late"')
    frozen.fail("late", may_pass=False)
    assert job(api, job_id).status == "running"
    successor.succeed(b'"in time"')
    assert output(api, job_id) == "in time"


def test_a_job_that_loses_every_worker_fails(api):
    job_id = queue(api)
    while claim(api.context, job_id):
        let_leases_expire(api)
    assert job(api, job_id).error == "The worker stopped answering. Gave up after 3 attempts."


def test_a_job_runs_after_its_parts_and_they_give_way_to_others(api):
    whole, alone = queue(api, parts=["succeed"] * 4), queue(api)
    with api.context.database.read() as session:
        first, *parts = runnable_job_ids(session)
    assert (first, len(parts), claim(api.context, whole)) == (alone, 4, None)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda part: claim(api.context, part).succeed(b"1"), parts))
    assert claim(api.context, whole)


def test_a_failed_part_fails_the_whole_and_cancels_the_rest(api):
    whole = queue(api, parts=["succeed", "refuse", "succeed"])
    api.run_jobs()
    assert [job(api, number).status for number in range(1, 5)] == ["succeeded", "failed", "cancelled", "failed"]
    assert job(api, whole).error == "no such train"


def test_the_history_stays_short_and_keeps_its_ends(sqlite_api):
    heartbeat = Heartbeat(claim(sqlite_api.context, queue(sqlite_api)))
    for second in range(5000):
        heartbeat.note({"phase": "solving", "seconds": second, "objective": second // 7, "bound": None})
    history = heartbeat.state()["history"]
    assert (len(history) <= MOST_POINTS, history[0]["seconds"], history[-1]["seconds"]) == (True, 0, 4999)
