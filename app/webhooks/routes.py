from sqlalchemy import select

from app.api import AnyRole, Ctx, Db, Id, Page, Paging, Write, api_router, page_of
from app.webhooks import service
from app.webhooks.schemas import DeliveryOut, WebhookChange, WebhookIn, WebhookOut, WebhookWithSecret
from app.webhooks.tables import Delivery, Webhook

router = api_router("Webhooks")


@router.post("/webhooks", status_code=201)
def create_webhook(body: WebhookIn, caller: AnyRole, context: Ctx, write: Write) -> WebhookWithSecret:
    """Have events POSTed to a URL, signed as Standard Webhooks with the secret in this reply."""
    allow_private = context.settings.webhook_allow_private
    return write.once(
        lambda session: WebhookWithSecret.model_validate(
            service.create_webhook(session, caller, body, allow_private=allow_private)
        ),
        secret="secret",
    )


@router.get("/webhooks")
def list_webhooks(caller: AnyRole, database: Db, paging: Paging) -> Page[WebhookOut]:
    """Your own webhooks."""
    with database.read() as session:
        own = select(Webhook).filter_by(account_id=caller.id)
        return page_of(session, own, Webhook.id, paging, WebhookOut.model_validate)


@router.get("/webhooks/{webhook_id}")
def read_webhook(webhook_id: Id, caller: AnyRole, database: Db) -> WebhookOut:
    with database.read() as session:
        return WebhookOut.model_validate(service.own_webhook(session, caller, webhook_id))


@router.patch("/webhooks/{webhook_id}")
def change_webhook(webhook_id: Id, body: WebhookChange, caller: AnyRole, context: Ctx) -> WebhookOut:
    allow_private = context.settings.webhook_allow_private
    with context.database.write() as session:
        webhook = service.change_webhook(session, caller, webhook_id, body, allow_private=allow_private)
        return WebhookOut.model_validate(webhook)


@router.delete("/webhooks/{webhook_id}", status_code=204)
def delete_webhook(webhook_id: Id, caller: AnyRole, database: Db) -> None:
    """Its messages go with it, sent or not."""
    with database.write() as session:
        service.delete_webhook(session, caller, webhook_id)


@router.post("/webhooks/{webhook_id}/secret")
def rotate_webhook_secret(webhook_id: Id, caller: AnyRole, write: Write) -> WebhookWithSecret:
    """Draw a new secret. For a day, messages carry the old one's signature too."""
    return write.once(
        lambda session: WebhookWithSecret.model_validate(service.rotate_secret(session, caller, webhook_id)),
        secret="secret",
    )


@router.get("/webhooks/{webhook_id}/deliveries")
def list_deliveries(webhook_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[DeliveryOut]:
    """Its messages and what became of them, newest first."""
    with database.read() as session:
        deliveries = select(Delivery).filter_by(webhook_id=service.own_webhook(session, caller, webhook_id).id)
        return page_of(session, deliveries, Delivery.id, paging, DeliveryOut.model_validate, newest_first=True)


@router.post("/webhooks/{webhook_id}/deliveries/{delivery_id}/retry", status_code=202)
def retry_delivery(webhook_id: Id, delivery_id: Id, caller: AnyRole, write: Write) -> DeliveryOut:
    """Send a message again now, with the same `webhook-id`."""
    return write.once(
        lambda session: DeliveryOut.model_validate(service.send_again(session, caller, webhook_id, delivery_id))
    )
