"""A published timetable as a problem, with a report of what was assumed or left out."""

from collections.abc import Callable
from typing import IO, Annotated, Any, TypeVar

from fastapi import Response, UploadFile
from fastapi.responses import JSONResponse
from pydantic import Field

from app.api import AnyRole, Db, Schema, api_router
from app.api.fields import Day, Reference
from app.callers import Caller
from app.database import Database
from app.files.schemas import MULTIPART
from app.files.turns import turn
from app.formats import limits
from app.formats.cif import limits as cif_limits
from app.formats.cif.files import is_cif
from app.formats.cif.importing import import_cif
from app.formats.cif.options import CifOptions
from app.formats.fitting import Dates, FitOptions, ImportReport, dates_asked
from app.formats.gtfs.feed import feed_in_zip, label
from app.formats.gtfs.importing import import_gtfs
from app.formats.gtfs.options import GtfsOptions
from app.networks.service import network_of
from app.timetabling import Fault, InvalidInput, Problem

router = api_router("Files")


class Upload(FitOptions):
    file: list[UploadFile]
    date: Day | None = Field(None, description="One date. For a period, give `from` and `until` instead.")
    from_: Day | None = Field(None, alias="from")
    until: Day | None = None
    network_id: Reference | None = Field(None, description="Cut the trips to this network. Inferred if left out.")


class FeedUpload(Upload, GtfsOptions):
    file: list[UploadFile] = Field(min_length=1, max_length=limits.MAX_FEEDS, description="One zip for each feed.")


class CifUpload(Upload, CifOptions):
    file: list[UploadFile] = Field(
        min_length=1,
        max_length=cif_limits.MAX_FILES,
        description="An extract and its updates: plain, gzipped or zipped.",
    )


class Conversion(Schema):
    problem: dict[str, Any] = Field(description="A problem: its `network` and `trains` fit the JSON routes.")
    report: ImportReport


Form = TypeVar("Form", bound=Upload)
Files = list[tuple[str, IO[bytes]]]
Imported = tuple[Problem, ImportReport]


@router.post("/conversions/gtfs", response_model=Conversion)
def convert_gtfs(form: Annotated[FeedUpload, MULTIPART], caller: AnyRole, database: Db) -> Response:
    """The rail trips of a date or a period. Stores nothing. An operator owns the trains, unless `operator` is given."""
    return _convert(database, caller, form, _import_feeds)


@router.post("/conversions/cif", response_model=Conversion)
def convert_cif(form: Annotated[CifUpload, MULTIPART], caller: AnyRole, database: Db) -> Response:
    """The same for Britain's schedule files."""
    return _convert(database, caller, form, import_cif)


def _convert(
    database: Database, caller: Caller, form: Form, read: Callable[[Files, Dates, Form, Problem | None], Imported]
) -> Response:
    dates, setting = dates_asked(form.date, form.from_, form.until), None
    if form.network_id:
        with database.read() as session:
            setting = Problem(network=network_of(session, form.network_id), trains=[])
    if caller.is_operator and form.operator is None:
        form = form.model_copy(update={"operator": caller.name})
    files: Files = [(label(upload.filename or "") or "the file", upload.file) for upload in form.file]
    with turn(caller):
        problem, report = read(files, dates, form, setting)
        return JSONResponse({"problem": problem.to_document(), "report": report.model_dump()})


def _import_feeds(files: Files, dates: Dates, options: GtfsOptions, setting: Problem | None) -> Imported:
    if mistaken := [name for name, stream in files if is_cif(stream)]:
        raise InvalidInput(Fault("is CIF, not GTFS: send it to /v1/conversions/cif", place=mistaken[0]))
    return import_gtfs([feed_in_zip(*file) for file in files], dates, options, setting)
