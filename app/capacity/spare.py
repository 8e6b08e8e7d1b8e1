from collections.abc import Sequence

from sqlalchemy.orm import Session

from app.bids.reading import last_second_of
from app.callers import Caller
from app.clearings.published import seen_by
from app.clearings.service import published_clearing
from app.documents.cache import CACHED_CALLS, WeighedCache, weight_of
from app.rounds.service import frame_of
from app.rounds.tables import Round, RoundStatus
from app.sealing.readers import viewer_of
from app.timetabling import Train
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.model.fields import DAY
from app.timetabling.results import timetable_of
from app.track.holders import Track
from app.track.vicinity import Vicinity

_spare = WeighedCache(CACHED_CALLS)


def spare_for(session: Session, round_: Round, reader: Caller, trains: Sequence[Train]) -> SpareCapacity:
    """What the closures and sold paths leave to these trains, the round's own too once it is published.

    It answers for no other train, and reads no rival's bid.
    """
    track, viewer, frame = Track(session, round_), viewer_of(reader), frame_of(session, round_)
    clearing = published_clearing(session, round_.id) if round_.status == RoundStatus.PUBLISHED else None
    problem, result = seen_by(session, clearing, reader) if clearing else (frame, None)
    last_second = max(last_second_of(trains), last_second_of(problem.trains))
    last_second = -(-last_second // (DAY // 4)) * (DAY // 4)  # so that like questions share an answer
    sold = tuple(track.sold(last_second, viewer, Vicinity(frame, trains)))

    def make() -> tuple[SpareCapacity, int]:
        held = {"closures": track.closures(last_second), "fixed_paths": [path.fixed(frame.period) for path in sold]}
        now = problem.model_copy(update=held)
        return SpareCapacity(now, timetable_of(now, result) if result else []), weight_of(now)

    terms = round_.network_sha256, frame.model_dump_json(exclude={"network"})
    cleared = clearing and (clearing.problem_sha256, clearing.result_sha256)
    return _spare.get((terms, cleared, track.stamp, viewer, last_second, sold), make)
