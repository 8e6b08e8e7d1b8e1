from datetime import datetime
from itertools import islice
from typing import Annotated, Any, Self

from fastapi import Body
from pydantic import ConfigDict, Field, SkipValidation, TypeAdapter, ValidationError

from app.api import Schema
from app.api.problem_details import FaultOut
from app.bids.tables import Bid, BidStatus
from app.database import LARGEST_ID
from app.timetabling import Fault, InvalidInput, Train
from app.timetabling.model.faults import fault_of
from app.timetabling.model.fields import NOT_BOOLEAN, Document, Name

MOST_UNKNOWN_FIELDS = 20  # that are named beside `trains`
Notes = Annotated[list[str], Field(description="What was guessed or passed over in reading it.")]
BasedOn = Annotated[
    Annotated[int, Field(ge=0, le=LARGEST_ID), NOT_BOOLEAN] | None,
    Field(description="409 `bid_superseded` unless this is your latest revision, even if withdrawn. 0 is none."),
]
_BASED_ON: TypeAdapter[int | None] = TypeAdapter(BasedOn)
EXAMPLE_BID: dict[str, Any] = {
    "trains": [
        {
            "id": "R1",
            "fee": 900,
            "max_shift_minutes": 10,
            "shift_penalty_per_minute": 20,
            "calls": [{"station": "A", "departure": "07:00"}, {"station": "B", "arrival": "07:12"}],
        }
    ]
}


class BidTrain(Train):
    """A train in a bid. Its operator is the caller, and need not be given."""

    operator: Name = Field(default_factory=str)


class BidIn(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [EXAMPLE_BID]})

    trains: list[BidTrain] = Field(min_length=1)
    based_on: BasedOn = None


# Checked in the route's thread and against the round, not by FastAPI on the event loop.
BidBody = Annotated[SkipValidation[BidIn], Body()]


def split_body(body: Any) -> tuple[Any, list[Fault]]:
    """A bid's unchecked trains, and the faults around them, which are reported together with theirs."""
    if not isinstance(body, dict):
        raise InvalidInput('a bid must be an object such as {"trains": [...]}')
    unknown = [name for name in islice(body, MOST_UNKNOWN_FIELDS) if name not in ("trains", "based_on")]
    faults = [fault_of({"type": "extra_forbidden", "loc": (name,)}, body, model=BidIn) for name in unknown]
    try:
        _BASED_ON.validate_python(body.get("based_on"), strict=True)
    except ValidationError as error:
        faults.append(fault_of(error.errors()[0], body, ("based_on",)))
    return body.get("trains"), faults


class BidOut(Schema):
    """A bid's receipt."""

    round_id: int
    operator_id: int
    operator: str
    revision: int
    status: BidStatus
    submitted_at: datetime
    sha256: str | None = Field(description="Of the stored trains as canonical JSON. Null while sealed from you.")
    train_count: int | None = Field(description="With each `repeat` expanded. Null while sealed from you.")

    @classmethod
    def of(cls, bid: Bid, sealed: bool = False) -> Self:
        """Even the hash is sealed: someone who knows the timetable could try fees against it."""
        return cls(
            round_id=bid.round_id,
            operator_id=bid.operator_id,
            operator=bid.operator_name,
            revision=bid.revision,
            status=BidStatus(bid.status),
            submitted_at=bid.submitted_at,
            sha256=None if sealed else bid.sha256,
            train_count=None if sealed else bid.train_count,
        )


class NotedBid(BidOut):
    notes: Notes

    @classmethod
    def noting(cls, bid: Bid, notes: list[str]) -> Self:
        return cls(**dict(BidOut.of(bid)), notes=notes)


class WholeBid(BidOut):
    trains: list[Train] | None


def whole_bid_json(bid: Bid, *, sealed: bool, trains: bool) -> str:
    """A `WholeBid`, with the stored text spliced in rather than parsed and written again."""
    text = bid.trains_json if trains and not sealed else "null"
    return f'{BidOut.of(bid, sealed).model_dump_json()[:-1]},"trains":{text}}}'


class BidCheck(Schema):
    valid: bool = Field(description="Whether the bid would be accepted. Warnings do not count.")
    train_count: int | None
    faults: list[FaultOut]
    warnings: list[FaultOut] = Field(description="Trains that can never run, and why.")


class DraftCheck(BidCheck):
    """Of a file or a copy, whose trains the caller does not yet have."""

    trains: list[dict[str, Any]] | None = Field(description="A valid bid's trains, as the JSON route takes them.")
    notes: Notes
