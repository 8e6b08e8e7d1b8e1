"""How much of each hour the paths take up on a track. A year of single days is a million runs, so it is in arrays."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.days import Period, days_later
from app.timetabling.model.fields import DAY
from app.timetabling.rules.separation import Ends, SectionRules

HOUR = 3600
Array = NDArray[np.int64]


class TakenUp(NamedTuple):
    """An hour, which may pass 24, with the trains that enter and the seconds that are taken on each day."""

    hour: int
    trains: Array
    seconds: Array


class TrackTime:
    def __init__(self, paths: Sequence[BarePath], period: Period | None) -> None:
        self._period = period
        self._lanes: dict[tuple[Ends, int], int] = {}
        self._services: dict[str | None, int] = {}

        @cache
        def lanes_of(route: tuple[str, ...], tracks: tuple[int | None, ...]) -> list[int]:
            runs = zip(pairwise(route), tracks, strict=True)
            return [self._lanes.setdefault((ends, track or 1), len(self._lanes)) for ends, track in runs]

        lanes = np.fromiter(chain.from_iterable(lanes_of(path.route, path.tracks) for path in paths), np.int32)
        self._times = np.fromiter(chain.from_iterable(path.times for path in paths), np.int32).reshape(-1, 2)
        self._path = np.repeat(np.arange(len(paths), dtype=np.int32), [len(path.tracks) for path in paths])
        self._runs = np.split(np.argsort(lanes, kind="stable"), np.cumsum(np.bincount(lanes)))
        masks: dict[int, int] = {}
        self._days = np.array([masks.setdefault(path.days, len(masks)) for path in paths], np.int64)
        self._masks = list(masks)
        self._service = np.array([self._services.setdefault(p.service, len(self._services)) for p in paths], np.int64)

    def taken_up(self, section: SectionRules, directions: Sequence[Ends], track: int) -> Iterator[TakenUp]:
        """A run takes up its track from when it enters until that day's next train could have, if packed tight."""
        by_way = [self._runs[self._lanes[ends, track]] for ends in directions if (ends, track) in self._lanes]
        if not by_way:
            return
        runs, way = np.concatenate(by_way), np.repeat(range(len(by_way)), list(map(len, by_way)))
        path, (start, end) = self._path[runs].astype(np.int64), self._times[runs].astype(np.int64).T
        later = start // DAY if self._period else np.zeros_like(start)
        start, end = start - later * DAY, end - later * DAY
        order = np.argsort(start, kind="stable")
        present, kind_of_day = self._kinds_of_day(self._days[path[order]], later[order])
        kind, run = np.divmod(np.flatnonzero(present), len(runs))
        run = order[run]
        behind = np.where(np.diff(kind, append=-1), run, np.roll(run, -1))  # a day's last is followed by its like
        enter, leave, clear = self._gaps(section, path[run], path[behind], way[run] != way[behind])
        since, ends = start[run], end[run]
        until = np.maximum.reduce([since + enter, ends + leave - (end - start)[behind], ends + clear])
        hour, is_entering = since // HOUR, True
        while len(hour):
            first = int(hour.min())
            cell, cells = (hour - first) * len(present) + kind, (int(hour.max()) - first + 1) * len(present)
            seconds = np.minimum(until, (hour + 1) * HOUR) - np.maximum(since, hour * HOUR)
            trains, taken = (
                np.bincount(cell, weights, cells).astype(np.int64).reshape(-1, len(present))[:, kind_of_day]
                for weights in (None, seconds)
            )
            for row in np.flatnonzero(taken.any(axis=1)).tolist():
                yield TakenUp(first + row, trains[row] * is_entering, taken[row])
            goes_on, is_entering = until > (hour + 1) * HOUR, False
            hour, kind, since, until = hour[goes_on] + 1, kind[goes_on], since[goes_on], until[goes_on]

    def _kinds_of_day(self, days: Array, later: Array) -> tuple[NDArray[np.bool_], Array]:
        """Days with the same runs are of one kind. Gives whether each kind has each run, and the kind of each day."""
        length, count = self._period.length if self._period else 1, len(self._masks)
        codes, pattern = np.unique(later * count + days, return_inverse=True)
        masks = [days_later(self._masks[code % count], code // count) & (1 << length) - 1 for code in codes.tolist()]
        by_day = np.array([as_ones(mask, length) for mask in masks], bool).T
        first_alike: dict[bytes, int] = {}
        alike = [first_alike.setdefault(row.tobytes(), day) for day, row in enumerate(by_day)]
        kinds, kind_of_day = np.unique(alike, return_inverse=True)
        return by_day[kinds].take(pattern, axis=1), kind_of_day

    def _gaps(self, section: SectionRules, ahead: Array, behind: Array, opposing: NDArray[np.bool_]) -> Array:
        """The three parts of the gap behind each path."""
        named = [None, *{name for pair in section.by_pair for name in pair if name in self._services}]
        number = np.zeros(len(self._services), np.int64)
        number[[self._services[name] for name in named[1:]]] = range(1, len(named))
        gaps = [*(section.gap(leading, following) for leading in named for following in named), section.opposing]
        pair = number[self._service[ahead]] * len(named) + number[self._service[behind]]
        return np.array(gaps, np.int64).T.take(np.where(opposing, -1, pair), axis=1)


@lru_cache(maxsize=4096)
def as_ones(days: int, length: int) -> Array:
    packed = np.frombuffer(days.to_bytes(length // 8 + 1, "little"), np.uint8)
    return np.unpackbits(packed, count=length, bitorder="little").astype(np.int64)
