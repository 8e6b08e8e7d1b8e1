"""Prometheus metrics. All are read from the database, so every process gives the same, and a restart loses none."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from prometheus_client import Metric
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.registry import Collector
from sqlalchemy import func, select, union_all
from sqlalchemy.orm import InstrumentedAttribute, Session

from app.clearings.tables import Clearing
from app.database import utc_now
from app.jobs.leases import CLAIMABLE
from app.jobs.tables import UNFINISHED, Job, JobStatus, PrunedJobs
from app.rounds.tables import Round, RoundStatus
from app.webhooks.tables import Delivery, DeliveryStatus

SECONDS_BUCKETS = (0.1, 0.5, 1, 2.5, 5, 15, 30, 75, 300, 900, 3600)
GAP_BUCKETS = (0, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)


@dataclass(frozen=True)
class DatabaseCollector(Collector):
    session: Session
    job_kinds: Sequence[str]

    def collect(self) -> Iterator[Metric]:
        yield from self._queue()
        yield from self._finished_jobs()
        yield self._histogram("railbid_solve_seconds", "Solve time of clearings.", "seconds", SECONDS_BUCKETS)
        yield self._histogram("railbid_clearing_gap", "Proven gap of clearings, from 0 to 1.", "gap", GAP_BUCKETS)
        yield self._by_status("railbid_rounds", "Rounds.", Round.status, list(RoundStatus))
        yield self._by_status("railbid_webhook_messages", "Webhook messages.", Delivery.status, list(DeliveryStatus))
        unpublished = select(func.count(Round.id.distinct())).join(Clearing, Clearing.round_id == Round.id)
        held = self.session.scalar(unpublished.where(Round.status == RoundStatus.CLOSED, Clearing.held_reason != ""))
        yield GaugeMetricFamily("railbid_rounds_held", "Closed rounds whose automatic publication was held.", held)

    def _queue(self) -> Iterator[Metric]:
        depth, oldest = self.session.execute(select(func.count(), func.min(Job.created_at)).where(CLAIMABLE)).one()
        age = (utc_now() - oldest).total_seconds() if oldest else 0
        running = self.session.scalar(select(func.count()).where(Job.status == JobStatus.RUNNING))
        yield GaugeMetricFamily("railbid_queue_depth", "Jobs that wait for a worker.", depth)
        yield GaugeMetricFamily("railbid_queue_oldest_seconds", "Age of the oldest of them.", age)
        yield GaugeMetricFamily("railbid_jobs_running", "Jobs that a worker holds.", running)

    def _finished_jobs(self) -> Iterator[Metric]:
        finished = CounterMetricFamily("railbid_jobs_finished", "Jobs that have ended.", labels=["kind", "status"])
        retried = func.sum(Job.attempts - 1).filter(Job.attempts > 1)
        kept = select(Job.kind, Job.status, func.count(), retried).where(Job.status.not_in(UNFINISHED))
        pruned = select(PrunedJobs.kind, PrunedJobs.status, PrunedJobs.jobs, PrunedJobs.retries)
        rows = self.session.execute(union_all(kept.group_by(Job.kind, Job.status), pruned)).all()
        for kind in self.job_kinds:
            for status in JobStatus:
                if status not in UNFINISHED:
                    finished.add_metric([kind, status], sum(row[2] for row in rows if row[:2] == (kind, status)))
        yield finished
        text = "Further attempts that ended jobs took after a crash or a lost worker."
        yield CounterMetricFamily("railbid_job_retries", text, sum(row[3] or 0 for row in rows))

    def _histogram(self, name: str, text: str, field: str, bounds: Sequence[float]) -> Metric:
        value = Clearing.summary[field].as_float()
        at_most = [func.count().filter(value <= float(bound)) for bound in bounds]
        total, *counts = self.session.execute(select(func.sum(value), *at_most, func.count(value))).one()
        buckets = list(zip([*(str(float(bound)) for bound in bounds), "+Inf"], counts, strict=True))
        return HistogramMetricFamily(name, text, buckets, total or 0)

    def _by_status(self, name: str, text: str, column: InstrumentedAttribute[str], statuses: Sequence[str]) -> Metric:
        counts = dict(self.session.execute(select(column, func.count()).group_by(column)).all())
        gauge = GaugeMetricFamily(name, text, labels=["status"])
        for status in statuses:
            gauge.add_metric([status], counts.get(status, 0))
        return gauge
