"""Joins, divides and next workings."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Literal

from app.formats.cif.extract import Extract
from app.formats.cif.records import association_of
from app.formats.fitting import Link, Log, Trip

_KINDS: dict[str, Literal["join", "divide", "next"]] = {"JJ": "join", "VV": "divide", "NP": "next"}


def read_links(extract: Extract, trips: Mapping[str, Sequence[Trip]], log: Log) -> Iterator[Link]:
    """A link ties two trains of one day. Many associations name a train that is not in the file."""
    for entry, days in extract.associations.in_force():
        base, other, category, over_midnight = association_of(entry.record)
        if entry.is_cancellation or category not in _KINDS or not any(t.days & days for t in trips.get(base, ())):
            continue
        pairs = [pair for pair in product(trips[base], trips.get(other, ())) if pair[0].days & pair[1].days & days]
        if over_midnight:
            log.leave_out("associations with a train of another day", f"{base} and {other}")
        elif not pairs:
            log.leave_out("associations with a train that was not read", f"{base} and {other}")
        else:
            yield from (Link(_KINDS[category], *pair, days=days) for pair in pairs)
