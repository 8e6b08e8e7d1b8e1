"""Bid again what was bid before: restore a revision, or carry a bid over to a later round."""

import json
from datetime import date, datetime, timedelta
from typing import Annotated, Any, NamedTuple

from pydantic import ConfigDict, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.api.fields import Reference
from app.audit.service import record
from app.bids.reading import CheckedBid, read_bid
from app.bids.service import readable_bid, submit_bid
from app.bids.tables import Bid
from app.callers import Caller
from app.database import Database, find
from app.errors import NotFound
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, Period, RunningDays
from app.timetabling.model.fields import NOT_BOOLEAN, Document, quoted

MOST_NAMED = 20


class BidCopy(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [{"revision": 1}]})

    round_id: Reference | None = Field(None, description="The round to copy from. This one when left out.")
    revision: Reference | None = Field(None, description="The last when left out, even if it was withdrawn.")
    move_days: Annotated[int, Field(ge=-36_500, le=36_500), NOT_BOOLEAN] = Field(
        0, description="Moves the dates that the trains' `days` name. 364 is a year, with the same weekdays."
    )


class Copied(NamedTuple):
    checked: CheckedBid
    notes: list[str]
    source: Bid


def read_copy(database: Database, caller: Caller, round_id: int, copy: BidCopy, arrived_at: datetime) -> Copied:
    """Without the trains whose `days` hold none of the round's dates."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        source = _source(session, caller, copy.round_id or round_id, copy.revision)
    trains, notes = json.loads(source.trains_json), []
    for train in trains:
        del train["operator"]  # its name may have changed since
        if "days" in train:
            train["days"] = {field: _moved(field, value, copy.move_days) for field, value in train["days"].items()}
    if (dates := round_.dates) and (idle := [train["id"] for train in trains if not _runs(train, dates)]):
        if len(idle) == len(trains):
            raise InvalidInput(Fault("leaves that bid with no train on this round's dates", field="move_days"))
        trains = _without(trains, set(idle))
        named = ", ".join(map(quoted, idle[:MOST_NAMED])) + ", …" * (len(idle) > MOST_NAMED)
        notes.append(f"Left out, with no day in this round ({len(idle):,}): {named}.")
    for train in trains if round_.service_date else ():
        train.pop("days", None)
    return Copied(read_bid(database, caller, round_id, trains, arrived_at=arrived_at), notes, source)


def submit_copy(session: Session, caller: Caller, copied: Copied) -> Bid:
    bid, source = submit_bid(session, caller, copied.checked), copied.source
    origin = {"from_round_id": source.round_id, "from_revision": source.revision}
    record(session, caller, "bid.copied", bid.round_id, revision=bid.revision, **origin)
    return bid


def _source(session: Session, caller: Caller, round_id: int, revision: int | None) -> Bid:
    last = session.scalar(select(func.max(Bid.revision)).filter_by(round_id=round_id, operator_id=caller.id))
    if last is None:
        raise NotFound(f"You have made no bid in round {round_id}.")
    return readable_bid(session, caller, round_id, revision=revision or last)


def _runs(train: dict[str, Any], dates: Period) -> bool:
    return "days" not in train or bool(RunningDays.model_validate(train["days"]).mask(dates))


def _without(trains: list[dict[str, Any]], idle: set[str]) -> list[dict[str, Any]]:
    """A connection holds only on the days that both trains run, so it goes with its train."""
    kept = [train for train in trains if train["id"] not in idle]
    for call in (call for train in kept for call in train["calls"] if "connections" in call):
        call["connections"] = [each for each in call["connections"] if each["train"] not in idle] or None
    return kept


def _moved(field: str, value: Any, days: int) -> Any:
    if field == "weekdays":
        return value
    if isinstance(value, list):
        return [_moved(field, each, days) for each in value]
    try:
        return str(date.fromisoformat(value) + timedelta(days))
    except OverflowError:  # such as 9999-12-31 for "no end", which it still is
        return value
