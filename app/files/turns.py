"""A small file can unpack to a lot of work, so only a few are read or written at once."""

import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from app.callers import Caller
from app.errors import TooManyRequests

FILES_AT_ONCE = 2
WAITING_FOR_EACH_CALLER = 4

_turns = threading.Semaphore(FILES_AT_ONCE)
_waiting: Counter[int] = Counter()
_lock = threading.Lock()


@contextmanager
def turn(caller: Caller) -> Iterator[None]:
    with _lock:
        if _waiting[caller.id] >= WAITING_FOR_EACH_CALLER:
            raise TooManyRequests("Other files of yours are still being worked on.", headers={"Retry-After": "2"})
        _waiting[caller.id] += 1
    try:
        with _turns:
            yield
    finally:
        with _lock:
            _waiting[caller.id] -= 1
