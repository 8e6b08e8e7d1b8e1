"""A round's diagram, sealed by role as the API's own routes are."""

from fastapi.responses import JSONResponse

from app.api import LARGE_BODY, AnyRole, Db, Id, Operator, Overseer, api_router
from app.bids.reading import read_bid
from app.bids.routes import BidBody
from app.bids.schemas import split_body
from app.bids.service import is_sealed_from, standing_trains
from app.clearings.service import problem_of, published_clearing, result_of
from app.clearings.sold_paths import sold_paths_for
from app.clearings.tables import Clearing
from app.dashboard.diagram import diagram_of
from app.database import find
from app.rounds.service import frame_of
from app.rounds.tables import Round
from app.timetabling import parse_problem

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)


@router.get("/rounds/{round_id}/requests")
def draw_requests(round_id: Id, caller: AnyRole, database: Db) -> JSONResponse:
    """An operator's own trains. The others get everyone's once the round has closed, and none before."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        operator_id = caller.id if caller.is_operator else None
        trains = [] if is_sealed_from(caller, round_) else standing_trains(session, round_id, operator_id)
        frame, sold = frame_of(session, round_), sold_paths_for(session, round_)
    return JSONResponse(diagram_of(parse_problem({**dict(frame), "trains": trains, "fixed_paths": sold})))


@router.get("/rounds/{round_id}/timetable")
def draw_timetable(round_id: Id, caller: AnyRole, database: Db) -> JSONResponse:
    with database.read() as session:
        clearing = published_clearing(session, round_id)
        problem, result = problem_of(session, clearing), result_of(session, clearing)
    return JSONResponse(diagram_of(problem, result, viewer=caller.name if caller.is_operator else None))


@router.get("/clearings/{clearing_id}/timetable")
def draw_clearing(clearing_id: Id, caller: Overseer, database: Db) -> JSONResponse:
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        problem, result = problem_of(session, clearing), result_of(session, clearing)
    return JSONResponse(diagram_of(problem, result))


@router.post("/rounds/{round_id}/preview", dependencies=[LARGE_BODY])
def draw_draft(round_id: Id, body: BidBody, caller: Operator, database: Db) -> JSONResponse:
    """A bid that is not yet submitted. Stores nothing."""
    checked = read_bid(database, caller, round_id, *split_body(body))
    with database.read() as session:
        sold = sold_paths_for(session, find(session, Round, round_id), checked.last_second)
    return JSONResponse(diagram_of(parse_problem({**dict(checked.problem), "fixed_paths": sold})))
