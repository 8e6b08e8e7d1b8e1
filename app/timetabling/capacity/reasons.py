"""One thing that stood in a train's way, as data and as a sentence."""

from typing import Literal

from pydantic import Field

from app.timetabling.capacity.obstructions import Obstruction
from app.timetabling.capacity.occupancy import RULES, Kind
from app.timetabling.model.fields import Document, GrantedClock, Seconds, format_clock
from app.timetabling.model.trains import FixedPath, Train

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

    kind: Kind | Literal["tariff", "package", "one_of", "after", "unused"]
    rule: int | None = None
    message: str
    from_: str | None = Field(None, alias="from")
    to: str | None = None
    station: str | None = None
    start: GrantedClock | None = None
    end: GrantedClock | None = None
    operator: str | None = None
    train: str | None = None


def reason_for(obstruction: Obstruction, viewer: str | None) -> Reason:
    """`viewer` is the operator who will read it, and is told no rival's name. None sees everything."""
    obstacle, from_, to, _, _ = obstruction
    holder = obstacle.holder if obstacle.holder and viewer in (None, obstacle.holder.operator) else None
    start, end = format_clock(obstacle.start), format_clock(obstacle.end)
    message = _SENTENCES[obstacle.kind].format(
        place=f"{from_}–{to}" if to else from_,
        who=_who(holder, viewer, sold_before=isinstance(obstacle.holder, FixedPath)),
        when=f"at {start}" if start == end else f"from {start} to {end}",
    )
    return Reason(
        kind=obstacle.kind,
        rule=RULES[obstacle.kind],
        message=message,
        from_=from_ if to else None,
        to=to,
        station=None if to else from_,
        start=Seconds(obstacle.start),
        end=Seconds(obstacle.end),
        operator=holder.operator if holder else None,
        train=holder.id if holder else None,
    )


def _who(holder: Train | FixedPath | None, viewer: str | None, sold_before: bool) -> str:
    if holder is None:
        return "a path sold in an earlier round" if sold_before else "another operator's train"
    name = f"your train {holder.id}" if viewer else f"train {holder.id} of {holder.operator}"
    return f"{name} (sold in an earlier round)" if sold_before else name
