"""Every train that is out on a railway on one date, whichever round sold it, sealed for its reader."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

from sqlalchemy.orm import Session

from app.bids.service import as_known_in_round
from app.callers import Caller
from app.clearings.published import seen_by
from app.clearings.service import published_clearing
from app.rounds.tables import Round
from app.timetabling import Network, Period, Problem, Result, Train
from app.timetabling.model.fields import DAY
from app.timetabling.model.trains import GrantedCall
from app.track.holders import rounds_around
from app.track.placing import ANY_DAY


class TrainOut(NamedTuple):
    """`calls` are on its round's `network`, and on the clock of the day on which it set out, `days_out` earlier."""

    round: Round
    network: Network
    train: Train
    calls: list[GrantedCall]
    days_out: int


def railway_day(
    session: Session, railway_id: int, day: date, reader: Caller, but: Round | None = None
) -> Iterator[TrainOut]:
    """As published, less what was given back or revoked, and with the trains of days before that are still out."""
    for round_ in rounds_around(session, railway_id, Period.model_construct(start=day, end=day), but):
        dates, longest = round_.dates or ANY_DAY, timedelta(seconds=round_.last_sold_second or 0)
        if round_.published_clearing_id and dates.start <= day <= dates.end + longest:
            known = as_known_in_round(session, reader, round_.id)
            yield from trains_out(round_, *seen_by(session, published_clearing(session, round_.id), known), day)


def trains_out(round_: Round, problem: Problem, result: Result, day: date) -> Iterator[TrainOut]:
    """Those of one result. A round with no date has but one day, whichever is asked for."""
    number = (day - round_.dates.start).days if round_.dates else 0
    asked = {train.key: train for train in problem.trains}
    for outcome in result.trains:
        if outcome.scheduled and outcome.calls:
            train = asked[outcome.key]
            days = problem.day_mask(train)
            for days_out in range(min(number, (outcome.calls[-1].arrival or 0) // DAY) + 1):
                if days >> number - days_out & 1:
                    yield TrainOut(round_, problem.network, train, outcome.calls, days_out)
