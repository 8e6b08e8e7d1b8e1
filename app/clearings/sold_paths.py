"""The paths that other rounds on a network have sold, in the clock of a round's own service day."""

from datetime import date, timedelta
from typing import Any, NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.bids.tables import Bid, BidStatus
from app.clearings.tables import Clearing
from app.documents.service import load_parsed
from app.rounds.tables import Round
from app.timetabling import FixedPath, Problem, Result, limits
from app.timetabling.model.fields import DAY, format_clock
from app.timetabling.model.trains import event_times

HEADWAY_REACH = limits.MAX_HEADWAY_MINUTES * 60  # two trains further apart than this cannot hinder each other
FURTHEST_DAYS = timedelta(days=limits.MAX_HOURS // 24 + 3)  # the longest train, at its latest, and a headway


class SoldPath(NamedTuple):
    path: FixedPath
    start: int
    end: int


def paths_sold_by(problem: Problem, result: Result) -> list[dict[str, Any]]:
    """A result's paths without their money."""
    services = {train.key: train.service for train in problem.trains}
    return [
        FixedPath(id=train.id, operator=train.operator, service=services[train.key], calls=train.calls).to_document()
        for train in result.trains
        if train.scheduled and train.calls
    ]


def sold_paths_for(session: Session, round_: Round, last_second: int | None = None) -> list[dict[str, Any]]:
    """Those that could touch the service day, or a train that runs until `last_second` (by default, any bid's)."""
    if round_.service_date is None:
        return []
    if last_second is None:
        standing = select(func.max(Bid.last_second)).filter_by(round_id=round_.id, status=BidStatus.STANDING)
        last_second = session.scalar(standing) or 0
    horizon, day = max(DAY, last_second) + HEADWAY_REACH, round_.service_date
    neighbours = (
        select(Round.service_date, Clearing.sold_paths_sha256, Clearing.last_sold_second)
        .join(Clearing, Clearing.id == Round.published_clearing_id)
        .where(Round.network_id == round_.network_id, Round.id != round_.id)
        .where(Round.service_date.between(day - FURTHEST_DAYS, day + timedelta(seconds=horizon)))
        .order_by(Round.service_date, Round.id)
    )
    documents = []
    for other_day, sha256, last_sold_second in session.execute(neighbours).all():
        assert other_day and sha256 and last_sold_second is not None
        offset = (other_day - day).days * DAY
        if last_sold_second + offset >= -HEADWAY_REACH:
            documents += [
                _moved(sold.path, offset, other_day)
                for sold in load_parsed(session, sha256, _parse_paths)
                if sold.end + offset >= -HEADWAY_REACH and sold.start + offset <= horizon
            ]
    return documents


def _parse_paths(documents: list[dict[str, Any]]) -> list[SoldPath]:
    paths = map(FixedPath.model_validate, documents)
    return [SoldPath(path, (times := event_times(path.calls))[0], times[-1]) for path in paths]


def _moved(path: FixedPath, seconds: int, service_date: date) -> dict[str, Any]:
    """The date in its name keeps it apart from the same train on another day."""
    suffix = f" ({service_date})"
    document = path.to_document()
    document["id"] = path.id[: limits.MAX_NAME_LENGTH - len(suffix)] + suffix
    for call, written in zip(path.calls, document["calls"], strict=True):
        for field in ("arrival", "departure"):
            if (time := getattr(call, field)) is not None:
                written[field] = format_clock(time + seconds)
    return document
