"""The infrastructure: stations, the sections between them, and closures."""

from decimal import Decimal
from functools import cached_property
from math import ceil
from operator import not_
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from app.timetabling import limits
from app.timetabling.model.days import RunningDays
from app.timetabling.model.fields import (
    AS_NUMBER,
    DAY,
    NOT_BOOLEAN,
    Allowance,
    Clock,
    Document,
    Headway,
    Metres,
    Name,
    OptionalName,
    StationHeadway,
    format_clock,
)


class Station(Document):
    id: Name
    name: OptionalName = None
    km: Annotated[float, Field(ge=-limits.MAX_KM, le=limits.MAX_KM), NOT_BOOLEAN, AS_NUMBER] | None = None
    lat: Annotated[float, Field(ge=-90, le=90), NOT_BOOLEAN] | None = None
    lon: Annotated[float, Field(ge=-180, le=180), NOT_BOOLEAN] | None = None
    tracks: Annotated[int, Field(ge=1, le=limits.MAX_STATION_TRACKS), NOT_BOOLEAN] | None = None
    departure_headway_minutes: StationHeadway | None = None
    arrival_headway_minutes: StationHeadway | None = None
    overtaking: bool = True
    standing_minutes: Annotated[float, Field(ge=0, le=limits.MAX_STANDING_MINUTES), NOT_BOOLEAN, AS_NUMBER] | None = (
        Field(None, description="A train takes a track for so long before it starts here, and after it ends here.")
    )
    track_length_m: Metres | None = Field(None, description="A longer train cannot be held here.")


class PairHeadway(Document):
    """Replaces a section's headways when a `following` service runs behind a `leading` one."""

    leading: Name
    following: Name
    departure_headway_minutes: Headway
    arrival_headway_minutes: Headway


class Section(Document):
    """The line between two neighbouring stations, in both directions."""

    from_: Name = Field(alias="from")
    to: Name
    length_km: Annotated[float, Field(ge=0, le=limits.MAX_KM), NOT_BOOLEAN, AS_NUMBER] | None = None
    tracks: Annotated[int, Field(ge=1, le=limits.MAX_SECTION_TRACKS), NOT_BOOLEAN] = 2
    departure_headway_minutes: Headway
    arrival_headway_minutes: Headway
    pair_headways: list[PairHeadway] | None = Field(None, max_length=limits.MAX_PAIR_HEADWAYS)
    absolute_block: bool = Field(False, exclude_if=not_, description="A track holds one train at a time.")
    speed_kmh: Annotated[float, Field(ge=1, le=limits.MAX_SPEED_KMH), NOT_BOOLEAN, AS_NUMBER] | None = None
    estimated: bool | None = Field(
        None, description="An importer's guess, which nobody has confirmed. It binds no train."
    )

    @field_validator("tracks")
    @classmethod
    def _single_or_even(cls, tracks: int) -> int:
        if tracks > 1 and tracks % 2:
            raise ValueError("must be 1 or an even number")
        return tracks

    @property
    def tracks_each_way(self) -> int:
        return max(1, self.tracks // 2)


class ServiceAllowances(Document):
    """Replaces both of the network's figures for one service."""

    braking_minutes: Allowance | None = None
    starting_minutes: Allowance | None = None


class Network(Document):
    name: OptionalName = None
    braking_minutes: Allowance | None = Field(None, description="Added to the run before a hold at a pass.")
    starting_minutes: Allowance | None = Field(None, description="Added to the run after it.")
    services: dict[Name, ServiceAllowances] | None = Field(None, max_length=limits.MAX_SERVICES)
    stations: list[Station] = Field(max_length=limits.MAX_STATIONS)
    sections: list[Section] = Field(max_length=limits.MAX_SECTIONS)

    @cached_property
    def station_by_id(self) -> dict[str, Station]:
        return {station.id: station for station in self.stations}

    @cached_property
    def section_between(self) -> dict[tuple[str, str], Section]:
        """Each section under its two ends, in either order."""
        return {ends: s for s in self.sections for ends in ((s.from_, s.to), (s.to, s.from_))}

    @cached_property
    def quickest_runs(self) -> dict[tuple[str, str], int]:
        """The seconds that each section takes at its `speed_kmh`, where it has one and a length."""
        return {
            ends: ceil(km * 3600 / Decimal(repr(section.speed_kmh)))
            for ends, section in self.section_between.items()
            if section.speed_kmh and (km := self.length_km(*ends))
        }

    def with_parts(self, **parts: Any) -> "Network":
        """A copy that, unlike `model_copy`'s, has nothing cached from this one."""
        return Network(**{name: getattr(self, name) for name in Network.model_fields} | parts)

    def length_km(self, one_end: str, other_end: str) -> Decimal | None:
        """A section's length: as given, else from its stations' `km`, else unknown."""
        length = self.section_between[one_end, other_end].length_km
        if length is not None:
            return Decimal(repr(length))
        here, there = self.station_by_id[one_end].km, self.station_by_id[other_end].km
        return None if here is None or there is None else abs(Decimal(repr(here)) - Decimal(repr(there)))


LAST_CLOSED_SECOND = (limits.MAX_HOURS + 1) * 3600 - 1


class Closure(Document):
    """A time in which no train may be on a section. Once read, `end` is never before `start`."""

    from_: Name = Field(alias="from")
    to: Name
    start: Clock
    end: Clock
    one_way: bool = False
    days: RunningDays | None = None

    @field_validator("end")
    @classmethod
    def _past_midnight(cls, end: int, info: ValidationInfo) -> int:
        return end + DAY if end < info.data.get("start", 0) - DAY // 2 else end

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.end < self.start:
            raise ValueError(
                f"ends at {format_clock(self.end)}, before it starts at {format_clock(self.start)}; "
                "for a time on the next day, count the hours past 24"
            )
        if self.end > LAST_CLOSED_SECOND:
            raise ValueError(f"ends after hour {limits.MAX_HOURS}")
        return self
