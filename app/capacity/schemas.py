from dataclasses import replace
from decimal import Decimal
from typing import Annotated, Any

from pydantic import ConfigDict, Field

from app.formats.written_calls import with_passes
from app.timetabling import InvalidInput, Problem, RunningDays, Train, limits, parse_bid
from app.timetabling.capacity.section_use import CapacityReport
from app.timetabling.model.fields import NOT_BOOLEAN, Document, Flexibility, Money, OptionalName, Rate
from app.timetabling.model.trains import Call


class Worth(Document):
    from_: str = Field(alias="from")
    to: str
    hour: int
    amount: float = Field(description="What room for one more path would add to one day's objective.")


class Capacity(CapacityReport):
    worth: list[Worth] | None = Field(
        description="An estimate, from the prices that prove the clearing's bound. Null for an operator."
    )


_CALLS: Any = [{"station": "A", "departure": "08:00"}, {"station": "B", "arrival": "08:12"}]


class FreePathSearch(Document):
    """A train as in a bid. With a `fee`, only paths that are worth the round's tariff are offered."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"calls": _CALLS, "max_shift_minutes": 60}]})

    id: OptionalName = None
    service: OptionalName = None
    fee: Money = Decimal(limits.MAX_MONEY)
    days: RunningDays | None = None
    max_shift_minutes: Flexibility = 60
    max_early_minutes: Flexibility | None = None
    max_late_minutes: Flexibility | None = None
    shift_penalty_per_minute: Rate = Decimal(0)
    max_extra_minutes: Flexibility = 15
    extra_penalty_per_minute: Rate = Decimal(0)
    max_slower_minutes: Flexibility | None = None
    max_hold_minutes: Flexibility | None = None
    max_pass_hold_minutes: Flexibility | None = None
    calls: list[Call] = Field(min_length=2, max_length=limits.MAX_CALLS_PER_TRAIN)
    limit: Annotated[int, Field(ge=1, le=20, description="The most paths to give."), NOT_BOOLEAN] = 5

    def train_in(self, frame: Problem) -> Train:
        """The train, checked against a round's terms. It is nobody's, so that it stands in for none that runs."""
        fields = {name: value for name, value in self if name != "limit"} | {"id": "new", "passengers": 0, "fee": 0}
        fields["calls"] = [call.model_dump(mode="json", exclude_defaults=True) for call in self.calls]
        try:
            with with_passes([fields], frame.network) as whole:
                (train,) = parse_bid(whole, "nobody", frame.network, frame.mechanism, frame.step_seconds, frame.period)
        except InvalidInput as error:
            raise InvalidInput(replace(fault, operator=None, train=self.id) for fault in error.faults) from None
        return train.model_copy(update={"operator": "", "fee": self.fee})
