"""What a GTFS import may be asked for."""

from typing import Annotated

from pydantic import Field

from app.formats.fitting import FitOptions

RAIL_TYPES = frozenset({2, *range(100, 118)})


class GtfsOptions(FitOptions):
    route_types: list[Annotated[int, Field(ge=0, le=9999)]] = Field(
        default_factory=list, max_length=100, description="The modes to read; rail when left out."
    )
