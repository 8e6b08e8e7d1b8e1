"""A train's path, as the deviations of its *events*: departure, arrival, departure, ..., arrival."""

from dataclasses import dataclass

from app.timetabling.model.trains import Call, Train, event_times

NO_LIMIT = 2**29  # beyond any time or deviation


@dataclass(frozen=True)
class Path:
    deviations: tuple[int, ...]  # seconds, for each event
    tracks: tuple[int, ...]  # from 1, for each run

    @property
    def extra(self) -> int:
        return self.deviations[-1] - self.deviations[0]


Timetable = list[Path | None]  # in the order of the problem's trains; None is a rejection


def event_count(train: Train) -> int:
    return 2 * len(train.calls) - 2


def requested_path(train: Train) -> Path:
    """On the first track. Earliest and latest times may rule it out."""
    return Path((0,) * event_count(train), (1,) * (len(train.calls) - 1))


def call_of(train: Train, event: int) -> Call:
    return train.calls[(event + 1) // 2]


def time_of(train: Train, event: int) -> int:
    """As requested."""
    return (call_of(train, event).arrival if event % 2 else call_of(train, event).departure) or 0


def times_on(train: Train, path: Path) -> list[int]:
    return [asked + moved for asked, moved in zip(event_times(train.calls), path.deviations, strict=True)]
