"""The fee and flexibility of trains whose table does not give them."""

from pydantic import Field

from app.timetabling.model.fields import Document, Flexibility, Money, Rate


class BidTerms(Document):
    fee: Money | None = Field(None, description="Of each train that the table gives none.")
    fee_per_km: Rate | None = Field(None, description="Added to that fee for each km.")
    max_shift_minutes: Flexibility | None = None
    shift_penalty_per_minute: Rate | None = None
    max_extra_minutes: Flexibility | None = None
    extra_penalty_per_minute: Rate | None = None
