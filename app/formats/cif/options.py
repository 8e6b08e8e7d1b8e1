"""What a CIF import may be asked for."""

from typing import Annotated

from pydantic import Field, StringConstraints

from app.formats.fitting import FitOptions

Code = Annotated[str, StringConstraints(strip_whitespace=True, to_upper=True, min_length=1, max_length=7)]


class CifOptions(FitOptions):
    only_operators: list[Code] = Field(
        default_factory=list, max_length=200, description="Read only these operators, by their two-letter codes."
    )
    locations: list[Code] = Field(
        default_factory=list,
        max_length=2_000,
        description="Read only the trains timed at one of these, by TIPLOC or three-letter station code.",
    )
    as_required: bool = Field(True, description="Read the paths that run only as required.")
