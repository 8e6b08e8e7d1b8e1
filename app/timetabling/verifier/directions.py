"""The planner's directions: a train runs, does not run, or runs on a given path."""

from collections.abc import Iterator, Mapping

from app.timetabling.errors import Fault
from app.timetabling.model.directions import Direction
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import TrainResult
from app.timetabling.model.trains import TrainKey
from app.timetabling.verifier.journeys import Journey, granted_times, seconds


def direction_faults(
    problem: Problem, answers: Mapping[TrainKey, TrainResult], granted: list[Journey]
) -> Iterator[Fault]:
    running, directions = {journey.key: journey for journey in granted}, problem.direction_for
    for key, answer in answers.items():
        direction = directions.get(key)
        if direction and (complaint := breach(direction, running.get(key))):
            yield Fault(complaint, operator=answer.operator, train=answer.id)
        if answer.directed not in (None, direction and direction.action):
            message = f"is {answer.directed}, but the problem has no such direction"
            yield Fault(message, operator=answer.operator, train=answer.id, field="directed")


def breach(direction: Direction, journey: Journey | None) -> str | None:
    """How a train's path, or its rejection, goes against its direction."""
    if direction.action == "reject":
        return "runs, but was directed to be rejected" if journey else None
    if journey is None:
        return "is rejected, but was directed to run"
    if direction.shift_minutes is not None and set(journey.deviations) != {seconds(direction.shift_minutes)}:
        return f"is not on its fixed path, which is shifted by {direction.shift_minutes:g} min"
    if direction.calls is not None:
        if journey.times != granted_times(direction.calls):
            return "does not keep the times of its fixed path"
        if any(
            call.track and call.track != track for call, track in zip(direction.calls, journey.tracks, strict=False)
        ):
            return "does not keep the tracks of its fixed path"
    return None
