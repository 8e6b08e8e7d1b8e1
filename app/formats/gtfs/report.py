"""The report, under the name that the API's schema gives it."""

from app.formats.fitting import ImportReport


class GtfsReport(ImportReport):
    pass
