from datetime import date, datetime
from functools import reduce
from operator import or_
from typing import Self

from pydantic import ConfigDict, Field, model_validator

from app.api.fields import Day, Schema
from app.rounds.schemas import without_nulls
from app.rounds.tables import Round
from app.timetabling import limits
from app.timetabling.model.directions import Reason
from app.timetabling.model.fields import Amount, Document, Name, from_cents
from app.track.tables import PathReturn, ReturnKind


class ReturnIn(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [{"train": "R1", "reason": "No crew"}]})

    train: Name = Field(description="`R1` covers its variants, such as `R1~2027-03-14`.")
    operator: Name | None = Field(None, description="The manager needs it where several have a train of that id.")
    dates: list[Day] | None = Field(
        None, min_length=1, max_length=limits.MAX_LISTED_DATES, description="When left out, all that are still to run."
    )
    reason: Reason

    _drop_nulls = model_validator(mode="before")(without_nulls)


class ReturnCheck(Schema):
    kind: ReturnKind
    operator: str
    train: str
    dates: list[date] = Field(description="Empty in a round with no date.")
    refund: Amount

    @classmethod
    def of(cls, made: PathReturn, round_: Round) -> Self:
        own = {name: getattr(made, name) for name in cls.model_fields if hasattr(PathReturn, name)}
        dates = round_.dates.dates_of(reduce(or_, made.days.values())) if round_.dates else []
        return cls(**own, dates=dates, refund=from_cents(made.refund_cents))


class ReturnOut(ReturnCheck):
    id: int
    round_id: int
    reason: str
    at: datetime
