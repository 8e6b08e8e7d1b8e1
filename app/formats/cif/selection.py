"""Which schedules become trains."""

from collections.abc import Mapping, Sequence

from app.formats.cif.options import CifOptions
from app.formats.cif.records import TIMING_RECORDS, Location, is_bus_or_ship, operator_of, runs_as_required


class Selection:
    def __init__(self, options: CifOptions) -> None:
        self._as_required = options.as_required
        self._operators, self._locations = frozenset(options.only_operators), frozenset(options.locations)
        self._met: set[str] = set()

    def reason_against(self, record: str, body: Sequence[str], locations: Mapping[str, Location]) -> str | None:
        """Of a schedule, by its BS record and the lines after it."""
        if is_bus_or_ship(record):
            return "buses and ships"
        if not self._as_required and runs_as_required(record):
            return "paths that run only as required"
        if self._operators:
            if (operator := operator_of(body)) not in self._operators:
                return "trains of other operators"
            self._met.add(operator)
        if self._locations:
            tiplocs = {line[2:9].rstrip() for line in body if line[:2] in TIMING_RECORDS}
            codes = tiplocs | {locations[tiploc].code for tiploc in tiplocs if tiploc in locations}
            if codes.isdisjoint(self._locations):
                return "trains timed at none of the locations asked for"
            self._met |= codes & self._locations
        return None

    @property
    def unmet(self) -> list[str]:
        """The operators and locations asked for that no train has had."""
        return sorted((self._operators | self._locations) - self._met)
