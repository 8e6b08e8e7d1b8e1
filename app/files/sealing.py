"""What a reader's downloads may hold."""

from app.callers import Caller
from app.timetabling import Problem, Result, Train, TrainResult

_PATH_FIELDS = ("operator", "id", "days", "calls")


def without_money(problem: Problem, result: Result) -> tuple[Problem, Result]:
    trains = [Train.model_validate({**_fields(train, "service"), "fee": 0}) for train in problem.trains]
    outcomes = [TrainResult.model_validate(_fields(outcome, "scheduled", "day_count")) for outcome in result.trains]
    return problem.model_copy(update={"trains": trains}), Result(trains=outcomes)


def _fields(train: Train | TrainResult, *more: str) -> dict[str, object]:
    return {field: getattr(train, field) for field in (*_PATH_FIELDS, *more)}


def charges_seen_by(reader: Caller, result: Result) -> list[TrainResult]:
    return [train for train in result.trains if not reader.is_operator or train.operator == reader.name]
