"""When a schedule's rounds open and close: cron in a time zone, and catching up after downtime."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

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

    @property
    def bidding(self) -> timedelta:
        return timedelta(minutes=self.bidding_minutes)

    @property
    def outlasts_its_dates(self) -> bool:
        """Whether all that a round would sell is over when its bidding closes, at whatever hour it opens."""
        if self.service_day_offset is None or (self.period and not self.period_days):
            return False
        return self.bidding.days >= self.service_day_offset + (self.period_days or 1)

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
                dates = self._dates(latest, latest + self.bidding)
                if self.period and dates and dates[0] > self.period.end:
                    return
                if not self.period or (dates and dates[0] <= dates[1]):
                    yield latest

    def next_after(self, instant: datetime) -> datetime | None:
        return next(self.openings_after(instant), None)

    def due(self, next_run_at: datetime, now: datetime) -> Due:
        """The rounds to make now, of those that fell due from `next_run_at` on.

        A window that passed whole while nothing ran is opened late, for its full length, unless a later round that
        is also due sells up to the same date. One with no date left to sell is missed.
        """
        windows, missed = [], 0
        later_openings = self.openings_after(next_run_at)
        opening: datetime | None = next_run_at
        while opening is not None and opening <= now:
            following = next(later_openings, None)
            is_late = now >= opening + self.bidding
            closes_at = (now if is_late else opening) + self.bidding
            dates, day = self._dates(opening, closes_at), self._last_date(opening)
            replaced = is_late and following is not None and following <= now and self._last_date(following) == day
            if replaced or (dates and dates[0] > dates[1]):
                missed += 1
            elif dates and (self.period or self.period_days):
                windows.append(Window(opening, closes_at, None, Period(start=dates[0], end=dates[1])))
            else:
                windows.append(Window(opening, closes_at, dates[0] if dates else None))
            opening = following
        return Due(windows, missed, opening)

    def _last_date(self, opening: datetime) -> date | None:
        return dates[1] if (dates := self._dates(opening, opening)) else None

    def _dates(self, opening: datetime, closes_at: datetime) -> tuple[date, date] | None:
        """The first and the last that a round sells; the first is the later if none is left.

        They follow the day on which bidding closes. That day itself is sold only where the offset names it.
        """
        closing_day = self.local(closes_at).date()
        first = last = closing_day + timedelta(days=1)
        if self.service_day_offset is not None:
            named = self.local(opening).date() + timedelta(days=self.service_day_offset)
            first = named if named >= closing_day else first
            last = named + timedelta(days=(self.period_days or 1) - 1)
        if self.period is None:
            return None if self.service_day_offset is None else (first, last)
        return max(first, self.period.start), min(last, self.period.end) if self.period_days else self.period.end
