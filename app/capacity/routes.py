from typing import Annotated, Any

from fastapi import Query

from app.api import AnyRole, Db, Id, Overseer, Page, api_router
from app.api.fields import Day
from app.bids.reading import last_second_of
from app.capacity.explanations import explainer_of
from app.capacity.schemas import Capacity, FreePathSearch
from app.capacity.spare import spare_for
from app.clearings.published import seen_by
from app.clearings.service import published_clearing, worth_of
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.service import date_in_period, frame_of, require_status
from app.rounds.tables import UNENDED, Round, RoundStatus
from app.sealing.readers import may_see_workings
from app.timetabling.capacity.free_paths import FreePath, SpareCapacity
from app.timetabling.capacity.section_use import capacity_report
from app.timetabling.model.bare_paths import BarePath
from app.track.holders import Track

router = api_router("Spare capacity")

OnDate = Annotated[Day | None, Query(description="In a period. When left out, each hour shows its busiest date.")]


@router.get("/rounds/{round_id}/capacity")
def read_capacity(round_id: Id, caller: AnyRole, database: Db, date: OnDate = None) -> Capacity:
    """The use of each section by hour in a published round, other rounds' paths included, and the unmet demand.

    An operator's unmet demand is its own, and it is not told what capacity is worth: that comes from sealed bids.
    """
    with database.read() as session:
        clearing, round_ = published_clearing(session, round_id), find(session, Round, round_id)
        problem, result = seen_by(session, clearing, caller)
        rejected = {outcome.key for outcome in result.trains if not outcome.scheduled}
        spare = spare_for(session, round_, caller, [train for train in problem.trains if train.key in rejected])
        sold = Track(session, round_).sold(last_second_of(problem.trains))
        worth = worth_of(session, clearing) if may_see_workings(caller) else None
    return _capacity(round_, spare, date, worth, sold)


@router.get("/clearings/{clearing_id}/capacity")
def read_clearing_capacity(clearing_id: Id, caller: Overseer, database: Db, date: OnDate = None) -> Capacity:
    """The same for any clearing that has succeeded, with the paths that had been sold when it was requested."""
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        round_, spare = find(session, Round, clearing.round_id), explainer_of(session, clearing).spare
        worth = worth_of(session, clearing)
    return _capacity(round_, spare, date, worth)


def _capacity(
    round_: Round, spare: SpareCapacity, date: Day | None, worth: list[Any] | None, sold: list[BarePath] | None = None
) -> Capacity:
    return Capacity(**dict(capacity_report(spare, day=date_in_period(round_, date), sold=sold)), worth=worth)


@router.post("/rounds/{round_id}/free-paths")
def search_free_paths(round_id: Id, body: FreePathSearch, caller: AnyRole, database: Db) -> Page[FreePath]:
    """The paths still free for a train beside all that is sold or closed, best first. No bid is read, nothing kept."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        require_status(round_, *UNENDED, RoundStatus.PUBLISHED, to="search it")
        train = body.train_in(frame_of(session, round_))
        spare = spare_for(session, round_, caller, [train])
    return Page(items=spare.free_paths(train, body.limit), next=None)
