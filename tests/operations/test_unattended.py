"""Several API processes and schedulers at once, and the same in the embedded deployment."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import update

from app.database import Database, utc_now
from app.schedules.tables import Schedule
from tests.operations.checks import LONG, QUICK, assert_one_result, request_clearing
from tests.support.busy_line import LINE, trains
from tests.support.deployment import Deployment, succeeded
from tests.support.receiver import Receiver
from tests.support.servers import free_port, wait_for


@pytest.fixture
def embedded(tmp_path):
    with Deployment(
        tmp_path, database_url=f"sqlite:///{tmp_path}/railbid.db", webhook_allow_private=True
    ) as deployment:
        deployment.start_api()
        yield deployment


def close_soon(deployment, round_id):
    """A deadline that has passed by the time the request is served is refused, so each try allows longer."""
    deadlines = ((utc_now() + timedelta(seconds=seconds)).isoformat() for seconds in (0.3, 1, 3, 10, 60))
    changes = (deployment.manager.patch(f"/v1/rounds/{round_id}", json={"closes_at": at}) for at in deadlines)
    assert any(change.is_success for change in changes)


def only_clearing(deployment, round_id):
    (clearing,) = wait_for(lambda: deployment.get(f"/v1/rounds/{round_id}/clearings")["items"], "the round to close")
    return clearing


def test_fifty_clients_bid_while_the_round_closes(scaled):
    ports = [scaled.port, free_port()]
    scaled.start_api(ports[1])
    scaled.start_worker()
    clients = [scaled.client(scaled.new_operator_key(), ports[number % 2]) for number in range(50)]

    def close_by_hand(round_id):
        scaled.post(f"/v1/rounds/{round_id}/close")
        scaled.post(f"/v1/rounds/{round_id}/clearings")

    def bid_until_refused(client, round_id, under_way):
        acknowledged = None
        for seed in range(1000):
            response = client.post(f"/v1/rounds/{round_id}/bids", json={"trains": trains(2, seed)})
            if response.status_code == 409:
                return acknowledged
            acknowledged = succeeded(response)
            if seed == 0:
                under_way.release()
        raise AssertionError("the round never closed")

    for close in (close_by_hand, lambda round_id: close_soon(scaled, round_id)):
        round_id, under_way = scaled.open_round(LINE, clearing_options=QUICK), threading.Semaphore(0)
        with ThreadPoolExecutor(50) as pool:
            bidding = [pool.submit(bid_until_refused, client, round_id, under_way) for client in clients]
            assert all(under_way.acquire(timeout=120) for _ in clients)
            close(round_id)
        receipts = [future.result() for future in bidding]
        assert_one_result(scaled, only_clearing(scaled, round_id), receipts)


def run_a_schedule(deployment):
    network_id = deployment.post("/v1/networks", **LINE)["id"]
    fields = {"name": "Leap", "network_id": network_id, "cron": "0 0 29 2 *", "bidding_minutes": 60}
    path = (
        f"/v1/schedules/{deployment.post('/v1/schedules', **fields, clearing_options=QUICK, auto_publish=True)['id']}"
    )
    with Receiver() as receiver:
        deployment.post("/v1/webhooks", url=receiver.url)
        database = Database(deployment.settings["database_url"])
        with database.write() as session:
            session.execute(update(Schedule).values(next_run_at=utc_now()))
        database.close()
        round_id = wait_for(lambda: deployment.get(path)["last_round_id"], "the schedule's round")
        receipt = deployment.bid(round_id, trains(10))
        close_soon(deployment, round_id)
        wait_for(lambda: len(receiver.messages) >= 3, "three messages", seconds=300)
    assert sorted(receiver.events("/")) == ["round.closed", "round.opened", "round.published"]
    assert assert_one_result(deployment, only_clearing(deployment, round_id), [receipt])["published"]
    assert [round_["network_id"] for round_ in deployment.get("/v1/rounds")["items"]].count(network_id) == 1


def test_a_schedule_runs_to_publication_under_two_schedulers(scaled):
    port = free_port()
    processes = [scaled.start_api(port, log_level="debug"), scaled.start_worker(log_level="debug")]
    run_a_schedule(scaled)
    other_api = scaled.client(scaled.manager_key, port)
    assert other_api.get("/metrics").text == scaled.manager.get("/metrics").text

    operator_key = scaled.new_operator_key()
    bids = f"/v1/rounds/{scaled.open_round(LINE)}/bids"
    for bid, status in [(trains(1), 201), ([{"id": "SEALED", "fee": "SEALED"}], 422)]:
        assert scaled.client(operator_key, port).post(bids, json={"trains": bid}).status_code == status
    other_api.get(f"/{operator_key}/{scaled.manager_key}")
    assert [process.stop() for process in processes] == [0, 0]
    assert {line["status"] for line in processes[0].logged("request") if line["path"] == bids} == {201, 422}
    for process in scaled.processes:
        assert not [secret for secret in ("SEALED", "rb_", "whsec_", scaled.manager_key) if secret in process.output]


def test_a_schedule_runs_to_publication_embedded(embedded):
    run_a_schedule(embedded)


def events(response):
    name = None
    for line in response.iter_lines():
        if line.startswith("event: "):
            name = line.removeprefix("event: ")
        elif line.startswith("data: "):
            yield name, json.loads(line.removeprefix("data: "))


def test_progress_streams_across_a_shutdown_of_the_api(scaled):
    port = free_port()
    leaving = scaled.start_api(port)
    clearing, _ = request_clearing(scaled, LONG)
    path = f"/v1/clearings/{clearing['id']}"
    with scaled.client(scaled.manager_key, port).stream("GET", f"{path}/events") as response:
        assert response.headers["content-type"].startswith("text/event-stream")
        stream = events(response)
        assert next(stream) == ("progress", clearing)
        assert leaving.stop() == 0
        assert list(stream) == []  # ended cleanly, not cut

    scaled.run("worker")
    with scaled.manager.stream("GET", f"{path}/events") as response:
        *progress, last = events(response)
    assert last == ("done", scaled.get(path))
    assert {name for name, _ in progress} == {"progress"}
    assert any(state["progress"] and state["progress"]["objective"] for _, state in progress)
    assert scaled.manager.get(f"{path}/events", headers={"Last-Event-ID": "done"}).status_code == 204


def test_a_stream_ends_when_its_key_is_revoked(scaled):
    regulator = scaled.post("/v1/regulators", name="Rail Office")
    clearing, _ = request_clearing(scaled, QUICK)
    with scaled.client(regulator["api_key"]).stream("GET", f"/v1/clearings/{clearing['id']}/events") as response:
        succeeded(scaled.manager.delete(f"/v1/keys/{regulator['key_id']}"))
        assert [name for name, _ in events(response)] == ["progress"]


def test_a_worker_says_what_it_lacks(scaled, own_postgres):
    no_broker = scaled.run("worker", broker_url=None)
    no_tables = scaled.run("worker", database_url=own_postgres.create_database())
    assert (no_broker.wait(), no_tables.wait()) == (2, 1)
    assert "RAILBID_BROKER_URL" in no_broker.output
    assert "railbid migrate" in no_tables.output
