"""What the map needs to show a round of one version on another."""

from itertools import pairwise
from typing import Any

from app.api import AnyRole, Db, Id, api_router
from app.database import find
from app.networks.service import network_of
from app.networks.version_mapping import VersionMapping
from app.rounds.service import network_of_round
from app.rounds.tables import Round

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)


@router.get("/rounds/{round_id}/sections-on/{network_id}")
def lay_sections(round_id: Id, network_id: Id, caller: AnyRole, database: Db) -> list[dict[str, Any]]:
    """Each section of the round's network, with the ends of the sections that are the same track in this version."""
    with database.read() as session:
        own = network_of_round(session, find(session, Round, round_id))
        mapping = VersionMapping(own, network_of(session, network_id))
    return [
        {"ends": ends, "sections": [way for route in mapping.routes(ends) for way in pairwise(route)]}
        for ends in own.section_between
    ]
