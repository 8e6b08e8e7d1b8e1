"""The fee and flexibility of trains whose table does not give them."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from pydantic import Field

from app.routing.distances import section_km
from app.timetabling import Fault, InvalidInput, Network
from app.timetabling.model.fields import Document, Flexibility, Money, Rate

FLEXIBILITY = ("max_shift_minutes", "shift_penalty_per_minute", "max_extra_minutes", "extra_penalty_per_minute")


class BidTerms(Document):
    fee: Money | None = Field(None, description="Of each train that the table gives none.")
    fee_per_km: Rate | None = Field(None, description="Added to that fee for each km.")
    max_shift_minutes: Flexibility | None = None
    shift_penalty_per_minute: Rate | None = None
    max_extra_minutes: Flexibility | None = None
    extra_penalty_per_minute: Rate | None = None

    @property
    def has_fee(self) -> bool:
        return self.fee is not None or self.fee_per_km is not None

    def flexibility(self) -> dict[str, Any]:
        given = {name: getattr(self, name) for name in FLEXIBILITY}
        return {name: value for name, value in given.items() if value is not None}

    def fee_for(self, route: Sequence[str], network: Network) -> Decimal:
        sections = [ends for ends in pairwise(route) if self.fee_per_km and ends in network.section_between]
        lengths = [section_km(network, *ends) for ends in sections]
        if None in lengths:
            raise InvalidInput(Fault("needs the length of every section", field="fee_per_km"))
        return (self.fee or 0) + round((self.fee_per_km or 0) * Decimal(sum(filter(None, lengths))), 2)
