"""A planner's directions in the service: refused early, tried on a timetable, and told to their operators."""

import json
from collections import Counter, defaultdict
from itertools import chain

from sqlalchemy.orm import Session

from app.clearings.direction_days import directions_of, with_days
from app.clearings.service import Steering, problem_json, problem_of, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.documents.cache import CACHED_CALLS, WeighedCache, weight_of
from app.errors import Conflict
from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.rounds.service import require_status
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Direction, RunningDays, parse_problem
from app.timetabling.directing.own_limits import check_directions
from app.timetabling.directing.trial import DrawingBoard
from app.timetabling.model.trains import TrainKey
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
    chosen = directions_of(session, earlier) if directions is None else with_days(session, round_, earlier, directions)
    if given := [direction.to_document() for direction in chosen]:
        check_directions(parse_problem(json.loads(problem_json(session, round_, given))))
    return Steering(start_from, given)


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
    """One notice for the trains of an operator that were directed alike. It names the days, unless they are all."""
    if not published.directions:
        return
    problem = problem_of(session, published)
    all_days, directed = Counter[TrainKey](), defaultdict(list)
    for train in problem.trains:
        all_days[train.operator, train.bid_id] |= problem.day_mask(train)
    for index, direction in problem.directed.items():
        train = problem.trains[index]
        directed[train.operator, train.bid_id, direction.action, direction.reason].append(train)
    alike: dict[tuple[str, str, str, str], dict[str, list[str]]] = defaultdict(dict)
    for (operator, name, action, reason), variants in directed.items():
        days, when = sum(map(problem.day_mask, variants)), ""
        if problem.period and days != all_days[operator, name]:
            when = f" on {days.bit_count():,} of {{whose}} days ({RunningDays.of_mask(days, problem.period)})"
        alike[operator, action, reason, when][name] = [variant.id for variant in variants]
    for (operator, decided, reason, when), trains in alike.items():
        named, whose = (
            (f"train {min(trains)}", "its") if len(trains) == 1 else (f"{len(trains):,} of your trains", "their")
        )
        message = f"The manager {_DECIDED[decided].format(named)}{when.format(whose=whose)}. The reason given: {reason}"
        tell(session, operator, NoticeKind.DIRECTION, published.round_id, message, chain(*trains.values()))
