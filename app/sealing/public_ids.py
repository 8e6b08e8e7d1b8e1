"""The ids under which rivals see sold paths. They show nothing of a bid that its granted paths do not."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator

from app.timetabling import Period, limits
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.days import first_day
from app.timetabling.model.fields import CLOCK_PATTERN, format_clock
from app.timetabling.model.trains import TrainKey, without_variant_suffix

_REQUESTED_TIME = re.compile(f"@{CLOCK_PATTERN}")


def public_ids(held: Iterable[BarePath], period: Period | None) -> dict[TrainKey, str]:
    """A series' ids hold the times that were asked for, so rivals get the granted time in their place.

    Variants that were granted the same path share an id, since the split would show how far the train could move.
    """
    trains = list(_trains(held, period))
    taken = Counter((paths[0].operator, name) for name, paths in trains if not _REQUESTED_TIME.search(name))
    ids: dict[TrainKey, str] = {}
    for name, paths in trains:
        operator = paths[0].operator
        if _REQUESTED_TIME.search(name):
            name = _REQUESTED_TIME.sub(f"@{format_clock(paths[0].times[0])}", name)
            taken[key := (operator, name[: limits.MAX_NAME_LENGTH])] += 1
            name = suffixed(name, f" #{taken[key]}" if taken[key] > 1 else "")
        ids |= {(operator, path.id): name for path in paths}
    return ids


def suffixed(name: str, suffix: str) -> str:
    return name[: limits.MAX_NAME_LENGTH - len(suffix)] + suffix


def _trains(held: Iterable[BarePath], period: Period | None) -> Iterator[tuple[str, list[BarePath]]]:
    """The variants of each different path, named as if the train had been split by path."""
    by_train = defaultdict(list)
    for path in held:
        by_train[path.operator, without_variant_suffix(path.id) if period else path.id].append(path)
    for (_, name), variants in by_train.items():
        if len(variants) == 1:
            yield name, variants
            continue
        paths, on = defaultdict[Hashable, list[BarePath]](list), Counter[Hashable]()
        for path in variants:
            paths[path.course].append(path)
            on[path.course] |= path.days
        for rank, times in enumerate(sorted(on, key=lambda times: (-on[times].bit_count(), first_day(on[times])))):
            yield f"{name}~{period.date_of(first_day(on[times]))}" if period and rank else name, paths[times]
