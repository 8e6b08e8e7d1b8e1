"""A round's diagram, sealed by role as the API's own routes are."""

import hashlib
import json
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from fastapi import Response
from sqlalchemy.orm import Session

from app.api import LARGE_BODY, AnyRole, Db, Id, Operator, Overseer, api_router
from app.bids.reading import last_second_of, read_bid
from app.bids.schemas import BidBody, split_body
from app.bids.service import standing_trains_json
from app.clearings.published import published_for
from app.clearings.service import problem_as_bid, published_clearing, result_hash, result_of
from app.clearings.tables import Clearing
from app.dashboard.diagram import diagram_of
from app.database import find
from app.documents.cache import WeighedCache
from app.documents.service import compact_json
from app.returns.service import refunds_of
from app.rounds.service import frame_of
from app.rounds.tables import Round
from app.sealing.readers import is_sealed_from, only_bidder_for, viewer_of
from app.timetabling import Problem
from app.timetabling.model.bare_paths import BarePath
from app.track.holders import Track, problem_with
from app.track.sales import returns_in

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)

_diagrams = WeighedCache(32 * 1024 * 1024)


@router.get("/rounds/{round_id}/requests")
def draw_requests(round_id: Id, caller: AnyRole, database: Db) -> Response:
    """An operator's own trains. The others get everyone's once the round has closed, and none before."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        operator_id = only_bidder_for(caller)
        trains = "[]" if is_sealed_from(caller, round_) else standing_trains_json(session, round_id, operator_id)
        frame = frame_of(session, round_).model_dump_json(exclude={"network"})
        contents = hashlib.sha256((round_.network_sha256 + frame + trains).encode()).digest()
        viewer = viewer_of(caller)
        key = contents, Track(session, round_).stamp, viewer
        return _drawn_once(key, lambda: _requests(session, round_, json.loads(trains), viewer))


@router.get("/rounds/{round_id}/timetable")
def draw_timetable(round_id: Id, caller: AnyRole, database: Db) -> Response:
    with database.read() as session:
        clearing, viewer = published_clearing(session, round_id), viewer_of(caller)
        stamp = Track(session, find(session, Round, round_id)).stamp
        key = clearing.problem_sha256, result_hash(clearing), stamp, viewer

        def draw() -> dict[str, Any]:
            round_, published = find(session, Round, round_id), result_of(session, clearing)
            problem, result = published_for(session, round_id, caller)
            refunds, sold = refunds_of(round_, returns_in(session, round_)), _sold(session, round_, problem, viewer)
            return diagram_of(problem, result, viewer, published=published, refunds=refunds, sold=sold)

        return _drawn_once(key, draw)


@router.get("/clearings/{clearing_id}/timetable")
def draw_clearing(clearing_id: Id, caller: Overseer, database: Db) -> Response:
    """Over the track as it stands now, so that what has been closed or sold since shows."""
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        track = Track(session, round_ := find(session, Round, clearing.round_id))

        def draw() -> dict[str, Any]:
            problem = track.around(problem_as_bid(session, clearing))
            return diagram_of(problem, result_of(session, clearing), sold=_sold(session, round_, problem, None))

        return _drawn_once((clearing.problem_sha256, result_hash(clearing), track.stamp), draw)


@router.post("/rounds/{round_id}/preview", dependencies=[LARGE_BODY])
def draw_draft(round_id: Id, body: BidBody, caller: Operator, database: Db) -> Response:
    """A bid that is not yet submitted. Stores nothing."""
    checked = read_bid(database, caller, round_id, *split_body(body))
    with database.read() as session:
        diagram = _requests(session, find(session, Round, round_id), checked.trains, caller.name)
    return Response(compact_json(diagram), media_type="application/json")


def _requests(session: Session, round_: Round, trains: Sequence[Any], viewer: str | None) -> dict[str, Any]:
    problem = problem_with(session, round_, trains, viewer)
    return diagram_of(problem, sold=_sold(session, round_, problem, viewer))


def _sold(session: Session, round_: Round, problem: Problem, viewer: str | None) -> list[BarePath]:
    return Track(session, round_).sold(last_second_of(problem.trains), viewer)


def _drawn_once(key: Hashable, draw: Callable[[], dict[str, Any]]) -> Response:
    """`key` must name everything that the diagram depends on, its viewer included."""

    def weighed() -> tuple[bytes, int]:
        text = compact_json(draw()).encode()
        return text, len(text)

    return Response(_diagrams.get(key, weighed), media_type="application/json")
