"""A date or a period of CIF files as a problem, with a report."""

from collections.abc import Iterator, Sequence
from typing import IO

from app.formats.cif.associations import read_links
from app.formats.cif.extract import Extract
from app.formats.cif.files import CifFile, cif_files, lines_of
from app.formats.cif.options import CifOptions
from app.formats.cif.selection import Selection
from app.formats.cif.trips import read_trips
from app.formats.fitting import Dates, ImportReport, Log, fit
from app.timetabling import Fault, InvalidInput, Problem

STEP_SECONDS = 30


def import_cif(
    streams: Sequence[tuple[str, IO[bytes]]],
    dates: Dates,
    options: CifOptions | None = None,
    setting: Problem | None = None,
) -> tuple[Problem, ImportReport]:
    """The trains of the named streams join `setting`, a problem with none, or run on a network inferred from them."""
    options, log = options or CifOptions(), Log()
    files, selection = cif_files(streams), Selection(options)
    extract = Extract(dates, selection)
    for file in _to_apply(files, log):
        if not extract.read(file.name, lines_of(file)):
            log.assumptions.append(f"{file.name} has no ZZ record at its end, so it may have been cut short.")
    if unmet := selection.unmet:
        log.assumptions.append(f"No train that was read has the operator or location {', '.join(unmet)}.")
    if not (by_uid := read_trips(extract, dates, log)):
        span = f"; the schedules run from {extract.first_date} to {extract.last_date}" * extract.has_schedules
        reasons = [*log.assumptions, *(f"left out {finding}" for finding in log.left_out.values())]
        raise InvalidInput([Fault(f"no train runs {dates}{span}"), *map(Fault, reasons)])
    links = list(read_links(extract, by_uid, dates, log))
    del extract  # a national day's records, which the fit has no more use for
    trips = [trip for versions in by_uid.values() for trip in versions]
    step_seconds = None if setting and STEP_SECONDS % setting.step_seconds == 0 else STEP_SECONDS
    return fit(trips, options, log, setting=setting, period=dates.period, links=links, step_seconds=step_seconds)


def _to_apply(files: Sequence[CifFile], log: Log) -> Iterator[CifFile]:
    """A full extract already holds the updates made before it, and they would undo what came later."""
    before = None
    for file in files:
        header = file.header
        if header.is_update and before is None:
            log.assumptions.append(
                f"{file.name} is an update, which holds only what changed. Give its full extract too."
            )
        elif header.is_update and before and header.extracted < before.header.extracted:
            log.assumptions.append(f"{file.name} is older than the full extract {before.name}, and was passed over.")
            continue
        elif header.is_update and before and not header.comes_after(before.header):
            log.assumptions.append(
                f"{file.name} follows {header.follows}, not {before.header.reference}: an update may be missing."
            )
        yield (before := file)
