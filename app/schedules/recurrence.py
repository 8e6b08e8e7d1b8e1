"""When a schedule's rounds open and close: cron in a time zone, and catching up after downtime."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from cronsim import CronSim, CronSimError

from app.timetabling import Period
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
    period: Period | None = None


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
    period: Period | None = None
    period_days: int | None = None

    def describe(self) -> str:
        return CronSim(self.cron, datetime.now(UTC)).explain()

    def local(self, instant: datetime) -> datetime:
        return instant.astimezone(ZoneInfo(self.timezone))

    def openings_after(self, instant: datetime) -> Iterator[datetime]:
        """In UTC. A time that the clocks skip falls just after the change; one that they repeat counts once.

        They end once nothing is left of the `period`, and none comes before its rounds would reach it.
        """
        latest = instant
        if self.period and self.period_days:
            soonest = self.period.start - timedelta(days=(self.service_day_offset or 0) + self.period_days + 1)
            latest = max(latest, datetime.combine(soonest, time.max, UTC))
        for opening in CronSim(self.cron, self.local(latest)):
            # Started in a repeated hour, cronsim offers that hour's first pass, which is already over.
            if opening.astimezone(UTC) > latest:
                latest = opening.astimezone(UTC)
                dates = self._dates(latest)
                if self.period and dates and max(dates[0], opening.date()) > self.period.end:
                    return
                if dates is None or dates[0] <= dates[1]:
                    yield latest

    def next_after(self, instant: datetime) -> datetime | None:
        return next(self.openings_after(instant), None)

    def due(self, next_run_at: datetime, now: datetime) -> Due:
        """The rounds to make now, of those that fell due from `next_run_at` on.

        A window that passed whole while nothing ran is opened late, for its full length, unless a later round that
        is also due sells up to the same date, or that date is over.
        """
        length = timedelta(minutes=self.bidding_minutes)
        windows, missed = [], 0
        later_openings = self.openings_after(next_run_at)
        opening: datetime | None = next_run_at
        while opening is not None and opening <= now:
            following = next(later_openings, None)
            day = self._last_date(opening)
            replaced = following is not None and following <= now and self._last_date(following) == day
            if now < opening + length:
                windows.append(self._window(opening, opening + length))
            elif replaced or (day is not None and day < self.local(now + length).date()):
                missed += 1
            else:
                windows.append(self._window(opening, now + length))
            opening = following
        return Due(windows, missed, opening)

    def _window(self, opening: datetime, closes_at: datetime) -> Window:
        dates = self._dates(opening)
        if dates and (self.period or self.period_days):
            return Window(opening, closes_at, None, Period(start=dates[0], end=dates[1]))
        return Window(opening, closes_at, dates[0] if dates else None)

    def _last_date(self, opening: datetime) -> date | None:
        return dates[1] if (dates := self._dates(opening)) else None

    def _dates(self, opening: datetime) -> tuple[date, date] | None:
        """The first and the last that a round sells."""
        if self.service_day_offset is None:
            return (self.period.start, self.period.end) if self.period else None
        first = self.local(opening).date() + timedelta(days=self.service_day_offset)
        last = first + timedelta(days=(self.period_days or 1) - 1)
        if self.period is None:
            return first, last
        return max(first, self.period.start), min(last, self.period.end) if self.period_days else self.period.end
