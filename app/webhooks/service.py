"""An account's webhooks. Nobody else sees them, the manager included, as a URL may hold a token."""

import base64
import secrets
from datetime import timedelta

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.accounts.tables import Account
from app.audit.service import record
from app.callers import Caller
from app.database import find, utc_now
from app.errors import Conflict, NotFound
from app.sealing.readers import may_hear_of
from app.timetabling import Fault, InvalidInput
from app.webhooks.schemas import Event, WebhookChange, WebhookIn
from app.webhooks.tables import Delivery, DeliveryStatus, Webhook
from app.webhooks.targets import RefusedTarget, check_url

MAX_WEBHOOKS = 20  # of each account
OLD_SECRET_SIGNS_FOR = timedelta(hours=24)


def create_webhook(session: Session, caller: Caller, fields: WebhookIn, *, allow_private: bool) -> Webhook:
    url, events = _checked_url(fields.url, allow_private), _checked_events(caller, fields.events)
    find(session, Account, caller.id, lock=True)
    if session.execute(select(func.count()).where(Webhook.account_id == caller.id)).scalar_one() >= MAX_WEBHOOKS:
        raise Conflict(f"An account may have {MAX_WEBHOOKS} webhooks. Delete one first.", code="too_many_webhooks")
    webhook = Webhook(account_id=caller.id, url=url, events=events, secret=_new_secret())
    session.add(webhook)
    session.flush()
    record(session, caller, "webhook.created", webhook_id=webhook.id)
    return webhook


def own_webhook(session: Session, caller: Caller, webhook_id: int, *, lock: bool = False) -> Webhook:
    webhook = find(session, Webhook, webhook_id, lock=lock)
    if webhook.account_id != caller.id:
        raise NotFound(f"There is no webhook {webhook_id}.")
    return webhook


def change_webhook(
    session: Session, caller: Caller, webhook_id: int, change: WebhookChange, *, allow_private: bool
) -> Webhook:
    webhook = own_webhook(session, caller, webhook_id, lock=True)
    if change.url is not None:
        webhook.url = _checked_url(change.url, allow_private)
    if change.events is not None:
        webhook.events = _checked_events(caller, change.events)
    if change.enabled is not None:
        webhook.enabled, webhook.disabled_reason = change.enabled, None
    record(session, caller, "webhook.changed", webhook_id=webhook.id, fields=sorted(change.to_document()))
    return webhook


def rotate_secret(session: Session, caller: Caller, webhook_id: int) -> Webhook:
    webhook = own_webhook(session, caller, webhook_id, lock=True)
    webhook.previous_secret, webhook.secret = webhook.secret, _new_secret()
    webhook.previous_secret_expires_at = utc_now() + OLD_SECRET_SIGNS_FOR
    record(session, caller, "webhook.changed", webhook_id=webhook.id, fields=["secret"])
    return webhook


def delete_webhook(session: Session, caller: Caller, webhook_id: int) -> None:
    session.delete(own_webhook(session, caller, webhook_id, lock=True))
    record(session, caller, "webhook.deleted", webhook_id=webhook_id)


def send_again(session: Session, caller: Caller, webhook_id: int, delivery_id: int) -> Delivery:
    if not own_webhook(session, caller, webhook_id, lock=True).enabled:
        raise Conflict(f"Webhook {webhook_id} is disabled. Enable it first.", code="webhook_disabled")
    delivery = find(session, Delivery, delivery_id, lock=True)
    if delivery.webhook_id != webhook_id:
        raise NotFound(f"There is no webhook delivery {delivery_id}.")
    delivery.status, delivery.next_attempt_at = DeliveryStatus.PENDING, utc_now()
    return delivery


def _checked_url(text: str, allow_private: bool) -> str:
    try:
        return str(check_url(text.strip(), allow_private=allow_private))
    except RefusedTarget as refusal:
        raise InvalidInput(Fault(str(refusal), field="url")) from None


def _checked_events(caller: Caller, asked: list[Event] | None) -> list[str]:
    visible = [event for event in Event if may_hear_of(caller, event)]
    if hidden := sorted(set(asked or ()) - set(visible)):
        raise InvalidInput(Fault(f"{' and '.join(hidden)} cannot be sent to an operator", field="events"))
    return [event for event in visible if (event in asked if asked else event != Event.ROUND_CHANGED)]


def _new_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()
