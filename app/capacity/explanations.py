from time import monotonic

from sqlalchemy.orm import Session

from app.api import Page
from app.api.paging import PageRequest
from app.callers import Caller, Role
from app.clearings.service import problem_of, result_hash, result_of
from app.clearings.tables import Clearing
from app.documents.cache import WeighedCache
from app.timetabling import Problem
from app.timetabling.capacity.explanations import Explainer, Explanation

CACHED_CALLS = 200_000
SECONDS_FOR_A_PAGE = 10  # a page of very long, very flexible trains ends early
_explainers = WeighedCache(CACHED_CALLS)


def explainer_of(session: Session, clearing: Clearing) -> Explainer:
    def make() -> tuple[Explainer, int]:
        problem = problem_of(session, clearing)
        return Explainer(problem, result_of(session, clearing)), weight_of(problem)

    return _explainers.get((clearing.problem_sha256, result_hash(clearing)), make)


def weight_of(problem: Problem) -> int:
    """For a cache: its calls and stations, and some more so that the tiniest problems do not pile up."""
    calls = sum(len(train.calls) for train in problem.trains) + sum(len(path.calls) for path in problem.fixed_paths)
    return calls + len(problem.network.stations) + CACHED_CALLS // 100


def explanations_for(
    explainer: Explainer, reader: Caller, operator: str | None, train: str | None, paging: PageRequest
) -> Page[Explanation]:
    """Of the rejected and moved trains, or of the one named. An operator gets its own, with rivals unnamed."""
    viewer = reader.name if reader.role == Role.OPERATOR else None
    indices = [
        index
        for index, asked in enumerate(explainer.problem.trains)
        if viewer in (None, asked.operator)
        and operator in (None, asked.operator)
        and (explainer.outcome(index) != "granted" if train is None else asked.id == train)
    ]
    start, deadline, items = paging.after or 0, monotonic() + SECONDS_FOR_A_PAGE, []
    for index in indices[start : start + paging.limit]:
        items.append(explainer.explain(index, viewer))
        if monotonic() > deadline:
            break
    return Page(items=items, next=start + len(items) if start + len(items) < len(indices) else None)
