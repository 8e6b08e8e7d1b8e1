"""From trains with some times at some places to a problem in which they run. Every importer goes this way."""

from app.formats.fitting.dates import Dates, dates_asked
from app.formats.fitting.options import FitOptions
from app.formats.fitting.problem import fit
from app.formats.fitting.report import ImportReport, Log
from app.formats.fitting.trips import Link, Place, Trip, Visit

__all__ = ["Dates", "FitOptions", "ImportReport", "Link", "Log", "Place", "Trip", "Visit", "dates_asked", "fit"]
