"""Bid again what was bid before: restore a revision, or carry a bid over to a later round."""

import json
from datetime import date, timedelta
from typing import Annotated, Any

from pydantic import ConfigDict, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.api.fields import Reference
from app.bids.service import readable_bid
from app.bids.tables import Bid
from app.callers import Caller
from app.database import find
from app.errors import NotFound
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, Period, RunningDays
from app.timetabling.model.fields import NOT_BOOLEAN, Document


class BidCopy(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [{"revision": 1}]})

    round_id: Reference | None = Field(None, description="The round to copy from. This one when left out.")
    revision: Reference | None = Field(None, description="The last when left out, even if it was withdrawn.")
    move_days: Annotated[int, Field(ge=-36_500, le=36_500), NOT_BOOLEAN] = Field(
        0, description="Moves the dates that the trains' `days` name. 364 is a year, with the same weekdays."
    )


def copied_trains(session: Session, caller: Caller, round_id: int, copy: BidCopy) -> list[dict[str, Any]]:
    """For a round of one date, only the trains whose `days` hold that date."""
    source_id, service_date = copy.round_id or round_id, find(session, Round, round_id).service_date
    last = session.scalar(select(func.max(Bid.revision)).filter_by(round_id=source_id, operator_id=caller.id))
    if last is None:
        raise NotFound(f"You have made no bid in round {source_id}.")
    trains = json.loads(readable_bid(session, caller, source_id, revision=copy.revision or last).trains_json)
    for train in trains:
        del train["operator"]  # its name may have changed since
        if "days" in train:
            train["days"] = {field: _moved(field, value, copy.move_days) for field, value in train["days"].items()}
    if service_date is None:
        return trains
    day = Period(start=service_date, end=service_date)
    if running := [train for train in trains if RunningDays.model_validate(train.pop("days", {})).mask(day)]:
        return running
    raise InvalidInput(Fault(f"none of that bid's trains runs on {service_date}", field="move_days"))


def _moved(field: str, value: Any, days: int) -> Any:
    if field == "weekdays":
        return value
    if isinstance(value, list):
        return [_moved(field, each, days) for each in value]
    try:
        return str(date.fromisoformat(value) + timedelta(days))
    except OverflowError:  # such as 9999-12-31 for "no end", which it still is
        return value
