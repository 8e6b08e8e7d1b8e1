"""A path as plain tuples. A year's sales are a million calls, which as documents take a gigabyte."""

from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from app.timetabling.model.days import Period, RunningDays
from app.timetabling.model.fields import format_clock, granted_clock
from app.timetabling.model.trains import FixedPath, GrantedCall, Train, TrainKey, event_times

Shared = TypeVar("Shared")
_STATION, _ARRIVAL, _DEPARTURE = map(itemgetter, ("station", "arrival", "departure"))
_seconds = lru_cache(maxsize=1 << 17)(granted_clock)


class BarePath(NamedTuple):
    operator: str
    id: str
    service: str | None
    route: tuple[str, ...]
    times: tuple[int, ...]  # departure, arrival, ..., arrival
    tracks: tuple[int | None, ...]  # for each run; None where there is no choice
    days: int
    stays_from: int | None = None

    @classmethod
    def of(cls, holder: Train | FixedPath, calls: Sequence[GrantedCall], days: int) -> "BarePath":
        tracks = tuple(call.track for call in calls[:-1])
        names, stays_from = (holder.operator, holder.id, holder.service), getattr(holder, "stays_from", None)
        return cls(*names, tuple(holder.route), tuple(event_times(calls)), tracks, days, stays_from)

    @classmethod
    def read(cls, document: dict[str, Any], period: Period | None) -> "BarePath":
        """From a fixed path's document that Railbid wrote itself: nothing is checked."""
        calls, days = document["calls"], period.every_day if period else 1
        if period and "days" in document:
            days = RunningDays.model_validate(document["days"]).mask(period)
        leaving, times = calls[:-1], [0] * (2 * len(calls) - 2)
        times[::2], times[1::2] = map(_seconds, map(_DEPARTURE, leaving)), map(_seconds, map(_ARRIVAL, calls[1:]))
        route, tracks = tuple(map(_STATION, calls)), tuple([call.get("track") for call in leaving])
        names = _shared(document["operator"]), document["id"], _shared(document.get("service"))
        stays_from = _seconds(document["stays_from"]) if "stays_from" in document else None
        return cls(*names, _shared(route), tuple(times), _shared(tracks), days, stays_from)

    @property
    def key(self) -> TrainKey:
        return self.operator, self.id

    @property
    def course(self) -> tuple[object, ...]:
        """Equal for two paths that take the same track at the same times."""
        return self.route, self.times, self.tracks, self.stays_from

    @property
    def first_second(self) -> int:
        return self.times[0] if self.stays_from is None else self.stays_from

    def later(self, seconds: int) -> "BarePath":
        if not seconds:
            return self
        stays_from = None if self.stays_from is None else self.stays_from + seconds
        return self._replace(times=tuple(time + seconds for time in self.times), stays_from=stays_from)

    def between(self, first_call: int, last_call: int) -> "BarePath":
        return self._replace(
            route=self.route[first_call : last_call + 1],
            times=self.times[2 * first_call : 2 * last_call],
            tracks=self.tracks[first_call:last_call],
            stays_from=None if first_call else self.stays_from,
        )

    def to_document(self, period: Period | None) -> dict[str, Any]:
        """That of a fixed path."""
        clocks = list(map(format_clock, self.times))
        calls: list[dict[str, Any]] = [{"station": station} for station in self.route]
        for run, track in enumerate(self.tracks):
            calls[run]["departure"], calls[run + 1]["arrival"] = clocks[2 * run], clocks[2 * run + 1]
            if track is not None:
                calls[run]["track"] = track
        days = period and RunningDays.of_mask(self.days, period).to_document()
        fields: dict[str, Any] = {"id": self.id, "operator": self.operator, "service": self.service, "days": days}
        fields |= {"stays_from": None if self.stays_from is None else format_clock(self.stays_from), "calls": calls}
        return {name: value for name, value in fields.items() if value is not None}

    def fixed(self, period: Period | None) -> FixedPath:
        return FixedPath.model_validate(self.to_document(period))


@lru_cache(maxsize=1 << 14)
def _shared(value: Shared) -> Shared:
    """One object for all that are equal."""
    return value
