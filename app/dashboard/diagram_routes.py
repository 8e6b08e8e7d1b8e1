"""A round's diagram, sealed by role as the API's own routes are."""

import hashlib
import json
from collections.abc import Callable, Hashable
from typing import Any

from fastapi import Response

from app.api import LARGE_BODY, AnyRole, Db, Id, Operator, Overseer, api_router
from app.bids.reading import read_bid
from app.bids.schemas import BidBody, split_body
from app.bids.service import is_sealed_from, standing_trains_json
from app.clearings.service import problem_of, published_clearing, result_hash, result_of
from app.clearings.sold_paths import sold_paths_for
from app.clearings.tables import Clearing
from app.dashboard.diagram import diagram_of
from app.database import Database, find
from app.documents.cache import WeighedCache
from app.documents.service import compact_json
from app.rounds.service import frame_of
from app.rounds.tables import Round
from app.timetabling import parse_problem

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)

_diagrams = WeighedCache(32 * 1024 * 1024)


@router.get("/rounds/{round_id}/requests")
def draw_requests(round_id: Id, caller: AnyRole, database: Db) -> Response:
    """An operator's own trains. The others get everyone's once the round has closed, and none before."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        operator_id = caller.id if caller.is_operator else None
        trains = "[]" if is_sealed_from(caller, round_) else standing_trains_json(session, round_id, operator_id)
        frame = {**frame_of(session, round_).to_document(), "fixed_paths": sold_paths_for(session, round_)}
    contents = hashlib.sha256((compact_json(frame) + trains).encode()).digest()
    return _drawn_once(contents, lambda: diagram_of(parse_problem({**frame, "trains": json.loads(trains)})))


@router.get("/rounds/{round_id}/timetable")
def draw_timetable(round_id: Id, caller: AnyRole, database: Db) -> Response:
    with database.read() as session:
        clearing = published_clearing(session, round_id)
    return _draw_result(database, clearing, viewer=caller.name if caller.is_operator else None)


@router.get("/clearings/{clearing_id}/timetable")
def draw_clearing(clearing_id: Id, caller: Overseer, database: Db) -> Response:
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
    return _draw_result(database, clearing, viewer=None)


@router.post("/rounds/{round_id}/preview", dependencies=[LARGE_BODY])
def draw_draft(round_id: Id, body: BidBody, caller: Operator, database: Db) -> Response:
    """A bid that is not yet submitted. Stores nothing."""
    checked = read_bid(database, caller, round_id, *split_body(body))
    with database.read() as session:
        sold = sold_paths_for(session, find(session, Round, round_id), checked.last_second)
    diagram = diagram_of(parse_problem({**dict(checked.problem), "fixed_paths": sold}))
    return Response(compact_json(diagram), media_type="application/json")


def _draw_result(database: Database, clearing: Clearing, viewer: str | None) -> Response:
    def draw() -> dict[str, Any]:
        with database.read() as session:
            problem, result = problem_of(session, clearing), result_of(session, clearing)
        return diagram_of(problem, result, viewer)

    return _drawn_once((clearing.problem_sha256, result_hash(clearing), viewer), draw)


def _drawn_once(key: Hashable, draw: Callable[[], dict[str, Any]]) -> Response:
    """`key` must name everything that the diagram depends on, its viewer included."""

    def weighed() -> tuple[bytes, int]:
        text = compact_json(draw()).encode()
        return text, len(text)

    return Response(_diagrams.get(key, weighed), media_type="application/json")
