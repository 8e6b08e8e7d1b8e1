from datetime import date, datetime
from enum import StrEnum
from typing import Annotated

from pydantic import ConfigDict, Field, StrictBool, field_validator

from app.api import Schema
from app.timetabling import Period
from app.timetabling.model.fields import Document
from app.webhooks.tables import DeliveryStatus


class Event(StrEnum):
    """Each is also the name of an action in the audit log."""

    ROUND_OPENED = "round.opened"
    ROUND_CHANGED = "round.changed"
    ROUND_CLOSED = "round.closed"
    ROUND_PUBLISHED = "round.published"
    ROUND_CANCELLED = "round.cancelled"
    CLEARING_FAILED = "clearing.failed"
    CLEARING_HELD = "clearing.held"


Events = Annotated[list[Event], Field(min_length=1, max_length=50)]


class WebhookIn(Document):
    url: str = Field(examples=["https://planning.example.org/railbid"])
    events: Events | None = Field(None, description="When left out, all that your role may see but `round.changed`.")


class WebhookChange(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [{"enabled": False}]})

    url: str | None = None
    events: Events | None = None
    enabled: StrictBool | None = None


class WebhookOut(Schema):
    id: int
    url: str
    events: list[Event]
    enabled: bool
    disabled_reason: str | None
    created_at: datetime


class WebhookWithSecret(WebhookOut):
    secret: str | None = Field(description="Shown once: null when an Idempotency-Key repeats the reply.")


class MessageData(Schema):
    """Nothing here comes from a bid, so a receiver asks the API for the rest, with its own key."""

    round_id: int
    round_name: str
    network_id: int
    service_date: date | None
    period: Period | None = None
    closes_at: datetime | None
    clearing_id: int | None = Field(description="The clearing that was published, failed or was held.")


class Message(Schema):
    type: Event
    timestamp: datetime
    data: MessageData


class DeliveryOut(Schema):
    id: int
    message_id: str = Field(description="Sent as `webhook-id`.")
    event: Event
    body: Message
    status: DeliveryStatus
    attempts: int
    next_attempt_at: datetime | None
    status_code: int | None = Field(description="The receiver's last answer.")
    error: str | None
    created_at: datetime
    delivered_at: datetime | None

    @field_validator("body", mode="before")
    @classmethod
    def _parsed(cls, body: object) -> object:
        return Message.model_validate_json(body) if isinstance(body, str) else body
