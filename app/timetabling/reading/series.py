"""The two shorthands of a train: times that wrap at midnight, and `repeat`."""

from app.timetabling.model.fields import after_midnight, format_clock, to_seconds
from app.timetabling.model.trains import TIME_LIMITS, Call, Train


def roll_past_midnight(train: Train) -> Train:
    """The train with 23:50, 00:10 read as 23:50, 24:10. An earliest or latest time follows the time that it limits."""
    train = _with_times_rolled(train)
    if not any(call.has_time_limits for call in train.calls):
        return train
    return train.model_copy(update={"calls": list(map(_with_limits_rolled, train.calls))})


def _with_limits_rolled(call: Call) -> Call:
    given = {field: (getattr(call, field), getattr(call, event) or 0) for field, event in TIME_LIMITS.items()}
    return call.model_copy(
        update={field: after_midnight(*times) for field, times in given.items() if times[0] is not None}
    )


def _with_times_rolled(train: Train) -> Train:
    times = [time for call in train.calls for time in (call.arrival, call.departure) if time is not None]
    if times == sorted(times):
        return train
    calls, previous = [], 0
    for call in train.calls:
        for field in ("arrival", "departure"):
            if (time := getattr(call, field)) is None:
                continue
            previous = time if time >= previous else after_midnight(time, previous)
            if previous != time:
                call = call.model_copy(update={field: previous})
        calls.append(call)
    return train.model_copy(update={"calls": calls})


def series_offsets(train: Train) -> range:
    """Seconds from the train as written to each member of its series."""
    if train.repeat is None:
        return range(1)
    first = train.calls[0].departure or 0
    return range(0, after_midnight(train.repeat.until, first) - first + 1, to_seconds(train.repeat.every_minutes))


def series_length(train: Train) -> int:
    return len(series_offsets(train))


def expand(train: Train) -> list[Train]:
    if train.repeat is None:
        return [train]
    members = []
    for offset in series_offsets(train):
        calls = [call.later(offset) for call in train.calls]
        name = f"{train.id}@{format_clock(calls[0].departure or 0)}"
        members.append(train.model_copy(update={"id": name, "repeat": None, "calls": calls}))
    return members
