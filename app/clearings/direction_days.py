"""A direction for a variant is stored with that variant's days, since a later closure may give its id to others."""

import json
from collections import defaultdict

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.clearings.service import problem_json, problem_of
from app.clearings.tables import Clearing
from app.rounds.tables import Round
from app.timetabling import Direction, Period, Problem, RunningDays, parse_problem
from app.timetabling.directing.replacing import what_is_left
from app.timetabling.model.trains import TrainKey


def directions_of(session: Session, clearing: Clearing | None) -> list[Direction]:
    """Those that release 1.1.0 stored have no days, and get the ones that they had in their own problem."""
    if clearing is None or not clearing.directions:
        return []
    problem = problem_of(session, clearing)
    return _dated(problem.directions, _days_by_id(problem))


def with_days(session: Session, round_: Round, start: Clearing | None, given: list[Direction]) -> list[Direction]:
    """One that is sent again keeps its days. A new one takes its variant's, even from another variant direction."""
    if not round_.period:
        return given
    if not any(direction.follows_id for direction in given):
        return [_spelt_short(direction, Period(**round_.period)) for direction in given]
    latest = select(Clearing).filter_by(round_id=round_.id).order_by(Clearing.id.desc()).limit(1)
    given = _as_before(given, directions_of(session, start or session.scalar(latest)))
    new = [direction for direction in given if direction.follows_id]
    settled = [direction.to_document() for direction in given if not direction.follows_id]
    problem = parse_problem(json.loads(problem_json(session, round_, settled)))
    now, then = _days_by_id(problem), _days_by_id(problem_of(session, start)) if start else {}
    # Ids are those of the start's result, unless one shows that the sender knows of a later split.
    days = then | now if any(direction.key not in then for direction in new) else then
    left = what_is_left(dated := _dated(given, days), _dated(new, days), problem)
    return [
        _spelt_short(direction, Period(**round_.period))
        for sent, whole, rest in zip(given, dated, left, strict=True)
        for direction in (rest if rest and sent.days and sent.covers == "variant" else [whole])
    ]


def _as_before(given: list[Direction], earlier: list[Direction]) -> list[Direction]:
    """In place of each that repeats an earlier one without its days, that one with them."""
    with_theirs = {(one.key, one.action, one.days.model_dump_json()) for one in given if one.days}
    unclaimed = defaultdict(list)
    for one in earlier:
        if (
            one.days
            and one.covers == "variant"
            and (one.key, one.action, one.days.model_dump_json()) not in with_theirs
        ):
            unclaimed[one.key, one.action].append(one.days)
    return [
        one.model_copy(update={"days": days.pop(0)})
        if one.follows_id and (days := unclaimed[one.key, one.action])
        else one
        for one in given
    ]


def _days_by_id(problem: Problem) -> dict[TrainKey, RunningDays]:
    return {train.key: train.days or RunningDays() for train in problem.trains} if problem.period else {}


def _dated(directions: list[Direction], days: dict[TrainKey, RunningDays]) -> list[Direction]:
    return [one.model_copy(update={"days": days.get(one.key)}) if one.follows_id else one for one in directions]


def _spelt_short(direction: Direction, period: Period) -> Direction:
    days = direction.days
    return direction.model_copy(update={"days": days and RunningDays.of_mask(days.mask(period), period)})
