"""The record of a solve: every choice that the clock made, so that a replay needs no clock."""

from typing import Annotated, Literal

from pydantic import Field

from app.timetabling import limits
from app.timetabling.model.fields import Document, Seed
from app.timetabling.options import MilpSolver, QarlpForm

Count = Annotated[int, Field(ge=0, le=2**53)]
MOST_LEVELS = 100


SweepTask = Literal["greedy", "tidy", "lottery"]


class SweepStep(Document):
    do: SweepTask
    trains: Count


class SearchStep(Document):
    do: Literal["search"] = "search"
    heat: float = Field(gt=0, le=1)
    levels: int = Field(ge=1, le=MOST_LEVELS)
    threads: int = Field(ge=1, le=limits.MAX_THREADS)
    settled: list[Count]  # the parts that were left alone
    effort: list[list[Count]] = Field(default_factory=list, max_length=MOST_LEVELS)  # by level and thread


class Improvement(Document):
    part: Count
    # By tier. They are text because JSON readers round large numbers.
    objectives: list[Annotated[str, Field(pattern=r"^-?[0-9]{1,30}$")]] = Field(min_length=1, max_length=2)


class ExactStep(Document):
    do: Literal["exact"] = "exact"
    solver: MilpSolver
    improved: list[Improvement]


class QarlpStep(Document):
    do: Literal["qarlp"] = "qarlp"
    form: QarlpForm
    samples: Count
    threads: int = Field(default=1, ge=1, le=limits.MAX_THREADS)
    revisions: Count = 0  # rounds of sampling around the best


Step = SweepStep | SearchStep | ExactStep | QarlpStep


class Work(Document):
    seed: Seed
    steps: list[Annotated[Step, Field(discriminator="do")]]
