"""Real Celery workers are killed, frozen and stopped, and their solvers crash."""

import os
import signal
import subprocess
from contextlib import suppress

from tests.operations.checks import LONG, QUICK, assert_one_result, endings, request_clearing, wait_until_solving
from tests.support.receiver import Receiver
from tests.support.servers import wait_for


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


def test_a_worker_is_killed_mid_solve(scaled):
    worker = scaled.start_worker()
    clearing, receipts = request_clearing(scaled, LONG)
    wait_until_solving(scaled, clearing)
    (solver,) = worker.children()
    os.kill(solver, signal.SIGSTOP)  # so that it cannot simply finish
    worker.kill()
    wait_for(lambda: not is_running(solver), "the solver to die with its worker")
    scaled.start_worker()
    assert assert_one_result(scaled, clearing, receipts)["attempts"] >= 2


def test_a_worker_freezes_past_its_lease_and_wakes(scaled):
    sleeper = scaled.start_worker()
    clearing, receipts = request_clearing(scaled, LONG)
    wait_until_solving(scaled, clearing)
    (solver,) = sleeper.children()
    sleeper.signal(signal.SIGSTOP)
    other = scaled.start_worker()
    ended = scaled.wait_for_clearing(clearing["id"])
    result = scaled.get(f"/v1/clearings/{clearing['id']}/result")
    assert ended["attempts"] >= 2

    other.stop()
    sleeper.signal(signal.SIGCONT)  # with a result of its own in the pipe
    assert_one_result(scaled, *request_clearing(scaled, QUICK))  # it has dealt with that, and works on
    assert not is_running(solver)
    assert assert_one_result(scaled, clearing, receipts) == ended
    assert scaled.get(f"/v1/clearings/{clearing['id']}/result") == result


def test_a_worker_that_is_asked_to_stop_hands_its_job_back(scaled):
    worker = scaled.start_worker()
    clearing, _ = request_clearing(scaled, LONG | {"time_limit_seconds": 3600})
    wait_until_solving(scaled, clearing)
    (solver,) = worker.children()
    attempts = scaled.get(f"/v1/clearings/{clearing['id']}")["attempts"]
    assert worker.stop() == 0
    handed_back = scaled.get(f"/v1/clearings/{clearing['id']}")
    assert (handed_back["status"], handed_back["attempts"], is_running(solver)) == ("queued", attempts - 1, False)


def test_the_solver_crashes_every_time(scaled):
    worker = scaled.start_worker()
    with Receiver() as receiver:
        scaled.post("/v1/webhooks", url=receiver.url, events=["clearing.failed"])
        clearing, receipts = request_clearing(scaled, LONG | {"time_limit_seconds": 3600})

        def crash_solvers(state):
            for solver in worker.children():
                with suppress(ProcessLookupError):
                    os.kill(solver, signal.SIGSEGV)
            return state["status"] == "failed"

        failed = scaled.wait_for_clearing(clearing["id"], crash_solvers)
        assert wait_for(lambda: receiver.messages)[0].event["data"]["clearing_id"] == clearing["id"]
    assert (failed["attempts"], endings(scaled, clearing)) == (3, ["clearing.failed"])
    assert "Segmentation fault" in failed["error"]
    assert scaled.manager.get(f"/v1/clearings/{clearing['id']}/result").status_code == 409
    assert_one_result(scaled, scaled.post(f"/v1/rounds/{clearing['round_id']}/clearings", **QUICK), receipts)


def test_the_solver_runs_out_of_memory_every_time(scaled):
    scaled.start_worker(solver_memory_mb=30)
    clearing, receipts = request_clearing(scaled, QUICK)
    failed = scaled.wait_for_clearing(clearing["id"])
    assert (failed["attempts"], endings(scaled, clearing)) == (3, ["clearing.failed"])
    assert "ran out of memory" in failed["error"]
    standing = scaled.get(f"/v1/rounds/{clearing['round_id']}/bids")["items"]
    assert {bid["sha256"] for bid in standing} == {receipt["sha256"] for receipt in receipts}
