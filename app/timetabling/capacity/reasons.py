"""One thing that stood in a train's way, as data and as a sentence."""

from typing import Literal

from pydantic import Field

from app.timetabling.capacity.obstructions import Obstruction
from app.timetabling.capacity.occupancy import Kind
from app.timetabling.model.days import Period, RunningDays, first_day
from app.timetabling.model.fields import DAY, Document, GrantedClock, Seconds, format_clock
from app.timetabling.model.network import Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train
from app.timetabling.rules.leeway import Limit, LimitKind
from app.timetabling.rules.paths import call_of, time_of

MOST_DATES_NAMED = 4
RULES = {"window": 2, "extra": 3, "call_limit": 4, "headway": 5, "single_track": 6, "closure": 7, "station_tracks": 8}
RULES |= {"station_headway": 8, "overtaking": 9, "package": 10, "one_of": 11, "after": 12, "connection": 13, "hold": 14}
RULES |= {"length": 14, "braking": 15}
_SENTENCES = {
    "headway": "On {place} it would not keep its headway from {who}, which runs there {when}.",
    "single_track": "{place} is single track, and {who} runs the other way {when}.",
    "closure": "{place} is closed {when}.",
    "station_tracks": "Every track at {place} is taken {when}.",
    "station_headway": "At {place} it would not keep the station's headway from {who} {when}.",
    "overtaking": "{place} allows no overtaking, and it would change order with {who}, which is there {when}.",
}


class Reason(Document):
    """`start` and `end` are when the obstacle is there; `operator` and `train` name it, if the reader may know."""

    kind: Kind | LimitKind | Literal["direction", "tariff", "package", "one_of", "unused"]
    rule: int | None = None
    message: str
    from_: str | None = Field(None, alias="from")
    to: str | None = None
    station: str | None = None
    start: GrantedClock | None = None
    end: GrantedClock | None = None
    days: RunningDays | None = Field(None, description="In a period: the train's own days on which this is so.")
    day_count: int | None = None
    operator: str | None = None
    train: str | None = None


def reason_for(problem: Problem, obstruction: Obstruction, viewer: str | None) -> Reason:
    """`viewer` is the operator who will read it, and is told no rival's name. None sees everything."""
    (*_, kind, there), from_, to, _, _ = obstruction
    holder = there.holder if there.holder and viewer in (None, there.holder.operator) else None
    start, end, period = _clock_in_words(there.start), _clock_in_words(there.end), problem.period
    when = f"at {start}" if start == end else f"from {start} to {end}"
    message = _SENTENCES[kind].format(
        place=place_name(problem.network, from_, to),
        who=_who(holder, viewer, sold_before=isinstance(there.holder, FixedPath)),
        when=f"{when} on {days_in_words(there.days, period)}" if period else when,
    )
    return Reason(
        kind=kind,
        rule=RULES[kind],
        message=message,
        from_=from_ if to else None,
        to=to,
        station=None if to else from_,
        start=Seconds(there.start),
        end=Seconds(there.end),
        days=period and RunningDays.of_mask(there.days, period),
        day_count=period and there.days.bit_count(),
        operator=holder.operator if holder else None,
        train=holder.id if holder else None,
    )


def reason_for_breach(network: Network, train: Train, breach: tuple[Limit, int], path_is: str) -> Reason:
    """`path_is` names the path that breaks the limit, as in "a free path"."""
    (kind, event, least, most, other), seconds = breach
    station, too_little = call_of(train, event).station, seconds < least
    to = train.calls[event // 2 + 1].station if kind in ("hold", "braking") and event % 2 == 0 else None
    place, allowed = place_name(network, station, to), least if too_little else most
    asked, verb = time_of(train, event), "arrive" if event % 2 else "leave"
    bound = f"{verb} no {'earlier' if too_little else 'later'} than {format_clock(asked + allowed)}"
    taken, name = f"{path_is} has it {verb} at {format_clock(asked + seconds)}", other and other.id
    match kind:
        case "window":
            side = "early" if too_little else "late"
            message = f"It may leave at most {_minutes(allowed)} {side}; {path_is} leaves {_minutes(seconds)} {side}."
        case "extra":
            message = f"It may take at most {_minutes(most)} longer; {path_is} takes {_minutes(seconds)} longer."
        case "hold" if to:
            message = f"It may be slowed at most {_minutes(most)} on {place}; {path_is} slows it {_minutes(seconds)}."
        case "hold":
            message = f"It may be held at most {_minutes(most)} at {place}; {path_is} holds it {_minutes(seconds)}."
        case "length":
            message = f"It is too long to be held at {place}; {path_is} holds it {_minutes(seconds)}."
        case "braking":
            needs = f"To brake or start for a hold at a pass, it needs {_minutes(least)} more on {place}"
            message = f"{needs}; {path_is} has room for {_minutes(seconds)}."
        case "call_limit":
            message = f"Its limit at {place} is to {bound}; {taken}."
        case "connection":
            message = f"For the connection {'to' if event % 2 else 'from'} {name} at {place} it must {bound}; {taken}."
        case "after" if event:
            message = f"Ending at {format_clock(asked + seconds)} would leave too short a turnaround for {name}."
        case _:
            message = f"Its turnaround from {name} lasts until {format_clock(asked + least)}."
    return Reason(
        kind=kind,
        rule=RULES[kind],
        message=message,
        from_=station if to else None,
        to=to,
        station=None if to else station,
        start=Seconds(asked + most) if other and not too_little else None,
        end=Seconds(asked + least) if other and too_little else None,
        operator=other.operator if other else None,
        train=name if other else None,
    )


def place_name(network: Network, station: str, other_end: str | None = None) -> str:
    """A station, or a section, as people know it."""
    return "–".join(network.station_by_id[end].name or end for end in (station, other_end) if end is not None)


def days_in_words(days: int, period: Period) -> str:
    if days.bit_count() <= MOST_DATES_NAMED:
        *others, last = map(str, period.dates_of(days))
        return f"{', '.join(others)} and {last}" if others else last
    spelling, first = str(RunningDays.of_mask(days, period)), str(period.date_of(first_day(days)))
    return f"{days.bit_count()} days ({spelling if first in spelling else f'{spelling}; the first is {first}'})"


def _clock_in_words(time: int) -> str:
    """Hours pass 24 as in a bid, but no bid has a time before 00:00."""
    return f"{format_clock(time + DAY)} the day before" if -DAY <= time < 0 else format_clock(time)


def _minutes(seconds: int) -> str:
    return f"{abs(seconds) / 60:.4g} min"


def _who(holder: Train | FixedPath | None, viewer: str | None, sold_before: bool) -> str:
    if holder is None:
        return "a path sold in an earlier round" if sold_before else "another operator's train"
    name = f"your train {holder.id}" if viewer else f"train {holder.id} of {holder.operator}"
    return f"{name} (sold in an earlier round)" if sold_before else name
