"""The largest files that are read. Trains, calls and flexibility are capped in `app.timetabling.limits`."""

from app.timetabling.errors import InvalidInput

MEGABYTE = 1024 * 1024

MAX_DOCUMENT_BYTES = 128 * MEGABYTE  # a JSON or CSV file, after gunzip
MAX_JSON_DEPTH = 32
MAX_JSON_CONTAINERS = 3_000_000  # objects and lists; with the next, this caps the memory that parsing takes
MAX_JSON_VALUES = 10_000_000

MAX_TABLE_ROWS = 1_100_000
MAX_TABLE_COLUMNS = 16_384  # as many as a spreadsheet has
MAX_HEADINGS = 256  # of a table with a row for each call
MAX_TABLE_CELLS = 30_000_000
MAX_MATRIX_CELLS = 2_000_000  # that are filled
MAX_WORKBOOK_BYTES = 128 * MEGABYTE  # unzipped
MAX_FILLING_STEPS = 5_000_000  # in finding the ways of trains that list only their stops

MAX_FEED_BYTES = 512 * MEGABYTE  # zipped
MAX_FEED_UNZIPPED_BYTES = 4096 * MEGABYTE  # of the files that are read
MAX_FEED_KEPT_ROWS = 2_000_000  # of any one file; stop times of other trips are passed over, not kept
MAX_FEEDS = 20
MAX_ROUTING_STEPS = 30_000_000
MAX_PASSING_STEPS = 20_000_000  # past these, the remaining passing times stay at an even speed
MAX_ZIP_MEMBERS = 2_000
MAX_ZIP_RATIO = 200  # real tables shrink 5 to 50 times; deflate can reach 1,000
MAX_LINE_LENGTH = 100_000


def refuse_if_larger(size: int, limit: int, what: str = "the file") -> None:
    if size > limit:
        raise InvalidInput(f"{what} is larger than the limit of {limit // MEGABYTE:,} MB")
