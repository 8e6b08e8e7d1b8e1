"""A station's tracks over one day, with each turning train's next working."""

from datetime import date

from pydantic import Field

from app.timetabling.capacity.workings import Event, Workings, busiest_date
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.days import Date
from app.timetabling.model.fields import Document, GrantedClock, Seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.reading.train_checks import RouteChecker
from app.timetabling.rules.separation import Separation


class StationStay(Document):
    track: int = Field(description="From 1. A result names no platforms: this is one way in which the trains fit.")
    start: GrantedClock = Field(description="With a train's standing.")
    end: GrantedClock
    operator: str
    train: str
    arrival: GrantedClock | None
    departure: GrantedClock | None
    leaves_as: str | None = Field(description="The next working, if that stays on this track.")
    turns_from: int | None = Field(description="For a next working that does not stay: the place of its feeder's stay.")


class StationUse(Document):
    station: str
    date: Date | None
    tracks: int | None
    stays: list[StationStay]


def station_use(problem: Problem, result: Result, station: str, day: date | None = None) -> StationUse:
    """Of a valid result. In a period with no `day`, on its busiest date."""
    if station not in problem.network.station_by_id:
        raise InvalidInput(Fault(RouteChecker(problem.network).unknown_station(station), field="station"))
    day = day or busiest_date(problem, result)
    workings, separation = Workings(problem, result, day), Separation(problem)
    stays = workings.stays(separation, {station}).get(station, [])
    place_of = {stay.comes: place for place, stay in enumerate(stays)}

    def time(event: Event, parity: int) -> Seconds | None:
        return Seconds(workings.all[event[0]].times[event[1]]) if event[1] % 2 == parity else None

    def turns_from(number: int, event: int) -> int | None:
        feeder = workings.previous.get(number) if event == 0 else None
        return None if feeder is None else place_of.get((feeder, len(workings.all[feeder].times) - 1))

    listed = [
        StationStay(
            track=track,
            start=Seconds(start),
            end=Seconds(end),
            operator=workings.all[comes[0]].holder.operator,
            train=workings.all[comes[0]].holder.id,
            arrival=time(comes, 1),
            departure=time(goes, 0),
            leaves_as=workings.all[goes[0]].holder.id if goes[0] != comes[0] else None,
            turns_from=turns_from(*comes),
        )
        for start, end, comes, goes, track in stays
    ]
    return StationUse(station=station, date=day, tracks=separation.station(station).tracks or None, stays=listed)
