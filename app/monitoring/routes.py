import hmac
from typing import Literal

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import generate_latest
from pydantic import Field
from sqlalchemy import select

from app.api import PUBLIC, Ctx, Schema, api_router
from app.errors import ShuttingDown, Unauthorized
from app.jobs.broker import is_reachable
from app.jobs.tables import Job
from app.monitoring.metrics import DatabaseCollector

router = api_router("Service", prefix="", dependencies=[PUBLIC])


class Readiness(Schema):
    status: Literal["ready", "degraded"] = Field(description="Degraded: bids are taken, but jobs wait for the broker.")
    broker: Literal["embedded", "up", "down"]


@router.get("/readyz")
def check_readiness(context: Ctx) -> Readiness:
    """200 while the database answers. Bids need no broker, so its loss takes no process out of service."""
    if context.stopping.is_set():
        raise ShuttingDown
    with context.database.read() as session:
        session.execute(select(Job.id).limit(1))
    if not context.settings.broker_url:
        return Readiness(status="ready", broker="embedded")
    if is_reachable(context.settings.broker_url):
        return Readiness(status="ready", broker="up")
    return Readiness(status="degraded", broker="down")


@router.get("/metrics", response_class=PlainTextResponse)
def read_metrics(request: Request, context: Ctx) -> Response:
    """For Prometheus. If RAILBID_METRICS_KEY is set, send it as the bearer token."""
    if key := context.settings.metrics_key:
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer" or not hmac.compare_digest(token.encode(), key.get_secret_value().encode()):
            raise Unauthorized("Send RAILBID_METRICS_KEY in the header `Authorization: Bearer KEY`.")
    with context.database.read() as session:
        metrics = DatabaseCollector(session, request.app.state.job_kinds)
        return Response(generate_latest(metrics), media_type="text/plain; version=0.0.4")
