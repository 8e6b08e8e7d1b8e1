"""The departures from a station on one date: a round's own trains, and those of the railway's published rounds."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

from sqlalchemy.orm import Session

from app.api import AnyRole, Db, Id, Overseer, api_router
from app.api.fields import Day
from app.callers import Caller
from app.clearings.published import seen_by
from app.clearings.railway_day import TrainOut, railway_day, trains_out
from app.clearings.service import problem_as_bid, published_clearing, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.networks.version_mapping import VersionMapping
from app.rounds.service import day_of
from app.rounds.tables import Round
from app.timetabling import Problem, Result
from app.timetabling.model.fields import DAY
from app.track.placing import ANY_DAY

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)

Row = dict[str, Any]


@router.get("/rounds/{round_id}/departures")
def list_departures(
    round_id: Id, caller: AnyRole, database: Db, station: str = "", date: Day | None = None
) -> list[Row]:
    with database.read() as session:
        seen = seen_by(session, published_clearing(session, round_id), caller)
        return _departures(session, find(session, Round, round_id), *seen, caller, station, date)


@router.get("/clearings/{clearing_id}/departures")
def list_clearing_departures(
    clearing_id: Id, caller: Overseer, database: Db, station: str = "", date: Day | None = None
) -> list[Row]:
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        cleared = problem_as_bid(session, clearing), result_of(session, clearing)
        return _departures(session, find(session, Round, clearing.round_id), *cleared, caller, station, date)


def _departures(
    session: Session, round_: Round, problem: Problem, result: Result, reader: Caller, station: str, day: date | None
) -> list[Row]:
    if day:
        day_of(round_, day)  # refuses one that the round does not sell
    day = day or (round_.dates or ANY_DAY).start
    trains = list(trains_out(round_, problem, result, day))
    if round_.dates:
        trains += railway_day(session, round_.network.railway_id, day, reader, but=round_)
    networks = {out.round.network_id: out.network for out in trains}
    ids = {version: VersionMapping(problem.network, network).station(station) for version, network in networks.items()}
    rows = [
        row
        for out in trains
        for row in _leaving(out, ids[out.round.network_id], day)
        # A round of one day has no next date on which to show what leaves after midnight.
        if row["departs"] < DAY or (out.round is round_ and not round_.period)
    ]
    return sorted(rows, key=lambda row: row["departs"])


def _leaving(out: TrainOut, station: str | None, day: date) -> Iterator[Row]:
    """Only where passengers may board."""
    train, stations = out.train, out.network.station_by_id
    for asked, call in zip(train.calls, out.calls[:-1], strict=False):
        departs = (call.departure or 0) - out.days_out * DAY
        if call.station == station and asked.stop and asked.pick_up and departs >= 0:
            first, last = stations[train.calls[0].station], stations[train.calls[-1].station]
            arrives = None if call.arrival is None else call.arrival - out.days_out * DAY
            yield {
                "train": {"operator": train.operator, "id": train.id, "service": train.service},
                "round": {"id": out.round.id, "name": out.round.name},
                "date": str(day - timedelta(out.days_out)) if out.round.period else None,
                "from": first.name or first.id,
                "to": last.name or last.id,
                "arrives": arrives % DAY if arrives and arrives < 0 else arrives,
                "departs": departs,
            }
