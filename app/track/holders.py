"""The closures and sold paths that a round's trains must keep clear of, in that round's own calendar and clock."""

import hashlib
from collections.abc import Hashable, Iterator, Sequence
from datetime import timedelta
from typing import Any, TypeVar

from sqlalchemy import or_, select
from sqlalchemy.orm import Session, selectinload

from app.bids.reading import last_second_of
from app.documents.service import compact_json
from app.networks.tables import StoredNetwork
from app.networks.version_mapping import VersionMapping
from app.rounds.schemas import ClosureOut
from app.rounds.service import frame_of, network_of_round
from app.rounds.tables import Round
from app.sealing.public_ids import public_ids, suffixed
from app.sealing.readers import may_see
from app.timetabling import Closure, Network, Period, Problem, RunningDays, Train, limits, parse_problem
from app.timetabling.capacity.free_paths import FURTHER_EXTRA_SECONDS, FURTHER_SHIFT_SECONDS
from app.timetabling.collector import collector_paused
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import DAY, to_seconds
from app.timetabling.model.network import LAST_CLOSED_SECOND
from app.timetabling.reading.edges import at_edges
from app.track.placing import ANY_DAY, closure_placings, placings
from app.track.sales import paths_held, returns_in
from app.track.vicinity import Vicinity

