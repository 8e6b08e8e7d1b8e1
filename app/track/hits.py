"""Whom a closure hits: sold paths, and standing bids at the times that they ask for. Their operators are told."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise
from typing import Literal

from sqlalchemy.orm import Session

from app.bids.service import standing_trains_json
from app.networks.version_mapping import VersionMapping
from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.rounds.events import ClosuresLaid, ClosuresLifting
from app.rounds.schemas import ClosureOut, Hit
from app.rounds.service import network_of_round
from app.rounds.tables import Round, RoundStatus
from app.sealing.readers import is_sealed
from app.timetabling import FixedPath, Network, Period, Train
from app.timetabling.capacity.reasons import place_name
from app.timetabling.model.days import day_mask, days_later
from app.timetabling.model.fields import DAY, format_clock
from app.timetabling.model.trains import event_times
from app.timetabling.rules.separation import closed_ways
from app.track.holders import rounds_near
from app.track.placing import ANY_DAY, placings
from app.track.sales import held_paths

CLOSURES_IN_A_NOTICE = 3
_LAID, _LIFTED = "Closed: {closures}. This hits {trains}.", "Closure lifted: {closures}. It had hit {trains}."
Closed = dict[tuple[str, str], list[tuple[ClosureOut, int]]]  # by direction, each with its days


def tell_who_is_hit(session: Session, laid: ClosuresLaid) -> None:
    """Nobody but its author learns that a sealed bid was hit: a manager could otherwise read bids off closures."""
    for round_, hits in _tell_each_round(session, laid, _LAID):
        if not is_sealed(round_):
            laid.hits.extend(hits)


def tell_who_was_hit(session: Session, lifting: ClosuresLifting) -> None:
    _tell_each_round(session, lifting, _LIFTED)


def _tell_each_round(
    session: Session, event: ClosuresLaid | ClosuresLifting, wording: str
) -> list[tuple[Round, list[Hit]]]:
    dates, network, found = event.round.dates or ANY_DAY, network_of_round(session, event.round), []
    stretches = {closure.id: ClosureOut.of(closure) for closure in event.closures}
    span = min(stretch.start for stretch in stretches.values()), max(stretch.end for stretch in stretches.values())
    for round_ in (event.round, *rounds_near(session, event.round)):
        reach = 0, (round_.last_sold_second or 0) if round_.status == RoundStatus.PUBLISHED else 50 * DAY
        if not any(placings(dates, dates.every_day, span, round_.dates or ANY_DAY, reach)):
            continue
        closed = _closed(stretches.values(), dates, network, network_of_round(session, round_))
        hits = list(_hits_in(session, round_, closed, lead=(dates.start - (round_.dates or ANY_DAY).start).days))
        _tell(session, round_, hits, stretches, network, wording)
        found.append((round_, hits))
    return found


def _closed(stretches: Iterable[ClosureOut], dates: Period, given_on: Network, network: Network) -> Closed:
    closed: Closed = defaultdict(list)
    mapping = VersionMapping(given_on, network)
    for stretch in stretches:
        days = day_mask(stretch.days, dates)
        for ends in chain.from_iterable(map(pairwise, mapping.routes(stretch.route))):
            for direction in closed_ways(network, ends, stretch.one_way):
                closed[direction].append((stretch, days))
    return closed


def _hits_in(session: Session, round_: Round, closed: Closed, lead: int) -> Iterator[Hit]:
    """`lead` is the days from this round's first date to that of the closures' round."""
    dates = round_.dates
    kind: Literal["path", "bid"] = "path" if round_.status == RoundStatus.PUBLISHED else "bid"
    for train, days in _trains_on(session, round_, closed):
        times, met = event_times(train.calls), defaultdict[int, int](int)
        for ends, enters, leaves in zip(pairwise(train.route), times[::2], times[1::2], strict=True):
            for stretch, closed_days in closed.get(ends, ()):
                # The closure overlaps the run when its day is so many later than the train's.
                for later in range((enters - stretch.end) // DAY + 1, -((stretch.start - leaves) // DAY)):
                    met[stretch.id] |= days & days_later(closed_days, lead - later)
        for closure_id, hit_days in met.items():
            if hit_days:
                names = {"operator": train.operator, "train": train.id}
                on = dates.dates_of(hit_days) if dates else []
                yield Hit(closure_id=closure_id, round_id=round_.id, kind=kind, dates=on, **names)


def _trains_on(session: Session, round_: Round, closed: Closed) -> Iterator[tuple[Train | FixedPath, int]]:
    if round_.status == RoundStatus.PUBLISHED:
        yield from held_paths(session, round_)
    elif round_.status != RoundStatus.CANCELLED:
        dates = round_.dates
        for document in json.loads(standing_trains_json(session, round_.id)):
            if not closed.keys().isdisjoint(pairwise(call["station"] for call in document["calls"])):
                train = Train.model_validate(document)
                yield train, day_mask(train.days, dates)


def _in_words(stretch: ClosureOut, network: Network) -> str:
    place = place_name(network, stretch.from_, stretch.to)
    return f"{place} from {format_clock(stretch.start)} to {format_clock(stretch.end)}"


def _tell(
    session: Session, round_: Round, hits: list[Hit], stretches: dict[int, ClosureOut], network: Network, wording: str
) -> None:
    by_operator = defaultdict(list)
    for hit in hits:
        by_operator[hit.operator].append(hit)
    for operator, own in by_operator.items():
        ids, trains = sorted({hit.closure_id for hit in own}), [hit.train for hit in own]
        named = [_in_words(stretches[closure_id], network) for closure_id in ids[:CLOSURES_IN_A_NOTICE]]
        named += [f"{len(ids) - len(named):,} more"] * (len(ids) > len(named))
        dates = sorted({date for hit in own for date in hit.dates})
        when = f" on {dates[0]}" if dates else ""
        when += f" and {len(dates) - 1} more of their dates, the last being {dates[-1]}" if len(dates) > 1 else ""
        what = "paths that you hold" if own[0].kind == "path" else "trains that you have bid for"
        how_many = f"{len(set(trains)):,} of the {what} in {round_.name}{when}"
        message = wording.format(closures="; ".join(named), trains=how_many)
        tell(session, operator, NoticeKind.CLOSURE, round_.id, message, trains)
