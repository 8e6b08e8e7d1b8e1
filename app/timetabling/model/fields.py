"""The kinds of value that documents hold: names, times, minutes and money."""

import re
from decimal import ROUND_HALF_UP, Decimal, InvalidOperation
from functools import lru_cache
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    WithJsonSchema,
)

from app.timetabling import limits

DAY = 24 * 3600
CLOCK_PATTERN = r"([0-9]{1,3}):([0-5][0-9])(?::([0-5][0-9]))?"
_CLOCK = re.compile(CLOCK_PATTERN)
_GRANTED_CLOCK = re.compile(r"(-?)([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9]))?")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Document(BaseModel):
    """An immutable part of a JSON document. Unknown fields are faults."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, validate_by_name=True, serialize_by_alias=True
    )

    def to_document(self) -> dict[str, Any]:
        """Plain JSON data that reads back as an equal object."""
        return self.model_dump(mode="json", exclude_none=True)


def quoted(value: object, length: int = 60) -> str:
    """A user's value, shortened and made safe to show in a message."""
    if not isinstance(value, str | float | bool | Decimal | None) and not (
        isinstance(value, int) and abs(value) < 1e30
    ):
        return f"this {'number' if isinstance(value, int) else 'object' if isinstance(value, dict) else 'list'}"
    text = str(value)
    return "'" + _UNPRINTABLE.sub("?", text[:length]) + ("...'" if len(text) > length else "'")


def parse_clock(text: object) -> int:
    """Seconds from the start of the service day, for `H:MM` or `H:MM:SS`."""
    seconds = _seconds_of(text.strip()[: len("000:00:00") + 1]) if isinstance(text, str) else None
    if seconds is None:
        raise ValueError(f"{quoted(text)} is not a time: write H:MM or H:MM:SS, with at most {limits.MAX_HOURS} hours")
    return seconds


@lru_cache(maxsize=4096)
def _seconds_of(text: str) -> int | None:
    match = _CLOCK.fullmatch(text)
    return int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0) if match else None


@lru_cache(maxsize=4096)
def format_clock(seconds: int) -> str:
    """`HH:MM`, or `HH:MM:SS` when there are seconds."""
    minutes, rest = divmod(abs(seconds), 60)
    return f"{'-' * (seconds < 0)}{minutes // 60:02d}:{minutes % 60:02d}" + (f":{rest:02d}" if rest else "")


class Seconds(int):
    """Marks a number as a time, so that Python code can give one where JSON must give text."""


def _clock(value: object) -> int:
    if type(value) is str and len(value) < 10 and (seconds := _seconds_of(value)) is not None:  # nearly all
        return seconds
    return int(value) if isinstance(value, Seconds) else parse_clock(value)


def granted_clock(value: object) -> int:
    match = _GRANTED_CLOCK.fullmatch(value.strip()) if isinstance(value, str) else None
    if match is None:
        return _clock(value)
    return (-1 if match[1] else 1) * (int(match[2]) * 3600 + int(match[3]) * 60 + int(match[4] or 0))


