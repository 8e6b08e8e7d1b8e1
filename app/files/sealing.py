"""What a reader's downloads may hold."""

from app.callers import Caller
from app.timetabling import Problem, Result, Train, TrainResult
from app.timetabling.model.trains import Call


def timetable_seen_by(reader: Caller, problem: Problem, result: Result) -> tuple[Problem, Result]:
    """With no money in it. For an operator, a rival's train is rebuilt from its granted path, or gone if rejected."""
    asked = {train.key: train for train in problem.trains}
    trains, outcomes = [], []
    for outcome in result.trains:
        train, is_rival = asked[outcome.key], reader.is_operator and outcome.operator != reader.name
        if is_rival and not outcome.scheduled:
            continue
        calls = train.calls
        if is_rival:
            pairs = zip(outcome.calls or [], train.calls, strict=True)
            calls = [
                Call.model_construct(station=c.station, arrival=c.arrival, departure=c.departure, stop=a.stop)
                for c, a in pairs
            ]
        names = {"operator": train.operator, "id": train.id}
        trains.append(Train.model_validate({**names, "service": train.service, "fee": 0, "calls": calls}))
        outcomes.append(TrainResult.model_validate({**names, "scheduled": outcome.scheduled, "calls": outcome.calls}))
    return problem.model_copy(update={"trains": trains}), Result(trains=outcomes)


def charges_seen_by(reader: Caller, result: Result) -> list[TrainResult]:
    return [train for train in result.trains if not reader.is_operator or train.operator == reader.name]
