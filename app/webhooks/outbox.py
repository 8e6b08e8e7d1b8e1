"""Messages are stored with their event and sent afterwards, so each arrives at least once and none for a rollback."""

import logging
import random
import secrets
from collections.abc import Collection
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from datetime import timedelta
from http import HTTPStatus

from sqlalchemy import exists, select, update
from sqlalchemy.orm import Session

from app.accounts.tables import ApiKey
from app.audit.service import record
from app.audit.tables import AuditEntry
from app.callers import SYSTEM
from app.context import Context
from app.database import find, utc_now
from app.rounds.tables import Round
from app.webhooks import sending
from app.webhooks.schemas import Event, Message, MessageData
from app.webhooks.tables import Delivery, DeliveryStatus, Webhook

HOUR = 3600
RETRY_SECONDS = (5, 300, HOUR / 2, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR)
CLAIMED_FOR = timedelta(seconds=4 * sending.TIMEOUT_SECONDS)  # then the sender is taken for dead
_OVERLOADED = {429, 502, 503, 504}
_IS_LIVE = Webhook.enabled & exists().where(ApiKey.account_id == Webhook.account_id, ApiKey.revoked_at.is_(None))

log = logging.getLogger(__name__)


def queue_messages(session: Session, entry: AuditEntry) -> None:
    if entry.action not in list(Event) or entry.round_id is None:
        return
    # FOR KEY SHARE: a webhook that is deleted just now must not fail the event's own transaction.
    live = select(Webhook.id, Webhook.events).where(_IS_LIVE).with_for_update(read=True, key_share=True, of=Webhook)
    receivers = [webhook_id for webhook_id, events in session.execute(live) if entry.action in events]
    if not receivers:
        return
    round_ = find(session, Round, entry.round_id)
    data = MessageData(
        round_id=round_.id,
        round_name=round_.name,
        network_id=round_.network_id,
        service_date=round_.service_date,
        period=round_.dates if round_.period else None,
        closes_at=round_.closes_at,
        clearing_id=entry.details.get("clearing_id"),
    )
    body = Message(type=Event(entry.action), timestamp=entry.at, data=data).model_dump_json()
    session.add_all(
        Delivery(webhook_id=webhook_id, message_id=f"msg_{secrets.token_hex(16)}", event=entry.action, body=body)
        for webhook_id in receivers
    )


def send_due_messages(context: Context) -> None:
    """Until none is due. An account gets one sender at a time, so that its slow receivers hold up nobody else."""
    senders = context.settings.webhook_senders
    if not senders:
        return
    accounts: dict[Future[None], int] = {}
    with ThreadPoolExecutor(senders, "webhook") as pool:
        while not context.stopping.is_set():
            while len(accounts) < senders and (claimed := _claim(context, accounts.values())):
                accounts[pool.submit(_deliver, context, *claimed)] = claimed[0].account_id
            if not accounts:
                return
            for finished in wait(accounts, timeout=1, return_when=FIRST_COMPLETED).done:
                del accounts[finished]
                finished.result()


def _claim(context: Context, busy_accounts: Collection[int]) -> tuple[Webhook, Delivery] | None:
    while True:
        is_due = (Delivery.status == DeliveryStatus.PENDING) & (Delivery.next_attempt_at <= utc_now())
        due = select(Webhook, Delivery).join(Delivery).where(is_due, _IS_LIVE, Webhook.account_id.not_in(busy_accounts))
        with context.database.read() as session:
            oldest = session.execute(due.order_by(Delivery.id).limit(1)).first()
        if oldest is None:
            return None
        claim = update(Delivery).where(Delivery.id == oldest.Delivery.id, is_due).returning(Delivery)
        with context.database.write() as session:
            values = {"attempts": Delivery.attempts + 1, "next_attempt_at": utc_now() + CLAIMED_FOR}
            if delivery := session.scalar(claim.values(values)):
                return oldest.Webhook, delivery


def _deliver(context: Context, webhook: Webhook, claimed: Delivery) -> None:
    signing = [webhook.secret]
    if webhook.previous_secret and (webhook.previous_secret_expires_at or utc_now()) > utc_now():
        signing.append(webhook.previous_secret)
    headers = sending.signed_headers(claimed.message_id, claimed.body, signing)
    attempt = sending.send(webhook.url, headers, claimed.body, allow_private=context.settings.webhook_allow_private)
    details = {"webhook_id": webhook.id, "delivery_id": claimed.id, "attempt": claimed.attempts, "cause": attempt.error}
    log.info("webhook failed" if attempt.error else "webhook delivered", extra=details)
    with context.database.write() as session:
        current = session.get(Webhook, webhook.id, with_for_update={"key_share": True})
        delivery = session.get(Delivery, claimed.id, with_for_update=True)
        if current and delivery and (delivery.attempts == claimed.attempts or not attempt.error):
            _note_attempt(session, current, delivery, attempt)


def _note_attempt(session: Session, webhook: Webhook, delivery: Delivery, attempt: sending.Attempt) -> None:
    delivery.status_code, delivery.error, delivery.next_attempt_at = attempt.status_code, attempt.error, None
    of_webhook = Delivery.webhook_id == webhook.id
    if attempt.error is None:
        delivery.status, delivery.delivered_at = DeliveryStatus.DELIVERED, utc_now()
    elif attempt.status_code == HTTPStatus.GONE:
        delivery.status = DeliveryStatus.FAILED
        _disable(session, webhook, "the receiver answered 410 Gone")
    elif delivery.attempts > len(RETRY_SECONDS):
        delivery.status = DeliveryStatus.FAILED
        if not session.scalar(select(exists().where(of_webhook, Delivery.delivered_at > delivery.created_at))):
            _disable(session, webhook, "the receiver took no message in all the attempts at one")
    else:
        asked = min(attempt.retry_after_seconds, RETRY_SECONDS[-1])
        seconds = max(RETRY_SECONDS[delivery.attempts - 1] * random.uniform(1, 1.1), asked)
        delivery.next_attempt_at = later = utc_now() + timedelta(seconds=seconds)
        if attempt.status_code in _OVERLOADED:  # its other messages wait too
            session.execute(
                update(Delivery).where(of_webhook, Delivery.next_attempt_at < later).values(next_attempt_at=later)
            )


def _disable(session: Session, webhook: Webhook, reason: str) -> None:
    webhook.enabled, webhook.disabled_reason = False, reason
    record(session, SYSTEM, "webhook.disabled", webhook_id=webhook.id, reason=reason)
