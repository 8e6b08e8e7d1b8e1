import json
from typing import Annotated, Any, cast

from fastapi import Query, Response
from sqlalchemy import select
from sqlalchemy.orm import undefer

from app.api import LARGE_BODY, AnyRole, Db, Id, Operator, Page, Paging, Write, api_router, page_of
from app.api.fields import ArrivedAt, Reference
from app.bids import service
from app.bids.bidders import Bidder, bidder_of
from app.bids.copying import BidCopy, read_copy, submit_copy
from app.bids.intake import Submission, take_bid
from app.bids.schemas import BasedOn, BidBody, BidOut, NotedBid, WholeBid, split_body, whole_bid_json
from app.bids.tables import Bid
from app.database import find
from app.rounds.arrivals import HOLDS_THE_CLOSE
from app.rounds.tables import Round
from app.sealing.readers import bids_listed_for, is_sealed_from

router = api_router("Bids")


@router.post("/rounds/{round_id}/bids", status_code=201, dependencies=[LARGE_BODY, HOLDS_THE_CLOSE])
async def submit_bid(
    round_id: Id, body: BidBody, caller: Operator, database: Db, write: Write, arrived_at: ArrivedAt
) -> BidOut:
    """The new revision replaces the caller's earlier bid. If it is refused, the earlier bid stands."""
    submission = Submission(caller, write, *split_body(body), arrived_at, cast(dict[str, Any], body).get("based_on"))
    return await take_bid(database, round_id, submission)


@router.post("/rounds/{round_id}/bids/copy", status_code=201, dependencies=[HOLDS_THE_CLOSE])
def copy_bid(
    round_id: Id, body: BidCopy, caller: Operator, database: Db, write: Write, arrived_at: ArrivedAt
) -> NotedBid:
    """Submits again a revision of the caller's, from this round or another. It is checked like any new bid."""
    copied = read_copy(database, caller, round_id, body, arrived_at)
    return write.once(lambda session: NotedBid.noting(submit_copy(session, caller, copied), copied.notes))


@router.delete("/rounds/{round_id}/bids")
def withdraw_bid(round_id: Id, caller: Operator, database: Db, based_on: BasedOn = None) -> BidOut:
    """Withdraws the caller's bid. Its revisions are kept, and the caller may bid again."""
    with database.write() as session:
        return BidOut.of(service.withdraw_bid(session, caller, round_id, based_on))


@router.get("/rounds/{round_id}/bids", response_model=Page[WholeBid])
def list_bids(
    round_id: Id,
    caller: AnyRole,
    database: Db,
    paging: Paging,
    trains: Annotated[bool, Query(description="False leaves the trains out.")] = True,
) -> Response:
    """The standing bids. An operator sees its own; others see who has bid, and the bids once the round has closed."""
    with database.read() as session:
        sealed = is_sealed_from(caller, find(session, Round, round_id))
        query = service.standing_bids(round_id).where(bids_listed_for(caller, Bid.operator_id))
        if trains and not sealed:
            query = query.options(undefer(Bid.trains_json))
        page = page_of(
            session, query, Bid.operator_id, paging, lambda b: whole_bid_json(b, sealed=sealed, trains=trains)
        )
    return Response(
        f'{{"items":[{",".join(page.items)}],"next":{json.dumps(page.next)}}}', media_type="application/json"
    )


@router.get("/rounds/{round_id}/bidders")
def list_bidders(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[Bidder]:
    """The operators with a standing bid, and whether each is now renamed or retired. An operator sees itself."""
    query = service.standing_bids(round_id).where(bids_listed_for(caller, Bid.operator_id))
    with database.read() as session:
        find(session, Round, round_id)
        return page_of(session, query, Bid.operator_id, paging, lambda bid: bidder_of(session, bid))


@router.get("/rounds/{round_id}/bids/revisions")
def list_bid_revisions(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[BidOut]:
    """Every revision, oldest first. An operator sees its own."""
    query = select(Bid).filter_by(round_id=round_id).where(bids_listed_for(caller, Bid.operator_id))
    key = Bid.revision if caller.is_operator else Bid.id  # gaps in the ids would count the rivals' bids
    with database.read() as session:
        sealed = is_sealed_from(caller, find(session, Round, round_id))
        return page_of(session, query, key, paging, lambda bid: BidOut.of(bid, sealed))


@router.get("/rounds/{round_id}/bids/revisions/{revision}", response_model=WholeBid)
def read_bid_revision(
    round_id: Id, revision: Id, caller: AnyRole, database: Db, operator_id: Reference | None = None
) -> Response:
    """An operator reads its own. Once the round has closed, managers and regulators read that of `operator_id`."""
    bid = service.open_bid(database, caller, round_id, operator_id, revision)
    return Response(whole_bid_json(bid, sealed=False, trains=True), media_type="application/json")
