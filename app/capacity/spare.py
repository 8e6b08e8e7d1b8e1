from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.published import published_for
from app.clearings.service import published_clearing
from app.documents.cache import CACHED_CALLS, WeighedCache, weight_of
from app.rounds.service import frame_of
from app.rounds.tables import Round, RoundStatus
from app.sealing.readers import viewer_of
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.model.fields import DAY
from app.timetabling.results import timetable_of
from app.track.holders import Track

_spare = WeighedCache(CACHED_CALLS)


def spare_now(session: Session, round_: Round, reader: Caller, last_second: int = 0) -> SpareCapacity:
    """What the closures and all sold paths leave, the round's own too once it is published. It reads no rival's bid."""
    track, viewer = Track(session, round_), viewer_of(reader)
    last_second = -(-last_second // (DAY // 4)) * (DAY // 4)  # so that like questions share an answer
    frame, is_published = frame_of(session, round_), round_.status == RoundStatus.PUBLISHED

    def make() -> tuple[SpareCapacity, int]:
        if is_published:
            problem, result = published_for(session, round_.id, reader, last_second)
            return SpareCapacity(problem, timetable_of(problem, result)), weight_of(problem)
        problem = track.around(frame, viewer, last_second)
        return SpareCapacity(problem, []), weight_of(problem)

    clearing = published_clearing(session, round_.id) if is_published else None
    terms = round_.network_sha256, frame.model_dump_json(exclude={"network"})
    cleared = clearing and (clearing.problem_sha256, clearing.result_sha256)
    return _spare.get((terms, cleared, track.stamp, viewer, last_second), make)
