import hashlib

from sqlalchemy.orm import Session

from app.capacity.explanations import CACHED_CALLS, explainer_of, weight_of
from app.clearings.service import published_clearing
from app.clearings.sold_paths import sold_paths_for
from app.documents.cache import WeighedCache
from app.documents.service import compact_json
from app.rounds.tables import Round
from app.timetabling import FixedPath
from app.timetabling.capacity.free_paths import SpareCapacity

_spare = WeighedCache(CACHED_CALLS)


def spare_now(session: Session, round_: Round, last_second: int | None = None) -> SpareCapacity:
    """What a published round leaves until `last_second`, less what any other round has sold, before or since."""
    clearing = published_clearing(session, round_.id)
    explainer = explainer_of(session, clearing)
    if not (sold := sold_paths_for(session, round_, last_second)):
        return explainer.spare

    def make() -> tuple[SpareCapacity, int]:
        problem = explainer.problem.model_copy(update={"fixed_paths": list(map(FixedPath.model_validate, sold))})
        return SpareCapacity(problem, explainer.timetable), weight_of(problem)

    sold_hash = hashlib.sha256(compact_json(sold).encode()).digest()
    return _spare.get((clearing.problem_sha256, clearing.result_sha256, sold_hash), make)
