"""What an import assumed, mended and left out."""

from dataclasses import dataclass, field

from pydantic import BaseModel

MOST_NAMES_KEPT = 1_000
_NAMES_IN_A_LINE = 4
_SECTIONS_SHOWN = 10


class Finding(BaseModel):
    """Trips or stops that met the same fate. `names` holds the first thousand."""

    reason: str
    count: int = 0
    names: list[str] = []

    def __str__(self) -> str:
        shown = ", ".join(self.names[:_NAMES_IN_A_LINE]) + ", ..." * (self.count > _NAMES_IN_A_LINE)
        return f"{self.reason}: {self.count:,} ({shown})"


class Loosened(BaseModel):
    """A section that was given a shorter headway or more than two tracks, with pairs of trains whose times need it."""

    between: tuple[str, str]
    tracks: int
    headway_minutes: float
    trains: list[tuple[str, str]]

    def __str__(self) -> str:
        figures = f"{self.tracks} track{'s' * (self.tracks > 1)}, headway {self.headway_minutes:g} min"
        return f"{' - '.join(self.between)}: {figures} ({', '.join(' and '.join(pair) for pair in self.trains[:2])})"


class ImportReport(BaseModel):
    trips: int  # those in service on the dates
    stop_times: int  # their rows
    trains: int
    stations: int
    sections: int
    assumptions: list[str]
    left_out: list[Finding]
    changed: list[Finding]
    loosened: list[Loosened] = []
    clashes: list[Finding] = []  # left for a clearing to settle

    def lines(self) -> list[str]:
        lines = [
            f"{self.trains:,} trains from {self.trips:,} trips with {self.stop_times:,} stop times, "
            f"on {self.stations:,} stations and {self.sections:,} sections.",
            *self.assumptions,
        ]
        groups = {"Left out:": self.left_out, "Changed:": self.changed, "Left for the clearing:": self.clashes}
        for heading, findings in groups.items():
            lines += [heading, *(f"  {finding}" for finding in findings)] if findings else []
        if self.loosened:
            lines.append(f"Sections loosened, as the times of these trains need it: {len(self.loosened):,}")
            lines += [f"  {section}" for section in self.loosened[:_SECTIONS_SHOWN]]
            lines += ["  ... and the rest in the full report"] * (len(self.loosened) > _SECTIONS_SHOWN)
        return lines


@dataclass
class Log:
    """The report as it is gathered."""

    trips: int = 0
    stop_times: int = 0
    assumptions: list[str] = field(default_factory=list)
    left_out: dict[str, Finding] = field(default_factory=dict)
    changed: dict[str, Finding] = field(default_factory=dict)
    clashes: dict[str, Finding] = field(default_factory=dict)

    def leave_out(self, reason: str, name: str) -> None:
        _count(self.left_out, reason, name)

    def change(self, reason: str, name: str) -> None:
        _count(self.changed, reason, name)

    def clash(self, reason: str, pair: str) -> None:
        _count(self.clashes, reason, pair)


def _count(findings: dict[str, Finding], reason: str, name: str) -> None:
    if reason not in findings:
        findings[reason] = Finding(reason=reason)
    finding = findings[reason]
    finding.count += 1
    if finding.count <= MOST_NAMES_KEPT:
        finding.names.append(name)
