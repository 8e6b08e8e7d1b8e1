"""How to solve, and what a solve reports while it runs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from app.timetabling import limits
from app.timetabling.model.fields import NOT_BOOLEAN, Document, Seed

Engine = Literal["auto", "milp", "qarlp", "search"]
MilpSolver = Literal["auto", "scip", "cpsat"]
QarlpForm = Literal["tuned", "paper"]
TimeLimit = Annotated[float, Field(gt=0, le=limits.MAX_TIME_LIMIT_SECONDS), NOT_BOOLEAN]
Gap = Annotated[float, Field(ge=0, le=1), NOT_BOOLEAN]


class SolveOptions(Document):
    engine: Engine = "auto"
    time_limit_seconds: TimeLimit = 10
    seed: Seed = 0
    threads: int | None = Field(None, ge=1, le=limits.MAX_THREADS, description="All cores when left out.")
    gap: Gap = Field(0, description="Stop once the proven gap is at most this fraction.")
    milp_solver: MilpSolver = "auto"
    qarlp_form: QarlpForm = "tuned"
    qarlp_iterations: int | None = Field(None, ge=1, description="No limit but the time when left out.")


@dataclass(frozen=True)
class Progress:
    """`objective` and `bound` are in the mechanism's unit, and None until there is one."""

    phase: str  # "compiling", "solving", "pricing" or "verifying"
    seconds: float
    objective: float | None = None
    bound: float | None = None


OnProgress = Callable[[Progress], None]
ShouldStop = Callable[[], bool]
