"""A small file can unpack to a lot of work, so only a few are read or written at once."""

import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from app.callers import Caller
from app.errors import TooManyRequests

WAITING_FOR_EACH_CALLER = 4


class Turns:
    def __init__(self, at_once: int) -> None:
        self._turns = threading.Semaphore(at_once)
        self._waiting: Counter[int] = Counter()
        self._lock = threading.Lock()

    @contextmanager
    def __call__(self, caller: Caller) -> Iterator[None]:
        with self._lock:
            if self._waiting[caller.id] >= WAITING_FOR_EACH_CALLER:
                raise TooManyRequests("Other files of yours are still being worked on.", headers={"Retry-After": "2"})
            self._waiting[caller.id] += 1
        try:
            with self._turns:
                yield
        finally:
            with self._lock:
                self._waiting[caller.id] -= 1


turn = Turns(2)
bid_turn = Turns(2)  # a bid has a deadline, so it never waits for a download or a conversion
