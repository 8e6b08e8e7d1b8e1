"""A result's `work`: each solve that went into it, from which `replay` makes the whole result again."""

import json
from hashlib import sha256
from itertools import accumulate, pairwise
from typing import Annotated, Any, Self

from pydantic import Field

from app.timetabling import limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import Document, Name, Seed, json_number
from app.timetabling.model.network import Network
from app.timetabling.model.result import Iteration, Result
from app.timetabling.model.trains import Train, TrainKey
from app.timetabling.options import Engine
from app.timetabling.rules.paths import Path

MAX_DEVIATION = 2**20  # seconds

Place = Annotated[int, Field(ge=0, le=2 * limits.MAX_CALLS_PER_TRAIN)]
Deviation = Annotated[int, Field(ge=-MAX_DEVIATION, le=MAX_DEVIATION)]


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


class RecordedPath(Document):
    """A path by what changes along it, or with no `moves`, a rejection."""

    operator: Name
    train: Name
    moves: list[tuple[Place, Deviation]] | None = Field(None, description="An event, and the deviation from there on.")
    tracks: list[tuple[Place, Place]] = Field(
        default_factory=list, description="A run, and its track if not the first."
    )

    @classmethod
    def of(cls, train: Train, path: Path | None) -> Self:
        if path is None:
            return cls(operator=train.operator, train=train.id)
        steps = enumerate(pairwise((0, *path.deviations)))
        moves = [(event, moved) for event, (before, moved) in steps if moved != before]
        tracks = [(run, track) for run, track in enumerate(path.tracks) if track > 1]
        return cls(operator=train.operator, train=train.id, moves=moves, tracks=tracks)

    @property
    def key(self) -> TrainKey:
        return self.operator, self.train

    def path(self, train: Train, network: Network) -> Path | None:
        if self.moves is None:
            return None
        moves, named = dict(self.moves), dict(self.tracks)
        most = [network.section_between[ends].tracks_each_way for ends in pairwise(train.route)]
        tracks = tuple(named.get(run, 1) for run in range(len(most)))
        if not all(1 <= track <= limit for track, limit in zip(tracks, most, strict=True)):
            raise InvalidInput(Fault("starts on a track that is not there", operator=self.operator, train=self.train))
        deviations = accumulate(range(2 * len(most)), lambda moved, event: moves.get(event, moved), initial=0)
        return Path(tuple(deviations)[1:], tracks)


class RecordedStart(Document):
    directed: list[RecordedPath] = Field(default_factory=list, description="For the trains that must run.")
    previous: list[RecordedPath] = Field(default_factory=list, description="Of the result that it started from.")
    redirected: list[TrainKey] = Field(default_factory=list, description="Those whose direction has changed since.")


class Work(Solve):
    """The first solve. Under VCG also those `without` an operator, and those of the whole round `again`."""

    claims: Claims
    start: RecordedStart | None = None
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
    data = work.model_dump(mode="json", exclude_none=True)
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
