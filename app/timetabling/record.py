"""A result's `work`: each solve that went into it, from which `replay` makes the whole result again."""

import json
from hashlib import sha256
from typing import Any

from pydantic import Field

from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import Document, Seed, json_number
from app.timetabling.model.result import Iteration, Result
from app.timetabling.options import Engine


class Solve(Document):
    """One run of an engine: what it did, and the bound that it proved, in points of the first tier."""

    allocation: dict[str, Any]
    bound: int = Field(ge=0, lt=2**63)


class FurtherSolve(Solve):
    turn: int = Field(ge=0, description="Each starts from the timetables of those before it.")


class Claims(Document):
    """These repeat the result's own fields, so that `verify` can hold it to them without reading the solves."""

    version: str
    engine: Engine
    seed: Seed
    bound: float


class Work(Solve):
    """The first solve. Under VCG also those `without` an operator, and those of the whole round `again`."""

    claims: Claims
    without: dict[str, list[FurtherSolve]] = Field(default_factory=dict)
    again: list[FurtherSolve] = Field(default_factory=list)
    skipped: list[str] = Field(default_factory=list)

    @property
    def further(self) -> list[tuple[str | None, FurtherSolve]]:
        """In their order, each with the operator that it leaves out."""
        solves: list[tuple[str | None, FurtherSolve]] = [(None, solve) for solve in self.again]
        solves += [(name, solve) for name, some in self.without.items() for solve in some]
        return sorted(solves, key=lambda pair: pair[1].turn)


def written(work: Work, iterations: list[Iteration] | None) -> dict[str, Any]:
    """As plain data, with a checksum. That shows an edit; it is no signature, as anyone can work it out again."""
    data = work.model_dump()
    return {**data, "checksum": _checksum(data, iterations)}


def recorded_work(result: Result) -> Work:
    data = dict(result.work or {})
    checksum = data.pop("checksum", None)
    work = validated(Work, data)
    if checksum != _checksum(data, result.iterations):
        raise InvalidInput(Fault("does not match: the work or the iterations were edited", field="checksum"))
    if any(solve.allocation.get("seed") != work.claims.seed for _, solve in [(None, work), *work.further]):
        raise InvalidInput(Fault("is not that of every solve", field="seed"))
    return work


def _checksum(data: dict[str, Any], iterations: list[Iteration] | None) -> str:
    """The same whether a JSON writer orders the fields or not, and writes 1.0 or 1."""
    text = json.dumps([data, [step.to_document() for step in iterations or []]], default=float)
    plain = json.loads(text, parse_float=lambda number: json_number(float(number)))
    return sha256(json.dumps(plain, sort_keys=True).encode()).hexdigest()