HEADWAY_REACH = limits.MAX_HEADWAY_MINUTES * 60  # two trains further apart than this cannot hinder each other
FURTHEST = timedelta(days=limits.MAX_HOURS // 24 + 4)  # the longest train, at its latest, and two trains' standing
Holder = TypeVar("Holder", ClosureOut, BarePath)


class Track:
    """A round's railway as it stands. `last_second` is the latest time of the trains that are asked about.

    Next day's paths are picked by it, so it must never come from a bid that is sealed from the reader.
    """

    def __init__(self, session: Session, round_: Round, network: Network | None = None) -> None:
        """Other rounds' closures and paths are laid on `network`, which is the round's own version unless given."""
        self._session, self._round, self._dates = session, round_, round_.dates or ANY_DAY
        self._others, self._network = rounds_near(session, round_), network
        self._mappings: dict[str, VersionMapping] = {}

    @property
    def stamp(self) -> bytes:
        """Changes whenever anything that holds the track does."""
        rounds = self._round, *self._others
        terms = [(each.id, each.network_sha256, str(each.dates), each.sold_paths_sha256) for each in rounds]
        closures = [[closure.document for closure in each.closures] for each in rounds]
        returns = [(made.round_id, made.operator, made.variants) for made in returns_in(self._session, *rounds)]
        return hashlib.sha256(compact_json([terms, closures, returns]).encode()).digest()

    def stretches(self, last_second: int = 0) -> list[ClosureOut]:
        """The round's own closures as they were given, and then the other rounds'."""
        own = [ClosureOut.of(closure) for closure in self._round.closures]
        closed: dict[Hashable, int] = {}
        for stretch in own:
            closed[_place(stretch)] = closed.get(_place(stretch), 0) | day_mask(stretch.days, self._dates)
        others = [
            self._on(days, stretch)
            for stretch, days in self._closed_by_others(_horizon(last_second))
            if days & ~closed.get(_place(stretch), 0)
        ]
        return own + others

    def closures(self, last_second: int) -> list[Closure]:
        """Section by section. Other rounds' closures of the same hours count once."""
        own = [closure.stretch for closure in self._round.closures]
        taken = {(_place(stretch), day_mask(stretch.days, self._dates)) for stretch in own}
        merged = _merged((_place(s), s, days) for s, days in self._closed_by_others(_horizon(last_second)))
        others = [self._on(days, stretch) for stretch, days in merged if (_place(stretch), days) not in taken]
        closures = [closure for stretch in (*own, *others) for closure in stretch.sections()]
        return closures + at_edges(closures, self._dates, _horizon(last_second))

    def sold(
        self, last_second: int, viewer: str | None = None, near: Vicinity | None = None, by_version: int | None = None
    ) -> list[BarePath]:
        """Other rounds' paths, each named with its date or its round. One that several have sold counts once.

        With `near`, only those parts of them that its trains could meet.
        """
        others = [other for other in self._others if by_version in (None, other.network_id)]
        with collector_paused():
            sold = _merged(self._sold_by(others, _horizon(last_second), viewer, near))
            return [path if days == path.days else path._replace(days=days) for path, days in sold]

    def around(self, problem: Problem, viewer: str | None = None, *, whole: bool = False) -> Problem:
        """`problem`, with all that its trains could meet, or else the `whole` railway. They are not split anew."""
        last_second = last_second_of(problem.trains)
        sold = self.sold(last_second, viewer, None if whole else Vicinity(problem, problem.trains))
        holders = {"closures": self.closures(last_second), "fixed_paths": [path.fixed(problem.period) for path in sold]}
        return problem.model_copy(update=holders)

    def other_versions(self) -> list[StoredNetwork]:
        """Those of the railway on which other rounds have sold paths, but for any that is like the round's own."""
        selling = (other for other in self._others if other.sold_paths_sha256)
        return list(dict.fromkeys(one.network for one in selling if one.network_sha256 != self._round.network_sha256))

    def _closed_by_others(self, horizon: int) -> Iterator[tuple[ClosureOut, int]]:
        """A closure from the day before is cut at 00:00."""
        for other in self._others:
            dates, stretches = other.dates or ANY_DAY, [ClosureOut.of(closure) for closure in other.closures]
            if stretches and (mapping := self._mapping_from(other)):
                stretches = [given.along(route) for given in stretches for route in mapping.routes(given.route)]
            for stretch in stretches:
                span, reach = (stretch.start, stretch.end), (1, min(horizon, LAST_CLOSED_SECOND))
                for days, seconds, _ in closure_placings(stretch, dates, self._dates, reach):
                    hours = {"start": max(0, span[0] + seconds), "end": min(span[1] + seconds, LAST_CLOSED_SECOND)}
                    yield stretch.model_copy(update=hours), days

    def _sold_by(
        self, others: list[Round], horizon: int, viewer: str | None, near: Vicinity | None
    ) -> Iterator[tuple[Hashable, BarePath, int]]:
        stations = (self._network or network_of_round(self._session, self._round)).stations if others else []
        standing = max((station.standing_minutes or 0 for station in stations), default=0)
        further = to_seconds(max(self._round.buffer_minutes, 2 * standing))
        reach = -HEADWAY_REACH - further, horizon + further
        for other in others:
            dates = other.dates or ANY_DAY
            possible = list(placings(dates, dates.every_day, (0, other.last_sold_second or 0), self._dates, reach))
            if not possible:
                continue  # without loading its paths
            is_inside = not any(placing.seconds for placing in possible)  # so a path's times do not matter
            mapping, held, placed = self._mapping_from(other), paths_held(self._session, other), {}
            names = public_ids(held, dates if other.period else None) if viewer else {}
            for path in held:
                for laid in mapping.paths(path) if mapping else (path,):
                    if (part := near.part_of(laid) if near else laid) is None:
                        continue
                    name = path.id if may_see(viewer, path.operator) else names[path.key]
                    span = (0, 0) if is_inside else (path.first_second, path.times[-1])
                    if (when := (path.days, span)) not in placed:
                        placed[when] = [
                            (days, seconds, f" ({date or f'round {other.id}'})")
                            for days, seconds, date in placings(dates, *when, self._dates, reach)
                        ]
                    for days, seconds, suffix in placed[when]:
                        named = BarePath(
                            path.operator,
                            suffixed(name, suffix),
                            *(moved := part.later(seconds))[2:-2],
                            days,
                            moved.stays_from,
                        )
                        yield (path.operator, name, path.service, laid.course, seconds), named, days

    def _mapping_from(self, other: Round) -> VersionMapping | None:
        if self._network is None and other.network_sha256 == self._round.network_sha256:
            return None
        if other.network_sha256 not in self._mappings:
            onto = self._network or network_of_round(self._session, self._round)
            self._mappings[other.network_sha256] = VersionMapping(network_of_round(self._session, other), onto)
        return self._mappings[other.network_sha256]

    def _on(self, days: int, stretch: ClosureOut) -> ClosureOut:
        spelt = RunningDays.of_mask(days, self._dates) if self._round.period else None
        return stretch.model_copy(update={"days": spelt})


def problem_with(session: Session, round_: Round, trains: Sequence[Any], viewer: str | None = None) -> Problem:
    """The round as if these trains alone were bid, split into variants. It depends on no other bid.

    It holds only the sold paths that they could meet.
    `trains` are documents or objects. `viewer` is the name of the operator who will see it; None sees everything.
    """
    frame = frame_of(session, round_)
    checked = [Train.model_validate(train) for train in trains]
    return parse_problem(dict(Track(session, round_).around(frame.model_copy(update={"trains": checked}), viewer)))


def rounds_near(session: Session, round_: Round) -> list[Round]:
    """The other rounds on its railway whose trains or closures could reach its dates, with their closures."""
    return rounds_around(session, round_.network.railway_id, round_.dates, but=round_) if round_.dates else []


def rounds_around(session: Session, railway_id: int, dates: Period, but: Round | None = None) -> list[Round]:
    near = dates.start - FURTHEST, dates.end + FURTHEST
    versions = select(StoredNetwork.id).filter_by(railway_id=railway_id)
    dated = select(Round.id, Round.period).where(Round.network_id.in_(versions), Round.id != (but.id if but else 0))
    ids = [
        round_id
        for round_id, period in session.execute(
            dated.where(or_(Round.service_date.between(*near), Round.period.is_not(None)))
        )
        if period is None or ((other := Period(**period)).start <= near[1] and near[0] <= other.end)
    ]
    rounds = select(Round).where(Round.id.in_(ids)).options(selectinload(Round.closures))
    return list(session.scalars(rounds.order_by(Round.id).execution_options(populate_existing=True)))


def _horizon(last_second: int) -> int:
    """It takes in the paths that an explanation offers beyond a train's flexibility."""
    return max(DAY, last_second + FURTHER_SHIFT_SECONDS + FURTHER_EXTRA_SECONDS) + HEADWAY_REACH


def _place(stretch: Any) -> Hashable:
    return *stretch.route, stretch.start, stretch.end, stretch.one_way


def _merged(holders: Iterator[tuple[Hashable, Holder, int]]) -> list[tuple[Holder, int]]:
    """The first holder of each key, with the days of them all."""
    found: dict[Hashable, tuple[Holder, int]] = {}
    for key, holder, days in holders:
        first, earlier = found.get(key, (holder, 0))
        found[key] = first, earlier | days
    return list(found.values())
