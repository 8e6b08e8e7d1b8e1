"""Which trains a closure lies over, and on which of their days."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import Literal, NamedTuple

from sqlalchemy.orm import Session

from app.bids.service import standing_trains_json
from app.networks.version_mapping import VersionMapping
from app.rounds.schemas import Hit
from app.rounds.service import network_of_round
from app.rounds.tables import Round, RoundStatus, StoredClosure
from app.timetabling import FixedPath, Train
from app.timetabling.model.days import day_mask, days_later
from app.timetabling.model.fields import DAY
from app.timetabling.model.trains import event_times
from app.timetabling.rules.separation import closed_ways
from app.track.holders import FURTHEST, rounds_near
from app.track.placing import ANY_DAY, placings
from app.track.sales import held_paths


class ClosedHours(NamedTuple):
    """`days` count from a date that is `lead` days after the first of the trains' round."""

    closure: int
    start: int
    end: int
    days: int
    lead: int = 0


Closed = dict[tuple[str, str], list[ClosedHours]]  # by direction


class HitTrain(NamedTuple):
    train: Train | FixedPath
    days_by_closure: dict[int, int]  # the train's own days, in its round's calendar


def sold_paths_hit(session: Session, round_: Round, closures: Iterable[StoredClosure] | None = None) -> list[HitTrain]:
    """At their granted times, and on the days that they still hold. By default, under any closure of the railway."""
    closed = closed_for(session, round_, closures_near(session, round_) if closures is None else closures)
    return list(trains_hit(held_paths(session, round_), closed)) if closed else []


def requests_hit(session: Session, round_: Round, closures: Iterable[StoredClosure]) -> list[HitTrain]:
    """The standing bids' trains, at the times that they ask for. Whoever shows them must check the seal."""
    if round_.status == RoundStatus.CANCELLED or not (closed := closed_for(session, round_, closures)):
        return []
    dates = round_.dates
    trains = (
        Train.model_validate(document)
        for document in json.loads(standing_trains_json(session, round_.id))
        if not closed.keys().isdisjoint(pairwise(call["station"] for call in document["calls"]))
    )
    return list(trains_hit(((train, day_mask(train.days, dates)) for train in trains), closed))


def closures_near(session: Session, round_: Round) -> list[StoredClosure]:
    """Its own, and those of the rounds that could reach its dates."""
    return [closure for each in (round_, *rounds_near(session, round_)) for closure in each.closures]


def closed_for(session: Session, round_: Round, closures: Iterable[StoredClosure]) -> Closed:
    """Any rounds' closures on this round's version of the network, less those that none of its trains could meet."""
    by_round, closed = defaultdict(list), defaultdict(list)
    for closure in closures:
        by_round[closure.round_id].append(closure)
    own_dates, network = round_.dates or ANY_DAY, network_of_round(session, round_)
    is_sold = round_.status == RoundStatus.PUBLISHED
    reach = 0, (round_.last_sold_second or 0) if is_sold else FURTHEST.days * DAY
    for round_id, given in by_round.items():
        giver = session.get_one(Round, round_id)
        dates, mapping = giver.dates or ANY_DAY, VersionMapping(network_of_round(session, giver), network)
        for closure in given:
            stretch = closure.stretch
            days, span = day_mask(stretch.days, dates), (stretch.start, stretch.end)
            if any(placings(dates, days, span, own_dates, reach)):
                hours = ClosedHours(closure.id, *span, days, (dates.start - own_dates.start).days)
                for ends in chain.from_iterable(map(pairwise, mapping.routes(stretch.route))):
                    for direction in closed_ways(network, ends, stretch.one_way):
                        closed[direction].append(hours)
    return dict(closed)


def trains_hit(trains: Iterable[tuple[Train | FixedPath, int]], closed: Closed) -> Iterator[HitTrain]:
    """Each train comes with the days on which it runs."""
    for train, days in trains:
        if met := closures_met(train, days, closed):
            yield HitTrain(train, met)


def closures_met(train: Train | FixedPath, days: int, closed: Closed, early: int = 0, late: int = 0) -> dict[int, int]:
    """The train's days by each closure that it meets, or would by running so many seconds early or late."""
    times, met = event_times(train.calls), defaultdict[int, int](int)
    for ends, enters, leaves in zip(pairwise(train.route), times[::2], times[1::2], strict=True):
        for closure, start, end, closed_days, lead in closed.get(ends, ()):
            # The closure overlaps the run when its day is so many later than the train's.
            for later in range((enters - early - end) // DAY + 1, -((start - leaves - late) // DAY)):
                if both := days & days_later(closed_days, lead - later):
                    met[closure] |= both
    return dict(met)


def standing_hits(session: Session, round_: Round, closures: Sequence[StoredClosure]) -> list[Hit]:
    """What the round's operators may each know of their own: paths once it is published, and requests until then."""
    if round_.status == RoundStatus.PUBLISHED:
        return listed(round_, sold_paths_hit(session, round_, closures), "path")
    return listed(round_, requests_hit(session, round_, closures), "bid")


def listed(
    round_: Round, hit: Iterable[HitTrain], kind: Literal["path", "bid"], clearing_id: int | None = None
) -> list[Hit]:
    dates = round_.dates
    return [
        Hit(
            closure_id=closure_id,
            round_id=round_.id,
            clearing_id=clearing_id,
            operator=train.operator,
            train=train.id,
            kind=kind,
            dates=dates.dates_of(days) if dates else [],
        )
        for train, days_by_closure in hit
        for closure_id, days in days_by_closure.items()
    ]
