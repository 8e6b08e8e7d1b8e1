"""What a problem needs and a timetable does not say. Every default is made up."""

from decimal import Decimal
from typing import Self

from pydantic import Field, model_validator

from app.timetabling import limits
from app.timetabling.model.fields import Document, Flexibility, Headway, Money, OptionalName, Rate

BID_FIELDS: tuple[str, ...] = ("fee", "fee_per_km", "max_shift_minutes", "shift_penalty_per_minute")
BID_FIELDS += ("max_extra_minutes", "extra_penalty_per_minute")
SHORTEST_HEADWAY_SECONDS = 60
_FITTED = "Of each inferred section. If left out, each has the least capacity that the published times prove."


class FitOptions(Document):
    fee: Money = Field(Decimal(1000), description="Each train's fee, before the part for distance.")
    fee_per_km: Rate = Decimal(0)
    max_shift_minutes: Flexibility = 10
    shift_penalty_per_minute: Rate = Decimal(20)
    max_extra_minutes: Flexibility = 10
    extra_penalty_per_minute: Rate = Decimal(20)
    tracks: int = Field(2, ge=1, le=limits.MAX_SECTION_TRACKS, description=f"1 or even. {_FITTED}")
    headway_minutes: Headway = Field(2, description=_FITTED)
    match_metres: float = Field(400, ge=0, le=10_000, description="How far a stop may lie from a given station.")
    operator: OptionalName = Field(None, description="Owns all the trains, in place of the agencies.")

    @property
    def shortest_headway(self) -> int | None:
        """In seconds, unless the headway was given and so stays."""
        return None if "headway_minutes" in self.model_fields_set else SHORTEST_HEADWAY_SECONDS

    @property
    def may_add_tracks(self) -> bool:
        return "tracks" not in self.model_fields_set

    @model_validator(mode="after")
    def _single_or_even(self) -> Self:
        if self.tracks > 1 and self.tracks % 2:
            raise ValueError("tracks must be 1 or an even number")
        return self
