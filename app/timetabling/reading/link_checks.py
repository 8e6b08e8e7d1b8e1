"""Checks of the links among one operator's trains: turnarounds and connections."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from app.timetabling.errors import Fault
from app.timetabling.model.days import first_day
from app.timetabling.model.fields import format_clock, quoted
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey
from app.timetabling.reading.series import series_offsets


def duplicate_faults(trains: Sequence[Train]) -> Iterator[Fault]:
    for (operator, name), count in Counter(train.key for train in trains).items():
        if count > 1:
            yield Fault(f"is used by {count} trains of one bid", operator=operator, train=name, field="id")


def link_faults(
    trains: Sequence[Train], unreadable: Collection[tuple[str | None, str | None]], frame: Problem
) -> Iterator[Fault]:
    """Faults among the trains as written: an id used twice, or a link that cannot be kept."""
    yield from duplicate_faults([train for train in trains if train.repeat is None])
    links = _LinkChecker(trains, frame)
    for train in trains:
        after = train.after
        if after and (train.operator, after.train) not in unreadable and (why := links.turnaround(train, after.train)):
            yield Fault(why, operator=train.operator, train=train.id, field="after.train")
        elif (key := train.stays_after) and key not in unreadable and (why := links.stay(train, key)):
            yield Fault(why, operator=train.operator, train=train.id, field="after.stays")
        for number, call in enumerate(train.calls, start=1):
            for link in call.connections or ():
                if (train.operator, link.train) not in unreadable and (
                    why := links.connection(train, number, link.train)
                ):
                    yield Fault(why, None, train.operator, train.id, number, "connections")


class _LinkChecker:
    """Each check returns what is wrong with a train's link to the one named, or None."""

    def __init__(self, trains: Sequence[Train], frame: Problem) -> None:
        self._by_key = {train.key: train for train in trains}
        self._frame = frame
        self._walked: set[TrainKey] = set()
        self._arrives_at: dict[TrainKey, set[str]] = {}
        self._stayers: dict[TrainKey, str] = {}

    def turnaround(self, train: Train, name: str) -> str | None:
        before = self._named(train.operator, name)
        if isinstance(before, str):
            return before
        if before.calls[-1].station != train.calls[0].station:
            return f"{quoted(name)} ends at {before.calls[-1].station}, but this starts at {train.calls[0].station}"
        if self._leads_to_circle(train):
            return f"the turnarounds from {quoted(name)} run in a circle"
        period = self._frame.period
        if period and (alone := self._frame.day_mask(train) & ~self._frame.day_mask(before)):
            return f"{quoted(name)} does not run on {period.date_of(first_day(alone))}, one of this train's days"
        return None

    def stay(self, train: Train, key: TrainKey) -> str | None:
        """For a turnaround that is sound."""
        before, period = self._named(*key), self._frame.period
        assert isinstance(before, Train)
        if (first := self._stayers.setdefault(key, train.id)) != train.id:
            return f"{quoted(first)} already stays after {quoted(key[1])}, and only one train may"
        if period and (alone := self._frame.day_mask(before) & ~self._frame.day_mask(train)):
            return f"needs the same days as {quoted(key[1])}, which also runs on {period.date_of(first_day(alone))}"
        return None

    def connection(self, train: Train, number: int, name: str) -> str | None:
        if number == len(train.calls):
            return f"the train ends here; give the connection on the call at which {quoted(name)} leaves"
        feeder = self._named(train.operator, name)
        if isinstance(feeder, str):
            return feeder
        if feeder is train:
            return "a train cannot connect with itself or with its own series"
        if feeder.key not in self._arrives_at:
            self._arrives_at[feeder.key] = set(feeder.route[1:])
        station = train.calls[number - 1].station
        return None if station in self._arrives_at[feeder.key] else f"{quoted(name)} never arrives at {station}"

    def _named(self, operator: str, name: str) -> Train | str:
        """The train as it was written, which may be a series; or why there is none."""
        found = self._by_key.get((operator, name)) or self._series_of(operator, name)
        if found is None:
            return f"{quoted(name)} is not a train of this bid"
        if found.repeat is not None and found.id == name:
            return f"{quoted(name)} is a series; name one of its trains, as in {quoted(name + '@06:00')}"
        return found

    def _series_of(self, operator: str, name: str) -> Train | None:
        """The train whose `repeat` makes a member called `name`."""
        stem, _, clock = name.rpartition("@")
        series = self._by_key.get((operator, stem))
        if series is None or series.repeat is None or not clock.replace(":", "").isdecimal():
            return None
        first = series.calls[0].departure or 0
        seconds = sum(int(part or 0) * unit for part, unit in zip(clock.split(":"), (3600, 60, 1), strict=False))
        return series if seconds - first in series_offsets(series) and format_clock(seconds) == clock else None

    def _leads_to_circle(self, train: Train) -> bool:
        """Each train is walked once, so a circle is reported at its first train only."""
        walked = set()
        current: Train | None = train
        while current is not None and current.key not in self._walked and current.key not in walked:
            walked.add(current.key)
            current = self._by_key.get((current.operator, current.after.train)) if current.after else None
        self._walked |= walked
        return current is not None and current.key in walked
