"""A closure dated outside a period can still meet its trains, on the first morning or after the last midnight."""

from collections.abc import Iterable, Sequence

from app.timetabling.model.days import Period, RunningDays, day_mask
from app.timetabling.model.fields import DAY
from app.timetabling.model.network import LAST_CLOSED_SECOND, Closure
from app.timetabling.model.trains import Train
from app.timetabling.rules.leeway import reach

_OFFERED_LATER = DAY // 4  # an explanation offers paths beyond a train's flexibility


def horizon_of(trains: Iterable[Train]) -> int:
    return max((train.calls[-1].arrival or 0) + reach(train)[1] for train in trains) + _OFFERED_LATER


def at_edges(closures: Sequence[Closure], period: Period, horizon: int) -> list[Closure]:
    """What the closures' dates outside the period close of it, until `horizon` on its last day's clock.

    Each is a closure of the first day, cut at 00:00, or of the last. Those that are among `closures` are left out.
    """
    found, closed = [], {(_place(closure), day_mask(closure.days, period)) for closure in closures}
    for closure in closures:
        if closure.days is None:
            continue
        last_later = (min(horizon, LAST_CLOSED_SECOND) - 1 - closure.start) // DAY
        for later in (*range(-((closure.end - 1) // DAY), 0), *range(1, last_later + 1)):
            edge = 0 if later < 0 else period.length - 1
            if closure.days.names_outside(period.date_of(edge + later), period):
                start, end = max(0, closure.start + later * DAY), min(closure.end + later * DAY, LAST_CLOSED_SECOND)
                days = RunningDays.of_mask(1 << edge, period)
                moved = closure.model_copy(update={"start": start, "end": end, "days": days})
                if (key := (_place(moved), 1 << edge)) not in closed:
                    closed.add(key)
                    found.append(moved)
    return found


def within(closures: Iterable[Closure], period: Period) -> list[Closure]:
    """Without their dates outside the period."""
    return [
        closure.model_copy(update={"days": closure.days and RunningDays.of_mask(closure.days.mask(period), period)})
        for closure in closures
    ]


def _place(closure: Closure) -> tuple[object, ...]:
    return closure.from_, closure.to, closure.start, closure.end, closure.one_way
