from app.api import AnyRole, Db, Id, Overseer, Page, api_router
from app.capacity.explanations import explainer_of
from app.capacity.schemas import FreePathSearch
from app.capacity.spare import spare_now
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.service import frame_of
from app.rounds.tables import Round
from app.timetabling.capacity.free_paths import FreePath
from app.timetabling.capacity.section_use import CapacityReport, capacity_report
from app.timetabling.model.fields import to_seconds

router = api_router("Spare capacity")


@router.get("/rounds/{round_id}/capacity")
def read_capacity(round_id: Id, caller: AnyRole, database: Db) -> CapacityReport:
    """The use of each section by hour in a published round, other rounds' paths included, and the unmet demand."""
    with database.read() as session:
        spare = spare_now(session, find(session, Round, round_id))
    return capacity_report(spare)


@router.get("/clearings/{clearing_id}/capacity")
def read_clearing_capacity(clearing_id: Id, caller: Overseer, database: Db) -> CapacityReport:
    """The same for any clearing that has succeeded, with the paths that had been sold when it was requested."""
    with database.read() as session:
        spare = explainer_of(session, find(session, Clearing, clearing_id)).spare
    return capacity_report(spare)


@router.post("/rounds/{round_id}/free-paths")
def search_free_paths(round_id: Id, body: FreePathSearch, caller: AnyRole, database: Db) -> Page[FreePath]:
    """The paths still free for a train beside a published round, best first. Nothing is stored or reserved."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        train = body.train_in(frame_of(session, round_))
        latest = (train.calls[-1].arrival or 0) + to_seconds(train.max_shift_minutes + train.max_extra_minutes)
        spare = spare_now(session, round_, latest)
    return Page(items=spare.free_paths(train, body.limit), next=None)
