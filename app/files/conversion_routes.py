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
from app.files.schemas import MULTIPART, TableUpload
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
from app.formats.sheet_views import TableView, view_of
from app.formats.table_imports import TableReader, import_tables
from app.networks.service import network_of
from app.timetabling import Fault, InvalidInput, Problem
from app.timetabling.model.fields import Document

router = api_router("Files")


class Scope(Document):
    date: Day | None = Field(None, description="One date. For a period, give `from` and `until` instead.")
    from_: Day | None = Field(None, alias="from")
    until: Day | None = None
    network_id: Reference | None = Field(None, description="Cut the trips to this network. Inferred if left out.")


class Upload(Scope, FitOptions):
    file: list[UploadFile]


class DatedTable(Scope, TableUpload):
    def reader(self, setting: Problem | None, operator: str | None) -> TableReader:
        dates = dates_asked(self.date, self.from_, self.until) if self.date or self.from_ or self.until else None
        return TableReader(setting.network if setting else None, operator, self.dialect, dates=dates)


class TimetableUpload(DatedTable, FitOptions):
    """Rows of calls, or a matrix. With no date or period, all its trains are read as one day's."""


class SheetUpload(DatedTable):
    as_bid: bool = Field(False, description="Read it as strictly as an uploaded bid.")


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


@router.post("/conversions/table", response_model=Conversion)
def convert_table(form: Annotated[TimetableUpload, MULTIPART], caller: AnyRole, database: Db) -> Response:
    """The same for a timetable in CSV or xlsx."""
    setting, name = _setting(database, form), label(form.file.filename or "") or "the file"
    reader = form.reader(setting, form.operator or (caller.name if caller.is_operator else None))
    with turn(caller):
        return _converted(*import_tables([(name, form.file.file.read())], reader, form, setting))


@router.post("/conversions/sheet")
def view_sheet(form: Annotated[SheetUpload, MULTIPART], caller: AnyRole, database: Db) -> TableView:
    """A table of trains as it is read, with each cell's role, even if it would be refused. Stores nothing."""
    reader = form.reader(_setting(database, form), caller.name)
    with turn(caller):
        return view_of(form.file.file.read(), reader, strict=form.as_bid)


def _setting(database: Database, form: Scope) -> Problem | None:
    with database.read() as session:
        return Problem(network=network_of(session, form.network_id), trains=[]) if form.network_id else None


def _converted(problem: Problem, report: ImportReport) -> Response:
    return JSONResponse({"problem": problem.to_document(), "report": report.model_dump()})


def _convert(
    database: Database, caller: Caller, form: Form, read: Callable[[Files, Dates, Form, Problem | None], Imported]
) -> Response:
    dates, setting = dates_asked(form.date, form.from_, form.until), _setting(database, form)
    if caller.is_operator and form.operator is None:
        form = form.model_copy(update={"operator": caller.name})
    files: Files = [(label(upload.filename or "") or "the file", upload.file) for upload in form.file]
    with turn(caller):
        return _converted(*read(files, dates, form, setting))


def _import_feeds(files: Files, dates: Dates, options: GtfsOptions, setting: Problem | None) -> Imported:
    if mistaken := [name for name, stream in files if is_cif(stream)]:
        raise InvalidInput(Fault("is CIF, not GTFS: send it to /v1/conversions/cif", place=mistaken[0]))
    return import_gtfs([feed_in_zip(*file) for file in files], dates, options, setting)
