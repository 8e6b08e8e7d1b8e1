"""Track that a clearing had to keep clear of, and that is open again."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from app.timetabling import Closure, Problem
from app.timetabling.capacity.reasons import place_name
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY, format_clock
from app.timetabling.rules.leeway import reach
from app.timetabling.rules.separation import closed_ways
from app.track.hits import Closed, ClosedHours, closures_met

CLOSURES_IN_A_WARNING = 3


def reopened_warning(then: Problem, now: Problem) -> str | None:
    """None unless some train of the problem, within its flexibility, could use the hours that have been freed."""
    if then.closures == now.closures:
        return None
    still, freed = _closed(now), Closed()
    for direction, closed in _closed(then).items():
        others = still.get(direction, [])
        kept = {hours[1:] for hours in others}
        if parts := [part for hours in closed if hours[1:] not in kept for part in _uncovered(hours, others)]:
            freed[direction] = parts
    trains = then.trains if freed else ()
    gone = sorted({at for train in trains for at in closures_met(train, then.day_mask(train), freed, *reach(train))})
    if not gone:
        return None
    named = [_in_words(then, then.closures[at]) for at in gone[:CLOSURES_IN_A_WARNING]]
    named += [f"{len(gone) - len(named):,} more"] * (len(gone) > len(named))
    return (
        f"It was cleared under a closure that has since been removed or changed: {'; '.join(named)}. "
        "Trains may have been moved or rejected for nothing."
    )


def _closed(problem: Problem) -> Closed:
    """A closure goes by its place in the problem."""
    closed = defaultdict(list)
    for at, closure in enumerate(problem.closures):
        for direction in closed_ways(problem.network, (closure.from_, closure.to), closure.one_way):
            closed[direction].append(ClosedHours(at, closure.start, closure.end, problem.day_mask(closure)))
    return dict(closed)


def _uncovered(hours: ClosedHours, others: list[ClosedHours]) -> Iterator[ClosedHours]:
    """Its parts, each with the days on which none of the others closes it."""
    covers = [
        (other.start + later * DAY, other.end + later * DAY, days)
        for other in others
        for later in range(-((other.end - hours.start) // DAY), (hours.end - other.start) // DAY + 1)
        if (days := hours.days & days_later(other.days, -later))
    ]
    cuts = sorted({time for cover in covers for time in cover[:2] if hours.start < time < hours.end})
    for start, end in pairwise([hours.start, *cuts, hours.end]):
        left = hours.days
        for first, last, days in covers:
            if first <= start and end <= last:
                left &= ~days
        if left:
            yield hours._replace(start=start, end=end, days=left)


def _in_words(problem: Problem, closure: Closure) -> str:
    place, days = place_name(problem.network, closure.from_, closure.to), f" ({closure.days})" if closure.days else ""
    return f"{place} from {format_clock(closure.start)} to {format_clock(closure.end)}{days}"
