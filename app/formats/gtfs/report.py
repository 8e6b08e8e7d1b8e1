"""What an import assumed, mended and left out."""

from dataclasses import dataclass, field

from pydantic import BaseModel

MOST_NAMES_KEPT = 1_000
_NAMES_IN_A_LINE = 4


class Finding(BaseModel):
    """Trips or stops that met the same fate. `names` holds the first thousand."""

    reason: str
    count: int = 0
    names: list[str] = []

    def __str__(self) -> str:
        shown = ", ".join(self.names[:_NAMES_IN_A_LINE]) + ", ..." * (self.count > _NAMES_IN_A_LINE)
        return f"{self.reason}: {self.count:,} ({shown})"


class GtfsReport(BaseModel):
    trips: int  # of the chosen modes, in service on the date
    stop_times: int  # their rows
    trains: int
    stations: int
    sections: int
    assumptions: list[str]
    left_out: list[Finding]
    changed: list[Finding]

    def lines(self) -> list[str]:
        lines = [
            f"{self.trains:,} trains from {self.trips:,} trips with {self.stop_times:,} stop times, "
            f"on {self.stations:,} stations and {self.sections:,} sections.",
            *self.assumptions,
        ]
        for heading, findings in (("Left out:", self.left_out), ("Changed:", self.changed)):
            lines += [heading, *(f"  {finding}" for finding in findings)] if findings else []
        return lines


@dataclass
class Log:
    """The report as it is gathered."""

    trips: int = 0
    stop_times: int = 0
    assumptions: list[str] = field(default_factory=list)
    left_out: dict[str, Finding] = field(default_factory=dict)
    changed: dict[str, Finding] = field(default_factory=dict)

    def leave_out(self, reason: str, name: str) -> None:
        _count(self.left_out, reason, name)

    def change(self, reason: str, name: str) -> None:
        _count(self.changed, reason, name)


def _count(findings: dict[str, Finding], reason: str, name: str) -> None:
    if reason not in findings:
        findings[reason] = Finding(reason=reason)
    finding = findings[reason]
    finding.count += 1
    if finding.count <= MOST_NAMES_KEPT:
        finding.names.append(name)
