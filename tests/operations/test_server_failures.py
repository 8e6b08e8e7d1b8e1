"""Redis and PostgreSQL, both started by these tests, go away under a real API process and real workers."""

import signal
import subprocess
import uuid
from concurrent.futures import ThreadPoolExecutor

from app.jobs.broker import QUEUE
from tests.operations.checks import LONG, QUICK, assert_one_result, request_clearing, wait_until_solving
from tests.support.busy_line import LINE, trains
from tests.support.deployment import Deployment, succeeded
from tests.support.servers import wait_for


def messages(redis_server):
    with redis_server.client() as client:
        return client.lrange(QUEUE, 0, -1)


def test_redis_is_down_at_submission(scaled, own_redis):
    scaled.start_worker()
    own_redis.stop()
    clearing, receipts = request_clearing(scaled, QUICK)
    assert scaled.get("/readyz") == {"status": "degraded", "broker": "down"}
    assert scaled.run("worker", "--check").wait() == 1
    assert scaled.get(f"/v1/clearings/{clearing['id']}")["status"] == "queued"
    own_redis.start()
    assert_one_result(scaled, clearing, receipts)  # by the same worker, which has connected again
    assert scaled.get("/readyz") == {"status": "ready", "broker": "up"}


def test_a_solve_outlives_redis(scaled, own_redis):
    worker = scaled.start_worker(lease_seconds=600)
    clearing, receipts = request_clearing(scaled, LONG)
    wait_until_solving(scaled, clearing)
    own_redis.stop()
    assert assert_one_result(scaled, clearing, receipts)["attempts"] == 1
    assert worker.stop() == 0


def test_redis_hangs_at_submission_and_then_restarts_empty(scaled, own_redis):
    own_redis.restart()
    own_redis.process.send_signal(signal.SIGSTOP)
    try:
        clearing, receipts = request_clearing(scaled, QUICK)
        assert scaled.get("/readyz")["broker"] == "down"
    finally:
        own_redis.process.send_signal(signal.SIGCONT)
    (lost,) = wait_for(lambda: messages(own_redis))
    own_redis.restart()
    wait_for(lambda: messages(own_redis))
    assert scaled.run("worker", "--check").wait() == 0
    (sent_again,) = messages(own_redis)  # and only once, however long the job waits
    assert sent_again != lost
    scaled.start_worker()
    assert_one_result(scaled, clearing, receipts)


def test_a_message_comes_twice(scaled, own_redis):
    own_redis.restart()
    clearing, receipts = request_clearing(scaled, LONG)
    (message,) = wait_for(lambda: messages(own_redis))
    with own_redis.client() as client:
        client.lpush(QUEUE, message)
        for _ in range(2):
            scaled.run("worker", lease_seconds=600)
        ended = scaled.wait_for_clearing(clearing["id"])
        client.lpush(QUEUE, message)  # and once more, long after
        wait_for(lambda: not client.exists(QUEUE, "unacked"), "every message to be acknowledged")
    assert assert_one_result(scaled, clearing, receipts) == ended
    assert ended["attempts"] == 1


def test_database_connections_drop_again_and_again(scaled, own_postgres):
    scaled.start_worker(lease_seconds=600)
    round_id = scaled.open_round(LINE)
    operators = [scaled.client(scaled.new_operator_key()) for _ in range(5)]
    dropped = []

    def drop_connections():
        dropped.append(own_postgres.drop_connections(scaled.settings["database_url"]))

    def post(client, path, body=None):
        """As a client should: the same Idempotency-Key until the answer is other than 503."""
        headers = {"Idempotency-Key": uuid.uuid4().hex}
        tries = (client.post(f"/v1/rounds/{round_id}/{path}", json=body, headers=headers) for _ in range(500))
        return succeeded(next(response for response in tries if response.status_code != 503))

    def revise(operator):
        for seed in range(10):
            if seed % 3 == 1:
                drop_connections()  # while the other operators' bids are in flight
            yield post(operator, "bids", {"trains": trains(10, seed)})

    with ThreadPoolExecutor(5) as pool:
        revisions = list(pool.map(list, map(revise, operators)))
    assert [[bid["revision"] for bid in bids] for bids in revisions] == [list(range(1, 11))] * 5
    post(scaled.manager, "close")
    clearing = post(scaled.manager, "clearings", LONG)
    drop_connections()
    wait_until_solving(scaled, clearing)
    drop_connections()
    assert sum(dropped) > 0
    assert_one_result(scaled, clearing, [bids[-1] for bids in revisions])
    assert len(scaled.get(f"/v1/rounds/{round_id}/clearings")["items"]) == 1


def test_the_database_is_down_when_a_solve_ends(scaled, own_postgres):
    worker = scaled.start_worker(lease_seconds=600)
    clearing, receipts = request_clearing(scaled, LONG)
    wait_until_solving(scaled, clearing)
    own_postgres.stop()
    assert [scaled.manager.get(path).status_code for path in ("/healthz", "/readyz", "/v1/rounds")] == [200, 503, 503]
    wait_for(lambda: not worker.children(), "the solve to end")
    own_postgres.start()
    assert assert_one_result(scaled, clearing, receipts)["attempts"] == 1  # the worker held on to its result


def test_a_backup_made_as_the_manual_says_restores_a_queued_clearing(scaled, own_postgres, tmp_path):
    clearing, receipts = request_clearing(scaled, QUICK)
    dump, copy = tmp_path / "railbid.dump", own_postgres.create_database()
    programs = own_postgres.programs
    subprocess.run(
        [programs / "pg_dump", "--format=custom", f"--file={dump}", scaled.settings["database_url"]], check=True
    )
    subprocess.run([programs / "pg_restore", "--no-owner", f"--dbname={copy}", dump], check=True)
    with Deployment(tmp_path, database_url=copy) as restored:
        restored.start_api()
        assert_one_result(restored, clearing, receipts)
