from datetime import timedelta

from sqlalchemy import func, select

from app.database import utc_now
from app.documents.tables import StoredDocument
from app.jobs.pruning import prune_jobs
from app.jobs.tables import Job
from app.webhooks.pruning import prune_deliveries
from app.webhooks.tables import Delivery
from tests.support.api import answer, train


def test_old_parts_go_and_every_reply_stays(api, monkeypatch):
    round_id, quick = api.open_round(), {"engine": "search", "time_limit_seconds": 0.1}
    api.bid(round_id, "Valley Rail", [train()])
    api.publish(round_id, **quick)
    sweep = {"kind": "sweep", "parameter": "tariff_per_train", "values": [0, 5], "round_id": round_id, "options": quick}
    parts = answer(api.manager.post("/v1/studies", json=sweep), 202)["parts"]
    api.run_jobs()

    def state():
        paths = ("/metrics", "/v1/studies", "/v1/studies/1/result", "/v1/clearings/1", "/v1/clearings/1/result")
        with api.context.database.read() as session:
            counts = [session.scalar(select(func.count()).select_from(table)) for table in (Job, StoredDocument)]
        return [api.manager.get(path).raise_for_status().text for path in paths], *counts

    replies, jobs, documents = before = state()
    prune_jobs(api.context)
    assert state() == before
    monkeypatch.setattr("app.jobs.pruning.utc_now", lambda: utc_now() + timedelta(days=31))
    prune_jobs(api.context)
    assert state() == (replies, jobs - parts, documents - parts)


def test_only_deliveries_that_ended_long_ago_go(api):
    answer(api.manager.post("/v1/webhooks", json={"url": "https://receiver.example/hook"}))
    now, long_ago = utc_now(), utc_now() - timedelta(days=31)
    kinds = [("delivered", long_ago, long_ago), ("failed", long_ago, None), ("pending", long_ago, None)]
    kinds += [("delivered", long_ago, now), ("failed", now, None)]
    with api.context.database.write() as session:
        for status, made, delivered in kinds:
            message = {"webhook_id": 1, "message_id": "msg", "event": "round.opened", "body": "{}"}
            session.add(Delivery(**message, status=status, created_at=made, delivered_at=delivered))
    prune_deliveries(api.context)
    with api.context.database.read() as session:
        assert session.scalars(select(Delivery.id).order_by(Delivery.id)).all() == [3, 4, 5]
