"""A planner's directions in the service: refused early, tried on a timetable, and told to their operators."""

import json
from collections import defaultdict
from collections.abc import Iterator

from sqlalchemy.orm import Session

from app.clearings.service import Steering, problem_json, problem_of, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.documents.cache import CACHED_CALLS, WeighedCache, weight_of
from app.errors import Conflict
from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.rounds.service import require_status
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Direction, Problem, parse_problem
from app.timetabling.directing.own_limits import check_directions
from app.timetabling.directing.trial import DrawingBoard
from app.timetabling.results import timetable_of

_DECIDED = {"run": "directed that {} run", "reject": "directed that {} be rejected", "fix": "fixed the path of {}"}
_boards = WeighedCache(CACHED_CALLS)


def checked_steering(
    session: Session, round_id: int, start_from: int | None, directions: list[Direction] | None
) -> Steering:
    """This reads the whole round, so call it under no lock. With no `directions`, those of `start_from` hold."""
    round_ = find(session, Round, round_id)
    require_status(round_, RoundStatus.CLOSED, to="clear it")
    earlier = None if start_from is None else of_round(session, start_from, round_id)
    inherited = earlier.directions if earlier else []
    given = inherited if directions is None else [direction.to_document() for direction in directions]
    if given:
        check_directions(problem := parse_problem(json.loads(problem_json(session, round_, given))))
        if earlier and inherited:
            given = [*given, *(one.to_document() for one in _split_off(problem_of(session, earlier), problem))]
    return Steering(start_from, given)


def _split_off(before: Problem, now: Problem) -> Iterator[Direction]:
    """A train that stays rejected is also rejected on those of its days that a new closure has made a variant of."""
    was_rejected = {direction.key for direction in before.directions if direction.action == "reject"}
    directed, rejected = {direction.key: direction for direction in now.directions}, defaultdict(list)
    for train in before.trains:
        if train.key in was_rejected and (direction := directed.get(train.key)) and direction.action == "reject":
            rejected[train.operator, train.bid_id].append((direction, before.day_mask(train)))
    for train in (train for train in now.trains if train.key not in directed):
        for direction, days in rejected.get((train.operator, train.bid_id), ()):
            if not now.day_mask(train) & ~days:
                yield direction.model_copy(update={"train": train.id})


def of_round(session: Session, clearing_id: int, round_id: int) -> Clearing:
    """A clearing of this round that has a result."""
    clearing = find(session, Clearing, clearing_id)
    if clearing.round_id != round_id:
        message = f"Clearing {clearing_id} is of round {clearing.round_id}, not of round {round_id}."
        raise Conflict(message, code="other_round")
    result_hash(clearing)
    return clearing


def drawing_board(session: Session, clearing: Clearing) -> DrawingBoard:
    def make() -> tuple[DrawingBoard, int]:
        problem = problem_of(session, clearing)
        return DrawingBoard(problem, timetable_of(problem, result_of(session, clearing))), weight_of(problem)

    board: DrawingBoard = _boards.get((clearing.problem_sha256, result_hash(clearing)), make)
    return board


def tell_of_directions(session: Session, published: Clearing) -> None:
    """One notice for the trains of an operator that were directed alike."""
    alike = defaultdict(list)
    for direction in published.directions:
        alike[direction["operator"], direction["action"], direction["reason"]].append(direction["train"])
    for (operator, action, reason), trains in alike.items():
        named = f"train {trains[0]}" if len(trains) == 1 else f"{len(trains):,} of your trains"
        message = f"The manager {_DECIDED[action].format(named)}. The reason given: {reason}"
        tell(session, operator, NoticeKind.DIRECTION, published.round_id, message, trains)
