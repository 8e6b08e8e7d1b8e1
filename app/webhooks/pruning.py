"""A delivery that has ended is no record: its event stands in the audit log."""

from datetime import timedelta

from sqlalchemy import delete, func, select

from app.context import Context
from app.database import utc_now
from app.webhooks.tables import Delivery, DeliveryStatus

AT_ONCE = 1_000


def prune_deliveries(context: Context) -> None:
    cutoff = utc_now() - timedelta(days=context.settings.keep_days)
    old = (Delivery.status != DeliveryStatus.PENDING) & (
        func.coalesce(Delivery.delivered_at, Delivery.created_at) < cutoff
    )
    while not context.stopping.is_set():
        with context.database.read() as session:
            delivery_ids = session.scalars(select(Delivery.id).where(old).limit(AT_ONCE)).all()
        if not delivery_ids:
            return
        with context.database.write() as session:
            session.execute(delete(Delivery).where(Delivery.id.in_(delivery_ids), old))
