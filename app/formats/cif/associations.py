"""Joins, divides and next workings."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from itertools import product
from typing import Literal

from app.formats.cif.extract import Extract
from app.formats.cif.records import association_of
from app.formats.fitting import Dates, Link, Log, Trip
from app.timetabling.model.days import first_day

_KINDS: dict[str, Literal["join", "divide", "next"]] = {"JJ": "join", "VV": "divide", "NP": "next"}


def read_links(extract: Extract, trips: dict[str, list[Trip]], dates: Dates, log: Log) -> Iterator[Link]:
    """A link ties two trains of one day. Many associations name a train that is not in the file.

    Portions that are not coupled on all the dates on which both run are split, so that they are tied only then.
    """
    found: dict[tuple[str, str, str], int] = defaultdict(int)
    for entry, days in extract.associations.in_force():
        base, other, category, over_midnight = association_of(entry.record)
        if entry.is_cancellation or category not in _KINDS or not any(t.days & days for t in trips.get(base, ())):
            continue
        if over_midnight:
            log.leave_out("associations with a train of another day", f"{base} and {other}")
        elif not any(one.days & two.days & days for one, two in product(trips[base], trips.get(other, ()))):
            log.leave_out("associations with a train that was not read", f"{base} and {other}")
        else:
            found[base, other, category] |= days
    for (base, other, category), days in found.items():
        for one, two in product(trips[base], trips[other]):
            if one.days & two.days & days and (apart := one.days & two.days & ~days):
                if category == "NP" or one.terms or two.terms:
                    log.change("associations that hold on only some of the dates, kept on all", f"{base} and {other}")
                else:
                    trips[base].append(_split_off(one, base, apart, dates, log))
                    trips[other].append(_split_off(two, other, apart, dates, log))
    for (base, other, category), days in found.items():
        pairs = (pair for pair in product(trips[base], trips[other]) if pair[0].days & pair[1].days & days)
        yield from (Link(_KINDS[category], *pair, days=days) for pair in pairs)


def _split_off(trip: Trip, uid: str, days: int, dates: Dates, log: Log) -> Trip:
    name = f"{uid}/{dates.first + timedelta(first_day(days))}"
    log.change("portions that are not coupled on some dates, made trains of their own there", name)
    trip.days &= ~days
    return replace(trip, id=name, days=days, visits=list(trip.visits))
