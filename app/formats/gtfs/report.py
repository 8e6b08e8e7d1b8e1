"""The report of an import, under its first names."""

from app.formats.fitting.report import Finding
from app.formats.fitting.report import ImportReport as GtfsReport

__all__ = ["Finding", "GtfsReport"]
