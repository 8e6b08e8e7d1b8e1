"""Lengths and shortest ways, so that a page takes the same way as a bid's table or a closure does."""

from typing import Annotated

from fastapi import Query

from app.api import AnyRole, Db, Id, api_router
from app.networks.service import network_of
from app.rounds.stretches import Ways
from app.routing.ways import graph_of
from app.timetabling import InvalidInput

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)


@router.get("/networks/{network_id}/lengths")
def list_lengths(network_id: Id, caller: AnyRole, database: Db) -> list[float]:
    """Of each section in turn, in km: as stated, else from positions, else assumed."""
    with database.read() as session:
        network = network_of(session, network_id)
    lengths = graph_of(network)
    return [lengths[section.from_][section.to] for section in network.sections]


@router.get("/networks/{network_id}/way")
def find_way(
    network_id: Id, start: Annotated[str, Query(alias="from")], to: str, caller: AnyRole, database: Db
) -> list[str]:
    """Its stations, with both ends."""
    with database.read() as session:
        network = network_of(session, network_id)
    try:
        return Ways(network).through([start, to])
    except ValueError as error:
        raise InvalidInput(str(error)) from None
