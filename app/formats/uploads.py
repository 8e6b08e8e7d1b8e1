"""A bid or a network from a file of any kind: JSON, CSV or xlsx, told apart by content."""

from datetime import date

from app.formats.fitting import Dates
from app.formats.json_documents import is_json, read_json
from app.formats.table_imports import TableReader
from app.formats.tables.bids import BidFile, bid_of_json
from app.formats.tables.networks import read_network_table
from app.formats.tables.records import Dialect
from app.formats.tables.terms import BidTerms
from app.formats.text import gunzipped
from app.timetabling import Network, Period, Problem, parse_network, parse_problem


def read_bid(
    data: bytes,
    network: Network,
    operator: str | None = None,
    dialect: Dialect | None = None,
    currency: str | None = None,
    period: Period | None = None,
    *,
    day: date | None = None,
    terms: BidTerms | None = None,
) -> BidFile:
    """`operator` owns the trains that name none. `terms` fill in for a table; a matrix is cut to `day` or `period`."""
    data = gunzipped(data)
    if is_json(data):
        return bid_of_json(data, operator)
    dates = Dates(period.start, period.end, period) if period else Dates(day, day) if day else None
    return TableReader(network, operator, dialect or Dialect(), currency, dates, terms or BidTerms()).bid(data, network)


def read_setting(data: bytes, dialect: Dialect | None = None) -> tuple[Problem, list[str]]:
    """A problem with no trains, from a network or from a problem, whose closures and mechanism it then keeps."""
    data = gunzipped(data)
    if not is_json(data):
        network, notes = read_network_table(data, dialect or Dialect())
        return Problem(network=network, trains=[]), notes
    document = read_json(data)
    if isinstance(document, dict) and "network" in document:
        return parse_problem({**document, "trains": []}), []
    return Problem(network=parse_network(document), trains=[]), []
