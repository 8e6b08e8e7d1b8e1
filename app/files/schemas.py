from typing import Annotated

from fastapi import Form, UploadFile
from pydantic import Field

from app.api.fields import Reference
from app.bids.schemas import BasedOn, Notes
from app.formats.tables.answers import MOST_ANSWERS, Answers
from app.formats.tables.dates import DateOrder
from app.formats.tables.records import Dialect, Orientation
from app.formats.tables.spelling import DecimalMark
from app.formats.tables.terms import BidTerms
from app.timetabling.model.fields import Document, Name, OptionalName
from app.track.version_routes import NewVersion

MULTIPART = Form(media_type="multipart/form-data")
Answer = Annotated[str, Field(max_length=1_000)]


class TableUpload(Document):
    file: UploadFile = Field(description="CSV, xlsx or JSON, told apart by content.")
    encoding: str | None = Field(None, max_length=40, description="Of CSV that is not Unicode, such as cp1250.")
    decimal: DecimalMark | None = Field(None, description="The decimal mark, where a table leaves it in doubt.")
    dates: DateOrder | None = Field(None, description="What 01/02/2027 means, where a table leaves it in doubt.")
    sheet: list[Name] = Field(default_factory=list, max_length=100, description="Only these sheets of a workbook.")
    stations: Orientation | None = Field(None, description="How a matrix lists them, where that is in doubt.")
    mark: list[Answer] = Field(
        default_factory=list,
        max_length=MOST_ANSWERS,
        description="What a text means, as in `A=Mon-Fri`: days, a time, `pass`, `other line`, `no train` or `ignore`.",
    )
    role: list[Answer] = Field(
        default_factory=list,
        max_length=MOST_ANSWERS,
        description="What cells hold, as in `C7=ignore`, `3=days`, `A=station` or `Sheet1!B:D=times`.",
    )

    @property
    def dialect(self) -> Dialect:
        answers = Answers.of(self.mark, self.role)
        return Dialect(self.encoding, self.decimal, self.dates, tuple(self.sheet), self.stations, answers)


class BidUpload(TableUpload, BidTerms):
    """Rows of calls, or a matrix. The fee and flexibility are for the trains whose table gives none."""

    based_on: BasedOn = None


class NetworkUpload(TableUpload):
    name: OptionalName = Field(None, description="In place of the name in the file.")
    version_of: Reference | None = Field(None, description="It is the next version of this network's railway.")
    latest: bool = Field(False, description="409 `version_superseded` unless `version_of` is the latest version.")


class UploadedNetwork(NewVersion):
    notes: Notes
