"""When a schedule's rounds open and close: cron in a time zone, and catching up after downtime."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from cronsim import CronSim, CronSimError

from app.timetabling.model.fields import quoted


def checked_cron(text: str) -> str:
    fields = text.split()
    if len(fields) != 5:
        raise ValueError("must have five fields (minute, hour, day of month, month, day of week), as in 0 9 * * MON")
    cron = " ".join(fields)
    try:
        next(CronSim(cron, datetime.now(UTC)))
    except CronSimError as error:
        raise ValueError(f"{quoted(cron)} is not a cron expression: {str(error).lower()}") from None
    except StopIteration:
        raise ValueError(f"{quoted(cron)} never comes round") from None
    return cron


def checked_timezone(name: str) -> str:
    """The zone's own spelling of its name."""
    try:
        return _zones()[name.strip().lower().replace(" ", "_")]
    except KeyError:
        raise ValueError(f"{quoted(name)} is not a time zone: give an IANA name such as Europe/Zurich") from None


@cache
def _zones() -> dict[str, str]:
    return {name.lower(): name for name in available_timezones() - {"localtime"}}


@dataclass(frozen=True)
class Window:
    """One round's bidding. `due_at` is the time that the cron expression named, and tells the rounds apart."""

    due_at: datetime
    closes_at: datetime
    service_date: date | None


@dataclass(frozen=True)
class Due:
    windows: list[Window]
    missed: int
    next_run_at: datetime | None


@dataclass(frozen=True)
class Recurrence:
    cron: str
    timezone: str
    bidding_minutes: float
    service_day_offset: int | None = None

    def describe(self) -> str:
        return CronSim(self.cron, datetime.now(UTC)).explain()

    def local(self, instant: datetime) -> datetime:
        return instant.astimezone(ZoneInfo(self.timezone))

    def openings_after(self, instant: datetime) -> Iterator[datetime]:
        """In UTC. A time that the clocks skip falls just after the change; one that they repeat counts once."""
        latest = instant
        for opening in CronSim(self.cron, self.local(instant)):
            # Started in a repeated hour, cronsim offers that hour's first pass, which is already over.
            if opening.astimezone(UTC) > latest:
                latest = opening.astimezone(UTC)
                yield latest

    def next_after(self, instant: datetime) -> datetime | None:
        return next(self.openings_after(instant), None)

    def due(self, next_run_at: datetime, now: datetime) -> Due:
        """The rounds to make now, of those that fell due from `next_run_at` on.

        A window that passed whole while nothing ran is opened late, for its full length, unless a later round that
        is also due sells the same date, or the date is over.
        """
        length = timedelta(minutes=self.bidding_minutes)
        windows, missed = [], 0
        later_openings = self.openings_after(next_run_at)
        opening: datetime | None = next_run_at
        while opening is not None and opening <= now:
            following = next(later_openings, None)
            day = self._service_date(opening)
            replaced = following is not None and following <= now and self._service_date(following) == day
            if now < opening + length:
                windows.append(Window(opening, opening + length, day))
            elif replaced or (day is not None and day < self.local(now + length).date()):
                missed += 1
            else:
                windows.append(Window(opening, now + length, day))
            opening = following
        return Due(windows, missed, opening)

    def _service_date(self, opening: datetime) -> date | None:
        if self.service_day_offset is None:
            return None
        return self.local(opening).date() + timedelta(days=self.service_day_offset)
