"""Bid again what was bid before: restore a revision, or carry a bid over to a later round."""

import json
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from typing import Annotated, Any, NamedTuple

from pydantic import ConfigDict, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.api.fields import Reference
from app.audit.service import record
from app.bids.reading import CheckedBid, read_bid
from app.bids.schemas import BasedOn
from app.bids.service import readable_bid, submit_bid
from app.bids.tables import Bid
from app.callers import Caller
from app.database import Database, find
from app.errors import NotFound
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, Period, RunningDays
from app.timetabling.model.fields import NOT_BOOLEAN, Document, json_number, quoted

MOST_NAMED = 20
_MONEY_DECIMALS = {"fee": 2, "shift_penalty_per_minute": 4, "extra_penalty_per_minute": 4}


class BidCopy(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [{"revision": 1}]})

    round_id: Reference | None = Field(None, description="The round to copy from. This one when left out.")
    revision: Reference | None = Field(None, description="The last when left out, even if it was withdrawn.")
    move_days: Annotated[int, Field(ge=-36_500, le=36_500), NOT_BOOLEAN] = Field(
        0, description="Moves the dates that the trains' `days` name. 364 is a year, with the same weekdays."
    )
    exchange_rate: Annotated[float, Field(gt=0, le=1_000_000), NOT_BOOLEAN] | None = Field(
        None, description="Multiplies the fees and penalties. Needed if the two rounds name different currencies."
    )
    based_on: BasedOn = None


class Copied(NamedTuple):
    checked: CheckedBid
    notes: list[str]
    source: Bid


def read_copy(database: Database, caller: Caller, round_id: int, copy: BidCopy, arrived_at: datetime) -> Copied:
    """Without the trains whose `days` hold none of the round's dates."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        source = _source(session, caller, copy.round_id or round_id, copy.revision)
        earlier = find(session, Round, source.round_id)
    trains = json.loads(source.trains_json)
    notes = [*_exchange(trains, earlier, round_, copy.exchange_rate), *_other_days(trains, earlier, round_, copy)]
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
    checked = read_bid(database, caller, round_id, trains, arrived_at=arrived_at)
    return Copied(replace(checked, based_on=copy.based_on), notes, source)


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


def _exchange(trains: list[dict[str, Any]], earlier: Round, round_: Round, rate: float | None) -> list[str]:
    """Converts the trains' money in place, and gives the notes."""
    old, new = (each.currency or "no named currency" for each in (earlier, round_))
    if rate is None:
        if old.casefold() == new.casefold():
            return []
        if earlier.currency and round_.currency:
            message = f"is needed: that bid is in {old} and this round in {new}. Give the {new} for one {old}"
            raise InvalidInput(Fault(message, field="exchange_rate"))
        return [f"That bid is in {old} and this round in {new}. Its fees and penalties keep their figures."]
    for train in trains:
        for field in _MONEY_DECIMALS.keys() & train.keys():
            amount, quantum = (
                Decimal(str(train[field])) * Decimal(str(rate)),
                Decimal(1).scaleb(-_MONEY_DECIMALS[field]),
            )
            train[field] = json_number(amount.quantize(quantum, ROUND_HALF_UP))
    return [f"Fees and penalties are multiplied by {json_number(rate)}."]


def _other_days(trains: list[dict[str, Any]], earlier: Round, round_: Round, copy: BidCopy) -> Iterator[str]:
    """Notes on trains that now run on days for which they were not meant."""
    was, now = earlier.service_date, round_.service_date
    if was and now and was.weekday() != now.weekday():
        yield f"That bid was for a {was:%A}, and this round sells a {now:%A}."
    if not earlier.period and (dates := round_.dates) and dates.length > 1:
        yield f"That bid was for one day. Each train now runs on all {dates.length} days, and offers its fee on each."
    if copy.move_days % 7 and any("weekdays" in train.get("days", ()) for train in trains):
        yield "The dates move by part of a week, but the trains' weekdays stay as they were."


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
