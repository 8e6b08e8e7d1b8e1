"""The file of prices: a table for each kind of row, in whole numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from app.timetabling import limits
from app.timetabling.arrays import Array
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import Document, quoted
from app.timetabling.model.trains import TrainKey

MAX_ROWS = 2_000_000  # in each table
MAX_TERMS = 30_000_000  # of the rows of one table, written out
MAX_CELLS = 16_000_000
MAX_KEY = 2**30  # any number but a price
MAX_PRICE = 2**53 - 1
MAX_SCALE = 2**40
MAX_GRID_SECONDS = 3600

# `train` and `other` count through the proof's `trains`, and then on through the problem's fixed paths.
COLUMNS = {
    "meetings": ("train", "leg", "other", "other_leg", "days"),
    "orders": ("meeting", "ahead", "end", "seconds", "price"),
    "queues": ("meeting", "passed", "date", "price"),
    "stays": ("meeting", "passed", "phase", "spans", "price"),
    "capacity": ("place", "station", "toward", "date", "time", "price"),
    "links": ("train", "event", "other", "other_event", "seconds", "price"),
    "closures": ("train", "leg", "closure", "days", "price"),
    "needs": ("train", "other", "price"),
    "alternatives": ("train", "price"),
}
PRICED = tuple(COLUMNS)[1:]


def train_columns(table: str) -> list[int]:
    return [at for at, name in enumerate(COLUMNS[table]) if name in ("train", "other")]


@dataclass(frozen=True, eq=False)
class Proof:
    """A price of `scale` is one point of the objective. Deviations are rounded down to `grid_steps` steps."""

    trains: tuple[TrainKey, ...] = ()
    scale: int = 1
    grid_steps: int = 1
    tables: Mapping[str, Array] = field(default_factory=dict)

    def table(self, name: str) -> Array:
        return self.tables.get(name, np.zeros((0, len(COLUMNS[name])), np.int64))

    def to_document(self) -> dict[str, Any]:
        return {
            "proof_format": 1,
            "scale": self.scale,
            "grid_steps": self.grid_steps,
            "trains": [list(key) for key in self.trains],
            "tables": {
                name: dict(zip(COLUMNS[name], table.T.tolist(), strict=True)) for name, table in self.tables.items()
            },
        }


NO_PRICES = Proof()


class _ProofFile(Document):
    proof_format: Literal[1]
    scale: Annotated[int, Field(ge=1, le=MAX_SCALE, strict=True)]
    grid_steps: Annotated[int, Field(ge=1, le=MAX_GRID_SECONDS, strict=True)]
    trains: list[tuple[str, str]] = Field(max_length=limits.MAX_TRAINS)
    tables: dict[str, dict[str, Any]]


def parse_proof(document: Any) -> Proof:
    """A proof from plain data, or `InvalidInput`. Whether it fits a problem shows when it is checked."""
    if not isinstance(document, Mapping) or "proof_format" not in document:
        raise InvalidInput("this is not a proof: it has no proof_format")
    read = validated(_ProofFile, document)
    tables = {name: _table(name, columns) for name, columns in read.tables.items()}
    return Proof(tuple(read.trains), read.scale, read.grid_steps, tables)


def _table(name: str, columns: dict[str, Any]) -> Array:
    if name not in COLUMNS:
        raise InvalidInput(Fault(f"{quoted(name)} is not one of {', '.join(COLUMNS)}", field="tables"))
    place = f"table {name}"
    if set(columns) != set(COLUMNS[name]):
        raise InvalidInput(Fault(f"must have the columns {', '.join(COLUMNS[name])}", place))
    for column, numbers in columns.items():
        least, most = (0, MAX_PRICE) if column == "price" else (-MAX_KEY, MAX_KEY)
        if not isinstance(numbers, list) or len(numbers) > MAX_ROWS:
            raise InvalidInput(Fault(f"must be a list of at most {MAX_ROWS:,} numbers", place, field=column))
        if numbers and (set(map(type, numbers)) != {int} or min(numbers) < least or max(numbers) > most):
            raise InvalidInput(Fault(f"must hold whole numbers from {least:,} to {most:,}", place, field=column))
    if len(set(map(len, columns.values()))) > 1:
        raise InvalidInput(Fault("has columns of different lengths", place))
    return np.array([columns[column] for column in COLUMNS[name]], np.int64).T


def require(holds: Array, table: str, complaint: str) -> None:
    """Refuse the first row of a table for which something does not hold."""
    if not holds.all():
        raise InvalidInput(Fault(complaint, f"table {table}, row {holds.argmin() + 1}"))
