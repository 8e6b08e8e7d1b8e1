"""The experiments of Peña-Alcaraz, Webster and Ramos (2014), on a corridor of our own."""

from functools import partial
from statistics import median_low
from typing import Literal

from app.timetabling.model.fields import format_clock
from app.timetabling.model.problem import Problem
from app.timetabling.studies.corridor import ASSUMPTIONS, TrainDocument, corridor, freight, intercity
from app.timetabling.studies.measures import measure
from app.timetabling.studies.study import Effort, Output, Part, Study
from app.timetabling.studies.threshold import threshold

INTERVALS = (60, 30, 15)
ENTRANTS = ("one intercity", "two intercity", "freight")
PAPER_FIGURES = {
    ("one intercity", 60): "1.5",
    ("one intercity", 30): "2.1",
    ("one intercity", 15): "3.6",
    ("two intercity", 30): "4.0",
    ("freight", 60): "any positive fee",
    ("freight", 30): "over 3",
}
FIRST_DEPARTURE = 7 * 60
MINUTES_BETWEEN_TRIES = 5
MOST_FIGURES_IN_A_PART = max(INTERVALS) // MINUTES_BETWEEN_TRIES + 1
WINNING_FEE = 20  # well above any break-even here
MORNING, WHOLE_DAY = (6, 13), (5, 20)  # the hours of commuter service that an intercity, and the freight, can meet
# The trade-off and the change of objective: intercity trains in two hours, among commuter trains all morning.
BUSY_HOURS = (6, 14)
INTERCITY_COUNTS = (0, 1, 2, 3, 4, 6, 8)


class PaperStudy(Study):
    kind: Literal["paper"] = "paper"

    def parts(self, problem: Problem | None) -> list[Part]:
        entries = [
            Part(f"{entrant}, commuters every {every} min", partial(_entry_fees, entrant, every))
            for entrant in ENTRANTS
            for every in INTERVALS
        ]
        curves = [Part(f"trade-off, commuters every {every} min", partial(_trade_off, every)) for every in INTERVALS]
        objectives = [Part(f"objective {name}", partial(_under_objective, name)) for name in ("revenue", "trains")]
        return entries + curves + objectives

    def findings(self, problem: Problem | None, outputs: list[Output]) -> Output:
        entries = len(ENTRANTS) * len(INTERVALS)
        points = [point for curve in outputs[entries:-2] for point in curve["points"]] + outputs[-2:]
        proven = all(entry["proven"] for entry in outputs[:entries]) and all(point["optimal"] for point in points)
        return {
            "warnings": []
            if proven
            else ["Some solves are not proven optimal: a difference may be smaller than their gaps."],
            "assumptions": ASSUMPTIONS,
            "break_evens": outputs[:entries],
            "trade_offs": outputs[entries:-2],
            "objectives": outputs[-2:],
        }


def _entry_fees(entrant: str, every: int, effort: Effort) -> Output:
    """The break-even fee at each departure tried, and the timetable at the middle one."""
    tries = {}
    for minute in range(FIRST_DEPARTURE, FIRST_DEPARTURE + every, MINUTES_BETWEEN_TRIES):
        problem = _entered(entrant, every, minute)
        targets = [index for index, train in enumerate(problem.trains) if train.service != "commuter"]
        tries[minute] = threshold(problem, targets, effort)
    fees = {minute: found.cents / 100 for minute, found in tries.items() if found.cents is not None}
    middle = median_low(fees.values()) if fees else None
    shown = next((minute for minute, fee in fees.items() if fee == middle), FIRST_DEPARTURE)
    return {
        "entrant": entrant,
        "commuter_every_minutes": every,
        "paper": PAPER_FIGURES.get((entrant, every)),
        "least": min(fees.values(), default=None),
        "median": middle,
        "most": max(fees.values(), default=None),
        "proven": all(found.proven for found in tries.values()),
        "by_departure": {format_clock(60 * minute): fee for minute, fee in fees.items()},
        "diagram": _cleared(_entered(entrant, every, shown), effort)[1],
    }


def _entered(entrant: str, every: int, minute: int) -> Problem:
    if entrant == "freight":
        return corridor(every, WHOLE_DAY, [freight(minute, WINNING_FEE)])
    minutes = (minute, minute + 10) if entrant == "two intercity" else (minute,)
    return corridor(every, MORNING, [intercity(departure, WINNING_FEE) for departure in minutes])


def _evenly_spread(count: int) -> list[TrainDocument]:
    return [intercity(FIRST_DEPARTURE + 120 * number // count, WINNING_FEE) for number in range(count)]


def _trade_off(every: int, effort: Effort) -> Output:
    """What the commuter services keep as more intercity trains outbid them."""
    points = []
    for count in INTERCITY_COUNTS:
        figures = _cleared(corridor(every, BUSY_HOURS, _evenly_spread(count)), effort)[0]
        services = {row["name"]: row for row in figures["services"]}
        points.append(
            {
                "intercity_trains": services["intercity"]["trains"] if count else 0,
                "commuter_trains": services["commuter"]["trains"],
                "commuter_value": services["commuter"]["total_value"],
                "optimal": figures["optimal"],
            }
        )
    return {"commuter_every_minutes": every, "points": points}


def _under_objective(objective: str, effort: Effort) -> Output:
    """The busiest commuter service, and an intercity train every half hour."""
    figures, diagram = _cleared(corridor(INTERVALS[-1], BUSY_HOURS, _evenly_spread(4), objective=objective), effort)
    return {"objective": objective, **figures, "diagram": diagram}


def _cleared(problem: Problem, effort: Effort) -> tuple[Output, Output]:
    result = effort.solve(problem)
    return measure(problem, result), {"problem": problem.to_document(), "result": result.to_document()}
