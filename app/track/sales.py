"""The paths that a publication sold: without money, and with the ids under which rivals may see them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.database import utc_now
from app.documents.service import load_parsed
from app.rounds.tables import Round
from app.timetabling import FixedPath, Problem, Result, RunningDays, limits
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import CLOCK_PATTERN, format_clock
from app.timetabling.model.trains import GrantedCall, TrainKey, event_times
from app.track.tables import PathReturn

_REQUESTED_TIME = re.compile(f"@{CLOCK_PATTERN}")


class SoldPath(NamedTuple):
    path: FixedPath
    span: tuple[int, int]
    public_id: str

    def id_for(self, viewer: str | None) -> str:
        """`viewer` is an operator's name. None sees everything."""
        return self.path.id if viewer in (None, self.path.operator) else self.public_id


def paths_sold_by(problem: Problem, result: Result) -> list[FixedPath]:
    """Their days are spelt afresh, since a bid's own spelling may name other dates."""
    asked, period, paths = {train.key: train for train in problem.trains}, problem.period, []
    for granted in result.trains:
        if granted.scheduled and granted.calls:
            train = asked[granted.key]
            days = period and RunningDays.of_mask(problem.day_mask(train), period)
            paths.append(
                FixedPath(id=train.id, operator=train.operator, service=train.service, days=days, calls=granted.calls)
            )
    return paths


def held_paths(session: Session, round_: Round) -> list[tuple[SoldPath, int]]:
    """Each path that a dated round has sold, with the days of the round on which it holds the track."""
    if round_.sold_paths_sha256 is None:
        return []
    dates, returned = round_.dates, returned_days(session, round_)
    return [
        (sold, days)
        for sold in load_parsed(session, round_.sold_paths_sha256, _parsed)
        if (days := day_mask(sold.path.days, dates) & ~returned.get((sold.path.operator, sold.path.id), 0))
    ]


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


def days_gone(round_: Round) -> int:
    """The days on which its paths could already run: from its publication until yesterday, in UTC."""
    if (dates := round_.dates) is None or round_.published_at is None:
        return 0
    first, today = round_.published_at.date(), utc_now().date()
    return dates.mask_of(day for day in dates.dates_of(dates.every_day) if first <= day < today)


def public_ids(paths: Iterable[tuple[TrainKey, Sequence[GrantedCall]]]) -> dict[TrainKey, str]:
    """A series' ids hold the times that were asked for. Rivals get the granted time in their place."""
    calls_of = dict(paths)
    ids = {key: key[1] for key in calls_of if not _REQUESTED_TIME.search(key[1])}
    taken = Counter(iter(ids))
    for operator, own_id in (key for key in calls_of if key not in ids):
        name = _REQUESTED_TIME.sub(f"@{format_clock(calls_of[operator, own_id][0].departure or 0)}", own_id)
        name = name[: limits.MAX_NAME_LENGTH]
        taken[operator, name] += 1
        count = taken[operator, name]
        ids[operator, own_id] = name if count == 1 else suffixed(name, f" #{count}")
    return ids


def suffixed(name: str, suffix: str) -> str:
    return name[: limits.MAX_NAME_LENGTH - len(suffix)] + suffix


def _parsed(documents: list[dict[str, Any]]) -> list[SoldPath]:
    paths = [FixedPath.model_validate(document) for document in documents]
    ids = public_ids(((path.operator, path.id), path.calls) for path in paths)
    return [
        SoldPath(path, ((times := event_times(path.calls))[0], times[-1]), ids[path.operator, path.id])
        for path in paths
    ]
