from datetime import datetime
from typing import Annotated, Any, Self

from fastapi import Body
from pydantic import ConfigDict, Field, SkipValidation, StrictBool

from app.api import Schema
from app.networks.tables import StoredNetwork
from app.networks.zones import TimeZone
from app.timetabling import Network, parse_network
from app.timetabling.model.fields import Allowance, Document, Name
from app.timetabling.model.network import Section, ServiceAllowances, Station

_HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
EXAMPLE_NETWORK = {
    "name": "Short line",
    "stations": [{"id": "A", "name": "Ash", "km": 0}, {"id": "B", "name": "Birch", "km": 14}],
    "sections": [{"from": "A", "to": "B", **_HEADWAYS}],
}

NetworkBody = Annotated[SkipValidation[Network], Body(examples=[EXAMPLE_NETWORK])]


class NetworkChange(Document):
    """Only the fields that are sent change: the time zone for all versions, and the others for this one."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"name": "Coast line"}]})

    name: Name | None = None
    railway_timezone: TimeZone | None = Field(None, description="An IANA name.")
    retired: StrictBool | None = Field(None, description="A retired network takes no new round. Its rounds go on.")


class NetworkOut(Schema):
    id: int
    railway_id: int = Field(description="The id of the first version. All versions of a railway share its track.")
    railway_timezone: str = Field("UTC", description="That of its timetables, which says when a train has left.")
    version: int
    name: str | None
    station_count: int
    section_count: int
    estimated_count: int = Field(0, description="The sections that are an importer's guess, and not yet confirmed.")
    created_at: datetime
    retired_at: datetime | None


def network_in(body: Any) -> Network:
    """A network may be sent again as it was read."""
    listed = NetworkOut.model_fields.keys() - {"name"}
    return parse_network(
        {key: value for key, value in body.items() if key not in listed} if isinstance(body, dict) else body
    )


class NewNetwork(NetworkOut):
    warnings: list[str]

    @classmethod
    def of(cls, stored: StoredNetwork, **more: Any) -> Self:
        return cls(**dict(NetworkOut.model_validate(stored)), **more)


def _is_absent(value: object) -> bool:
    return value is None


class WholeNetwork(NetworkOut):
    braking_minutes: Allowance | None = Field(None, exclude_if=_is_absent)
    starting_minutes: Allowance | None = Field(None, exclude_if=_is_absent)
    services: dict[str, ServiceAllowances] | None = Field(None, exclude_if=_is_absent)
    stations: list[Station]
    sections: list[Section]
