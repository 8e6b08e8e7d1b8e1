"""A charge for many days, shared out over its months to the cent."""

from collections import defaultdict

from app.timetabling import Period

Months = dict[str, int]  # the mask of each one's days, under a name such as "2027-01"


def months_of(dates: Period | None) -> Months:
    months: Months = defaultdict(int)
    for day, date in enumerate(dates.dates_of(dates.every_day) if dates else ()):
        months[f"{date:%Y-%m}"] |= 1 << day
    return months


def share_of(cents: int, days: int, part: int) -> int:
    """What falls on `part` of the `days` over which an amount is spread. The earliest days take the odd cents."""
    each, odd = divmod(cents, days.bit_count())
    later = days
    for _ in range(odd):
        later &= later - 1
    return each * (days & part).bit_count() + ((days ^ later) & part).bit_count()
