from collections.abc import Callable
from typing import Annotated

from fastapi import Query
from pydantic import Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.api import LARGE_BODY, Db, Id, Manager, Overseer, Page, Paging, Write, api_router
from app.api.paging import slice_of
from app.callers import Caller
from app.database import Database, find
from app.networks.schemas import NetworkBody, NewNetwork, network_in
from app.networks.service import create_version, network_of
from app.networks.tables import StoredNetwork
from app.rounds.tables import UNENDED, Round, RoundStatus
from app.timetabling import Network
from app.track.misfits import Misfit, misfits

MOST_MISFITS = 1_000

router = api_router("Networks")


class NewVersion(NewNetwork):
    misfits: list[Misfit] = Field(description="The first 1,000 sold paths that are still to run and do not fit it.")
    misfit_count: int


@router.post("/networks/{network_id}/versions", status_code=201, dependencies=[LARGE_BODY])
def create_network_version(
    network_id: Id,
    body: NetworkBody,
    caller: Manager,
    database: Db,
    write: Write,
    latest: Annotated[bool, Query(description="409 `version_superseded` unless this is the latest version.")] = False,
) -> NewVersion:
    """The next version of the same railway: rounds on all its versions share their track. No round moves by itself."""
    return write.once(version_maker(database, caller, network_id, network_in(body), latest=latest))


def version_maker(
    database: Database, caller: Caller, network_id: int, network: Network, *, latest: bool, name: str | None = None
) -> Callable[[Session], NewVersion]:
    """Finds the misfits now, outside the transaction that stores the version."""
    with database.read() as session:
        found = misfits(session, find(session, StoredNetwork, network_id).railway_id, network)

    def store(session: Session) -> NewVersion:
        stored = create_version(session, caller, network_id, network, latest=latest, name=name)
        own = select(Round).join(Round.network).where(StoredNetwork.railway_id == stored.railway_id)
        behind = session.scalars(own.where(Round.status.in_(UNENDED)).order_by(Round.id))
        warnings = [_left_behind(round_) for round_ in behind]
        return NewVersion.of(stored, warnings=warnings, misfits=found[:MOST_MISFITS], misfit_count=len(found))

    return store


def _left_behind(round_: Round) -> str:
    if round_.status == RoundStatus.CLOSED:
        return f"Round {round_.id} has closed on an older version, so the paths that it publishes may not fit this one."
    return f"Round {round_.id} stays on an older version until it is moved."


@router.get("/networks/{network_id}/misfits")
def list_misfits(network_id: Id, caller: Overseer, database: Db, paging: Paging) -> Page[Misfit]:
    """The railway's sold paths that are still to run and do not fit this version. They hold until they are revoked."""
    with database.read() as session:
        found = misfits(session, find(session, StoredNetwork, network_id).railway_id, network_of(session, network_id))
    return Page[Misfit](**slice_of(found, paging))
