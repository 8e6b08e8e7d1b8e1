from datetime import datetime
from typing import Annotated, Self

from pydantic import ConfigDict, Field, StrictBool

from app.accounts.tables import ApiKey
from app.api.fields import Reference, Schema
from app.callers import Role
from app.timetabling.model.fields import Document, Name

Secret = Annotated[str | None, Field(description="Shown this once. Null when an Idempotency-Key replays the reply.")]


class AccountIn(Document):
    name: Name = Field(examples=["Valley Rail"])


class AccountChange(Document):
    """Only the fields that are sent change."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"name": "Valley Trains"}]})

    name: Name | None = Field(None, description="An operator keeps its former name in the rounds where it has bid.")
    retired: StrictBool | None = Field(None, description="True revokes its keys and withdraws its bids in open rounds.")


class AccountOut(Schema):
    id: int
    name: str
    role: Role
    created_at: datetime
    retired_at: datetime | None


class NewAccount(AccountOut):
    key_id: int
    api_key: Secret


class Me(Schema):
    id: int
    name: str
    role: Role
    key_id: int


class KeyIn(Document):
    account_id: Reference = Field(examples=[2])


class KeyOut(Schema):
    id: int
    account_id: int
    account: str
    role: Role
    hint: str | None = Field(description="The key's last characters. Null for one from RAILBID_MANAGER_KEY.")
    created_at: datetime
    revoked_at: datetime | None

    @classmethod
    def of(cls, key: ApiKey, **more: str) -> Self:
        owner = {"account_id": key.account_id, "account": key.account.name, "role": key.account.role}
        dates = {"created_at": key.created_at, "revoked_at": key.revoked_at}
        return cls.model_validate({"id": key.id, "hint": key.hint, **owner, **dates, **more})


class NewKey(KeyOut):
    api_key: Secret
