"""The paths that a publication sold, without money, and the days on which they still hold the track."""

from collections.abc import Sequence
from datetime import datetime, time, timedelta

from pydantic_core import from_json
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.database import utc_now
from app.documents.cache import WeighedCache
from app.documents.service import load_text
from app.rounds.tables import Round
from app.timetabling import FixedPath, Problem, Result
from app.timetabling.collector import collector_paused
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.fields import DAY
from app.timetabling.model.trains import TrainKey
from app.timetabling.results import as_fixed_paths
from app.track.tables import PathReturn

_sold = WeighedCache(3_000_000)  # calls, of some 40 bytes each


def paths_sold_by(problem: Problem, result: Result) -> list[FixedPath]:
    return as_fixed_paths(problem, {one.key: one.calls for one in result.trains if one.scheduled and one.calls})


def paths_held(session: Session, round_: Round) -> list[BarePath]:
    """Each path that a dated round has sold, on the days of the round on which it holds the track."""
    if (sha256 := round_.sold_paths_sha256) is None:
        return []
    dates, returned = round_.dates, returned_days(session, round_)

    def read() -> tuple[list[BarePath], int]:
        with collector_paused():
            paths = [BarePath.read(document, dates) for document in from_json(load_text(session, sha256))]
        return paths, sum(len(path.route) + 5 for path in paths) + 100

    paths: list[BarePath] = _sold.get((sha256, dates if round_.period else None), read)
    if not returned:
        return paths
    # On the days on which its feeder was given back, a train that stays has only its own standing.
    unfed = {(one.operator, one.route[-1], one.times[-1]): returned[one.key] for one in paths if one.key in returned}
    held = []
    for path in paths:
        days = path.days & ~returned.get(path.key, 0)
        alone = (
            days & unfed.get((path.operator, path.route[0], path.stays_from), 0) if path.stays_from is not None else 0
        )
        held += [path._replace(days=days ^ alone)] * (days != alone)
        held += [path._replace(days=alone, stays_from=None)] * bool(alone)
    return held


def held_paths(session: Session, round_: Round) -> list[tuple[FixedPath, int]]:
    """The same as documents, each with its days."""
    return [(path.fixed(None), path.days) for path in paths_held(session, round_)]


def returns_in(session: Session, *rounds: Round) -> Sequence[PathReturn]:
    published = [round_.id for round_ in rounds if round_.published_at]
    made = select(PathReturn).where(PathReturn.round_id.in_(published)).order_by(PathReturn.id)
    return session.scalars(made).all() if published else []


def returned_days(session: Session, round_: Round) -> dict[TrainKey, int]:
    """Those on which a path was given back or revoked."""
    days: dict[TrainKey, int] = {}
    for made in returns_in(session, round_):
        for variant, mask in made.days.items():
            days[made.operator, variant] = days.get((made.operator, variant), 0) | mask
    return days


def days_gone(round_: Round, second: int = DAY - 1) -> int:
    """Its days whose `second` has passed by the railway's clocks, on or after the date of its publication."""
    if (dates := round_.dates) is None or round_.published_at is None:
        return 0
    now, later = utc_now(), timedelta(seconds=second)
    published, today = round_.network.local(round_.published_at), round_.network.local(now).date()
    first, last = published.date() - timedelta(later.days), today - timedelta(later.days)
    begun = (day for day in dates.dates_of(dates.every_day) if first <= day <= last)
    return dates.mask_of(day for day in begun if datetime.combine(day, time(), published.tzinfo) + later <= now)
