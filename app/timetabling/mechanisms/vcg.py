"""Vickrey-Clarke-Groves: an operator owes the surplus that its presence costs the others."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from app.timetabling.engines.contract import Goal, Tier, Timetable
from app.timetabling.mechanisms.charges import surpluses
from app.timetabling.mechanisms.goals import Objective, tier_score
from app.timetabling.model.problem import Problem


@dataclass(frozen=True)
class Absence:
    """The round without one operator. `start` is the cleared timetable less that operator's trains."""

    operator: str
    problem: Problem
    goal: Goal
    start: Timetable


class Scarcity(NamedTuple):
    cents: int
    exact: bool


# Given an absence and how many are left to solve, this one included: a timetable, and whether it is proven best.
SolveAbsence = Callable[[Absence, int], tuple[Timetable, bool]]


def scarcity_charges(
    problem: Problem, objective: Objective, timetable: Timetable, optimal: bool, solve_absence: SolveAbsence
) -> dict[str, Scarcity]:
    """What each operator with a scheduled train owes above its tariffs: from 0 to its own surplus."""
    tier = objective.goal.tiers[0]
    gained = {name: sum(own.values()) for name, own in surpluses(problem, objective.tariffs, timetable).items()}
    asked = dict.fromkeys(gained, 0)
    for train, prize in zip(problem.trains, tier.prizes, strict=True):
        asked[train.operator] = asked.get(train.operator, 0) + prize * problem.day_count(train)
    unmet = sum(asked.values()) - sum(gained.values())
    # No solve is needed for one with nothing to pay from, or whose rivals have all that they asked for.
    to_solve = sorted(name for name, own in gained.items() if own and unmet > asked[name] - own)
    owed = dict.fromkeys(gained, Scarcity(0, optimal))
    for done, operator in enumerate(to_solve):
        absence = _absence(problem, objective.goal, timetable, operator)
        paths, proven = solve_absence(absence, len(to_solve) - done)
        others = tier_score(absence.problem, absence.goal.tiers[0], paths)
        lost = others - (sum(gained.values()) - gained[operator])
        owed[operator] = Scarcity(min(max(lost, 0), gained[operator]), optimal and proven)
    return owed


def _absence(problem: Problem, goal: Goal, timetable: Timetable, operator: str) -> Absence:
    kept = [index for index, train in enumerate(problem.trains) if train.operator != operator]
    surplus = Tier([goal.tiers[0].prizes[index] for index in kept], penalised=True)
    return Absence(
        operator,
        problem.model_copy(update={"trains": [problem.trains[index] for index in kept]}),
        Goal((surplus,), [goal.penalty_caps[index] for index in kept]),
        [timetable[index] for index in kept],
    )
