"""Time zones, by their IANA names."""

from functools import cache
from typing import Annotated
from zoneinfo import available_timezones

from pydantic import AfterValidator, Field

from app.timetabling.model.fields import quoted


def checked_timezone(name: str) -> str:
    """The zone's own spelling of its name."""
    try:
        return _zones()[name.strip().lower().replace(" ", "_")]
    except KeyError:
        raise ValueError(f"{quoted(name)} is not a time zone: give an IANA name such as Europe/Zurich") from None


@cache
def _zones() -> dict[str, str]:
    return {name.lower(): name for name in available_timezones() - {"localtime"}}


TimeZone = Annotated[str, Field(max_length=100), AfterValidator(checked_timezone)]
