from time import monotonic

from sqlalchemy.orm import Session

from app.api import Page
from app.api.paging import PageRequest
from app.callers import Caller
from app.clearings.service import problem_of, result_hash, result_of
from app.clearings.tables import Clearing
from app.documents.cache import CACHED_CALLS, WeighedCache, weight_of
from app.sealing.readers import may_see, viewer_of
from app.timetabling.capacity.explanations import Explainer, Explanation

SECONDS_FOR_A_PAGE = 10  # a page of very long, very flexible trains ends early
_explainers = WeighedCache(CACHED_CALLS)


def explainer_of(session: Session, clearing: Clearing) -> Explainer:
    def make() -> tuple[Explainer, int]:
        problem = problem_of(session, clearing)
        return Explainer(problem, result_of(session, clearing)), weight_of(problem)

    return _explainers.get((clearing.problem_sha256, result_hash(clearing)), make)


def explanations_for(
    explainer: Explainer, reader: Caller, operator: str | None, train: str | None, paging: PageRequest
) -> Page[Explanation]:
    """Of the rejected, moved and directed trains, or the one named. An operator gets its own, with rivals unnamed."""
    viewer = viewer_of(reader)
    indices = [
        index
        for index, asked in enumerate(explainer.problem.trains)
        if may_see(viewer, asked.operator)
        and operator in (None, asked.operator)
        and (explainer.needs_explaining(index) if train is None else train in (asked.id, asked.bid_id))
    ]
    start, deadline, items = paging.after or 0, monotonic() + SECONDS_FOR_A_PAGE, []
    for index in indices[start : start + paging.limit]:
        items.append(explainer.explain(index, viewer))
        if monotonic() > deadline:
            break
    return Page(items=items, next=start + len(items) if start + len(items) < len(indices) else None)
