"""How a timetable runs on one date: its stations' tracks, and what a delay does."""

from datetime import date
from typing import Annotated

from fastapi import Query

from app.api import AnyRole, Db, Id, Overseer, api_router
from app.api.fields import Day
from app.clearings.published import published_for
from app.clearings.service import problem_as_bid, result_of
from app.clearings.tables import Clearing
from app.database import Database, find
from app.rounds.service import date_in_period
from app.rounds.tables import Round
from app.timetabling import Problem, Result
from app.timetabling.capacity.station_use import StationUse, station_use
from app.timetabling.model.fields import Name
from app.timetabling.studies.delays import DelayFindings, DelayStudy, study_delays
from app.track.holders import Track

router = api_router("Spare capacity")

OnDate = Annotated[Day | None, Query(description="In a period. Its busiest date when left out.")]


@router.get("/rounds/{round_id}/station-use")
def read_station_use(round_id: Id, station: Name, caller: AnyRole, database: Db, date: OnDate = None) -> StationUse:
    """Who takes a station's tracks, and when, in a published round. Other rounds' paths are included."""
    with database.read() as session:
        seen, day = (
            published_for(session, round_id, caller, whole=True),
            date_in_period(find(session, Round, round_id), date),
        )
    return station_use(*seen, station, day)


@router.get("/clearings/{clearing_id}/station-use")
def read_clearing_station_use(
    clearing_id: Id, station: Name, caller: Overseer, database: Db, date: OnDate = None
) -> StationUse:
    """The same for any clearing that has succeeded."""
    problem, result, day = _cleared(database, clearing_id, date)
    return station_use(problem, result, station, day)


@router.get("/clearings/{clearing_id}/delays")
def study_clearing_delays(
    clearing_id: Id, study: Annotated[DelayStudy, Query()], caller: Overseer, database: Db
) -> DelayFindings:
    """What one train's delay, or seeded delays of all, would do to a clearing's timetable and the paths sold before."""
    problem, result, day = _cleared(database, clearing_id, study.date)
    return study_delays(problem, result, study.model_copy(update={"date": day}))


def _cleared(database: Database, clearing_id: int, day: date | None) -> tuple[Problem, Result, date | None]:
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        result, round_ = result_of(session, clearing), find(session, Round, clearing.round_id)
        return (
            Track(session, round_).around(problem_as_bid(session, clearing), whole=True),
            result,
            date_in_period(round_, day),
        )
