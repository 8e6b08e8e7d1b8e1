from datetime import datetime

from app.api import Schema
from app.timetabling.model.network import Section, Station

_HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
EXAMPLE_NETWORK = {
    "name": "Short line",
    "stations": [{"id": "A", "name": "Ash", "km": 0}, {"id": "B", "name": "Birch", "km": 14}],
    "sections": [{"from": "A", "to": "B", **_HEADWAYS}],
}


class NetworkOut(Schema):
    id: int
    name: str | None
    station_count: int
    section_count: int
    created_at: datetime


class WholeNetwork(NetworkOut):
    stations: list[Station]
    sections: list[Section]
