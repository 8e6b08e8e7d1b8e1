from fastapi import Response
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.api import LARGE_BODY, Db, Id, Manager, Overseer, Page, Paging, Write, api_router, page_of
from app.clearings import publication, service
from app.clearings.directions import checked_steering
from app.clearings.schemas import ClearingIn, ClearingOut, PublicationCheck, PublishedClearing
from app.clearings.tables import Clearing
from app.database import find
from app.documents.service import load_text
from app.rounds.tables import Round
from app.timetabling import Problem, Result

router = api_router("Clearings")


@router.post("/rounds/{round_id}/clearings", status_code=202, dependencies=[LARGE_BODY])
def request_clearing(round_id: Id, caller: Manager, write: Write, body: ClearingIn | None = None) -> ClearingOut:
    """Queues a solve of a closed round. A round may be cleared any number of times until one is published.

    A direction outside its train's bid is refused here. Those that cannot hold together fail the clearing.
    """
    body = body or ClearingIn()
    options = body.model_dump(mode="json", exclude_unset=True, exclude={"start_from", "directions"})
    with write.database.read() as session:
        steering = checked_steering(session, round_id, body.start_from, body.directions)
    return write.once(
        lambda session: ClearingOut.of(service.request_clearing(session, caller, round_id, options, steering=steering))
    )


@router.get("/rounds/{round_id}/clearings")
def list_clearings(round_id: Id, caller: Overseer, database: Db, paging: Paging) -> Page[ClearingOut]:
    """Every clearing of the round, oldest first. None is ever deleted."""
    with database.read() as session:
        find(session, Round, round_id)
        return page_of(session, select(Clearing).filter_by(round_id=round_id), Clearing.id, paging, ClearingOut.of)


@router.get("/clearings/{clearing_id}")
def read_clearing(clearing_id: Id, caller: Overseer, database: Db) -> ClearingOut:
    with database.read() as session:
        return ClearingOut.of(find(session, Clearing, clearing_id))


@router.get("/clearings/{clearing_id}/problem", response_model=Problem)
def read_problem(clearing_id: Id, caller: Overseer, database: Db) -> Response:
    """All that the clearing depends on, for `railbid verify` and `railbid replay`."""
    with database.read() as session:
        text = load_text(session, find(session, Clearing, clearing_id).problem_sha256)
    return Response(text, media_type="application/json")


@router.get("/clearings/{clearing_id}/result", response_model=Result)
def read_result(clearing_id: Id, caller: Overseer, database: Db) -> Response:
    """409 until the clearing has succeeded."""
    with database.read() as session:
        text = load_text(session, service.result_hash(find(session, Clearing, clearing_id)))
    return Response(text, media_type="application/json")


@router.post("/clearings/{clearing_id}/cancel")
def cancel_clearing(clearing_id: Id, caller: Manager, write: Write) -> ClearingOut:
    """Stops a queued or running clearing. It keeps no result."""
    return write.once(lambda session: ClearingOut.of(service.cancel_clearing(session, caller, clearing_id)))


@router.get("/clearings/{clearing_id}/publish/check")
def check_publication(clearing_id: Id, caller: Overseer, database: Db) -> PublicationCheck:
    """What has been closed, sold or opened again since the clearing, as publishing it now would find."""
    with database.read() as session:
        stale, warnings = publication.foresee(session, clearing_id)
    return PublicationCheck(stale=stale, warnings=warnings)


@router.post("/clearings/{clearing_id}/publish")
def publish_clearing(clearing_id: Id, caller: Manager, database: Db, write: Write) -> PublishedClearing:
    """Makes this the round's one binding result, for good. One that uses track sold or closed since is refused."""

    def publish(session: Session) -> PublishedClearing:
        clearing, warnings = publication.publish(session, caller, clearing_id)
        return PublishedClearing(**dict(ClearingOut.of(clearing)), warnings=warnings)

    publication.rehearse(database, clearing_id)
    return write.once(publish)
