from typing import Any

from fastapi import UploadFile
from pydantic import Field

from app.api import Schema
from app.api.fields import Day, Reference
from app.bids.schemas import Notes
from app.formats import limits
from app.formats.fitting import ImportReport
from app.formats.gtfs.options import GtfsOptions
from app.formats.tables.records import Dialect
from app.formats.tables.spelling import DecimalMark
from app.networks.schemas import NetworkOut
from app.timetabling.model.fields import Document, OptionalName


class TableUpload(Document):
    file: UploadFile = Field(description="CSV, xlsx or JSON, told apart by content.")
    encoding: str | None = Field(None, max_length=40, description="Of CSV that is not Unicode, such as cp1250.")
    decimal: DecimalMark | None = Field(None, description="The decimal mark, where a table leaves it in doubt.")

    @property
    def dialect(self) -> Dialect:
        return Dialect(self.encoding, self.decimal)


class NetworkUpload(TableUpload):
    name: OptionalName = Field(None, description="In place of the name in the file.")


class FeedUpload(GtfsOptions):
    file: list[UploadFile] = Field(min_length=1, max_length=limits.MAX_FEEDS, description="One zip for each feed.")
    date: Day | None = Field(None, description="One date. For a period, give `from` and `until` instead.")
    from_: Day | None = Field(None, alias="from")
    until: Day | None = None
    network_id: Reference | None = Field(None, description="Cut the trips to this network. Inferred if left out.")


class UploadedNetwork(NetworkOut):
    notes: Notes


class Conversion(Schema):
    problem: dict[str, Any] = Field(description="A problem: its `network` and `trains` fit the JSON routes.")
    report: ImportReport
