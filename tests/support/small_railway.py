"""A line A-B-C on which cases can be worked out on paper: ten minutes and 10 km a section, five-minute headways."""

from itertools import pairwise

from app.timetabling import SolveOptions, parse_problem, parse_result
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.model.fields import format_clock, parse_clock
from app.timetabling.results import build_result
from app.timetabling.rules.paths import Path

EXACT = SolveOptions(engine="milp", time_limit_seconds=60, threads=1)
WEEK = {"start": "2027-03-01", "end": "2027-03-07"}  # Monday to Sunday


def calls(departure="08:00", route="AB", run=10, stop=0):
    time = parse_clock(departure)
    made = [{"station": route[0], "departure": format_clock(time)}]
    for station in route[1:]:
        made.append({"station": station, "arrival": format_clock(time + 60 * run)})
        time += 60 * (run + stop)
        made[-1]["departure"] = format_clock(time)
    del made[-1]["departure"]
    return made


def train(name, departure="08:00", fee=100, *, operator="North", route="AB", run=10, stop=0, **fields):
    return {"id": name, "operator": operator, "fee": fee, "calls": calls(departure, route, run, stop), **fields}


def flexible(shift=0, extra=0, rate=1):
    return {
        "max_shift_minutes": shift,
        "max_extra_minutes": extra,
        "shift_penalty_per_minute": rate,
        "extra_penalty_per_minute": rate,
    }


def on(*weekdays):
    return {"weekdays": list(weekdays)}


def fixed_path(name, departure="08:00", operator="Earlier", **shape):
    return {"id": name, "operator": operator, "calls": calls(departure, **shape)}


def document(*trains, section=None, station=None, **fields):
    """`section` adds to both sections, and `station` to B."""
    headways = {"departure_headway_minutes": 5, "arrival_headway_minutes": 5}
    network = {
        "name": "Small line",
        "stations": [{"id": "A", "km": 0}, {"id": "B", "km": 10, **(station or {})}, {"id": "C", "km": 20}],
        "sections": [{"from": here, "to": there, **headways, **(section or {})} for here, there in pairwise("ABC")],
    }
    return {"network": network, "trains": list(trains), **fields}


def problem(*trains, **fields):
    return parse_problem(document(*trains, **fields))


def result_of(parsed, timetable):
    """Priced by Railbid, valid or not, with a bound that is certainly true."""
    objective = objective_of(parsed)
    prizes = zip(objective.goal.tiers[0].prizes, parsed.trains, strict=True)
    return build_result(parsed, objective, timetable, sum(prize * parsed.day_count(one) for prize, one in prizes), {})


def granting(parsed, **moves):
    """A result in which each train named is moved by so many minutes, or by a list of them, or is rejected (None)."""
    timetable = []
    for one in parsed.trains:
        move, runs = moves.get(one.id, 0), len(one.calls) - 1
        minutes = move if isinstance(move, list) else [move] * 2 * runs
        timetable.append(None if move is None else Path(tuple(round(60 * m) for m in minutes), (1,) * runs))
    return result_of(parsed, timetable)


def edited(result, change):
    """The result after `change` has had its way with the document."""
    data = result.to_document()
    change(data)
    return parse_result(data)


def charges(result):
    return {one.id: float(one.charge) for one in result.trains if one.scheduled}
