"""The largest CIF input that is read. A national extract is about a seventh of the size allowed."""

from app.formats.limits import MEGABYTE
from app.timetabling.limits import MAX_CALLS

MAX_BYTES = 4096 * MEGABYTE  # of all the files together, unzipped
MAX_FILES = 400  # a full extract and a year of daily updates
MAX_RECORD_LENGTH = 1_000
MAX_LINES_IN_A_MEGABYTE = 200_000  # full records make 13,000
MAX_KEPT_RECORDS = 3 * MAX_CALLS  # in force on the dates asked for; the others are passed over
MAX_LOCATIONS = 200_000
