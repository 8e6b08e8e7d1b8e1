"""What the library raises."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass

FAULTS_IN_MESSAGE = 50


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input, and where. `call` counts from 1; `place` is a file, row, section or the like."""

    message: str
    place: str | None = None
    operator: str | None = None
    train: str | None = None
    call: int | None = None
    field: str | None = None

    def __str__(self) -> str:
        train = self.train and f"train {self.train}" + (f" of {self.operator}" if self.operator else "")
        where = ", ".join(filter(None, (self.place, train, f"call {self.call}" if self.call else None, self.field)))
        return f"{where}: {self.message}" if where else self.message

    def to_document(self) -> dict[str, str | int]:
        return {name: value for name, value in asdict(self).items() if value is not None}


class RailbidError(Exception):
    """The base of every error that Railbid raises on purpose."""


class InvalidInput(RailbidError, ValueError):
    """An input was refused. `faults` lists every reason."""

    def __init__(self, faults: str | Fault | Iterable[Fault]) -> None:
        if isinstance(faults, str):
            faults = Fault(faults)
        self.faults = [faults] if isinstance(faults, Fault) else list(faults)
        super().__init__(self.faults)

    def lines(self) -> list[str]:
        lines = [str(fault) for fault in self.faults[:FAULTS_IN_MESSAGE]]
        if len(self.faults) > FAULTS_IN_MESSAGE:
            lines.append(f"... and {len(self.faults) - FAULTS_IN_MESSAGE} more")
        return lines

    def __str__(self) -> str:
        return "\n".join(self.lines())