def after_midnight(time: int, previous: int) -> int:
    """A time more than 12 hours before the previous one is the next day's."""
    behind = previous - DAY // 2 - time
    return time + DAY * -(-behind // DAY) if behind > 0 else time


def to_seconds(minutes: float) -> int:
    return round(minutes * 60)


def to_cents(amount: Decimal) -> int:
    return int((amount * 100).to_integral_value(ROUND_HALF_UP))


def from_cents(cents: int) -> Decimal:
    return Decimal(cents).scaleb(-2)


def json_number(amount: Decimal | float) -> int | float:
    return int(amount) if amount == int(amount) else float(amount)


def _label(value: object) -> object:
    """Ids are often typed as numbers."""
    if type(value) is str and value.isprintable():  # nearly all
        return value.strip()
    if isinstance(value, int) and not isinstance(value, bool) and abs(value) < 1e30:
        return str(value)
    if isinstance(value, str):
        if _UNPRINTABLE.search(value.strip()):
            raise ValueError("must not hold control characters or broken Unicode")
        return value.strip()
    return value


def plain_text(value: object) -> object:
    """A sentence or two on one line, however it was broken and spaced."""
    return _label(" ".join(value.split())) if isinstance(value, str) else value


def _not_boolean(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("must be a number, not true or false")
    return value


def _exact(places: int, largest: int, *, signed: bool = False) -> PlainValidator:
    quantum = Decimal(1).scaleb(-places)

    def validate(value: object) -> Decimal:
        try:
            if isinstance(value, bool) or not isinstance(value, int | float | str | Decimal):
                raise InvalidOperation
            amount = Decimal(repr(float(value)) if isinstance(value, float) else value)
            if not amount.is_finite():
                raise InvalidOperation
        except InvalidOperation:
            raise ValueError(f"{quoted(value)} is not a number") from None
        if amount < 0 and not signed:
            raise ValueError("must not be negative")
        if not -largest <= amount <= largest:
            raise ValueError(f"must be at most {largest:,}")
        rounded = amount.quantize(quantum)
        if abs(rounded - amount) > Decimal("1e-9") + abs(amount) * Decimal("1e-15"):  # forgives binary fractions
            raise ValueError(f"{quoted(value)} has more than {places} decimals")
        return rounded + 0

    return PlainValidator(validate)


AS_NUMBER = PlainSerializer(json_number, return_type=int | float, when_used="json")
_AS_CLOCK = PlainSerializer(format_clock, return_type=str)
_MONEY_SCHEMA = WithJsonSchema({"type": "number", "minimum": 0, "maximum": limits.MAX_MONEY})
NOT_BOOLEAN = BeforeValidator(_not_boolean)

Name = Annotated[str, Field(min_length=1, max_length=limits.MAX_NAME_LENGTH), BeforeValidator(_label)]
# A blank optional name is no name.
OptionalName = Annotated[
    Annotated[str, Field(max_length=limits.MAX_NAME_LENGTH)] | None,
    BeforeValidator(_label),
    AfterValidator(lambda name: name or None),
]
Currency = Annotated[str, Field(pattern="^[A-Z]{3}$")]
Number = Annotated[float, NOT_BOOLEAN, AS_NUMBER]

Clock = Annotated[
    int,
    PlainValidator(_clock),
    _AS_CLOCK,
    WithJsonSchema({"type": "string", "pattern": f"^{CLOCK_PATTERN}$", "examples": ["06:04"]}),
]
# A granted time may pass the last hour that can be asked for; a path of the day before may start before 00:00.
GrantedClock = Annotated[
    int, PlainValidator(granted_clock), _AS_CLOCK, WithJsonSchema({"type": "string", "examples": ["06:04"]})
]

Money = Annotated[Decimal, _exact(2, limits.MAX_MONEY), AS_NUMBER, _MONEY_SCHEMA]
Rate = Annotated[Decimal, _exact(4, limits.MAX_MONEY), AS_NUMBER, _MONEY_SCHEMA]
# Money that Railbid worked out, such as a total.
Amount = Annotated[Decimal, _exact(2, 10**18, signed=True), AS_NUMBER, WithJsonSchema({"type": "number"})]

Flexibility = Annotated[float, Field(ge=0, le=limits.MAX_FLEXIBILITY_MINUTES), NOT_BOOLEAN, AS_NUMBER]
StationHeadway = Annotated[float, Field(ge=0, le=limits.MAX_HEADWAY_MINUTES), NOT_BOOLEAN, AS_NUMBER]
Allowance = Annotated[float, Field(ge=0, le=limits.MAX_ALLOWANCE_MINUTES), NOT_BOOLEAN, AS_NUMBER]
Buffer = Annotated[float, Field(ge=0, le=limits.MAX_BUFFER_MINUTES), NOT_BOOLEAN, AS_NUMBER]
Metres = Annotated[float, Field(gt=0, le=limits.MAX_LENGTH_M), NOT_BOOLEAN, AS_NUMBER]


def _at_least_a_second(minutes: float) -> float:
    if to_seconds(minutes) < 1:
        raise ValueError("must be at least one second")
    return minutes


Headway = Annotated[
    float, Field(gt=0, le=limits.MAX_HEADWAY_MINUTES), NOT_BOOLEAN, AfterValidator(_at_least_a_second), AS_NUMBER
]


def _divides_a_minute(seconds: int) -> int:
    if 60 % seconds:
        raise ValueError("must be a divisor of 60")
    return seconds


StepSeconds = Annotated[int, Field(ge=1, le=60), NOT_BOOLEAN, AfterValidator(_divides_a_minute)]
Seed = Annotated[int, Field(ge=0, le=limits.MAX_SEED), NOT_BOOLEAN]
