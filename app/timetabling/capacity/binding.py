"""Which of a train's own limits keep it from a path, or from a better one."""

from collections.abc import Iterator
from itertools import islice

from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.capacity.reasons import Reason, reason_for_breach
from app.timetabling.model.trains import Train
from app.timetabling.rules.allowances import Allowances
from app.timetabling.rules.leeway import Leeway

MOST_BREACHES = 3  # of one path


def binding_limits(spare: SpareCapacity, train: Train, most_penalty: int) -> Iterator[Reason]:
    """A kind of limit binds if, with it alone lifted, a better path is free and worth its tariff."""
    stated = spare.leeway(train)
    kinds = [[leeway for leeway in trials if leeway != stated] for trials in _lifted(stated)]
    best = spare.best_path(train, stated) if any(kinds) else None
    for trials in kinds:
        for leeway in trials:
            found = spare.best_path(train, leeway)
            if found and found[0].penalty <= most_penalty and (best is None or found[0][:2] < best[0][:2]):
                path_is = "a better path that is free" if best else "a free path"
                for breach in islice(stated.breaches(found[1]), MOST_BREACHES):
                    yield reason_for_breach(spare.problem.network, train, breach, path_is)
                break


def _lifted(stated: Leeway) -> list[list[Leeway]]:
    """For each kind of limit, the ways to lift it, from the mildest. An even window has the nearest paths instead."""
    slowing = {event: most for event, most in stated.holds.items() if event % 2 == 0}
    widest = max(-stated.earliest_shift, stated.latest_shift)
    return [
        [stated._replace(holds=slowing), stated._replace(holds={})] if stated.extra else [],
        [stated._replace(earliest_shift=-widest, latest_shift=widest)],
        [stated.without("connection")],
        [stated.without("call_limit")],
        [stated._replace(allowances=Allowances())] if stated.extra and stated.allowances.passes else [],
    ]
