"""Parsed documents, kept for the next request. A hash names one content for ever, so nothing goes stale."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any

from app.timetabling import Problem

CACHED_CALLS = 200_000


class WeighedCache:
    """Drops the least recently used entries once their weights pass a budget, but never the newest."""

    def __init__(self, budget: int) -> None:
        self._budget = budget
        self._entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable, make: Callable[[], tuple[Any, int]]) -> Any:
        """`make` gives the value and its weight."""
        with self._lock:
            if key in self._entries:
                self._entries.move_to_end(key)
                return self._entries[key][0]
        entry = make()
        with self._lock:
            self._entries[key] = entry
            excess = sum(weight for _, weight in self._entries.values()) - self._budget
            while excess > 0 and len(self._entries) > 1:
                excess -= self._entries.popitem(last=False)[1][1]
        return entry[0]


def weight_of(problem: Problem) -> int:
    """Its calls and stations, and some more so that the tiniest problems do not pile up."""
    calls = sum(len(train.calls) for train in problem.trains) + sum(len(path.calls) for path in problem.fixed_paths)
    return calls + len(problem.network.stations) + CACHED_CALLS // 100
