"""A bid or a network from a file of any kind: JSON, CSV or xlsx, told apart by content."""

import re
from datetime import date
from typing import Any

from app.formats.json_documents import read_json
from app.formats.tables.bids import BidFile, read_bid_table
from app.formats.tables.networks import read_network_table
from app.formats.tables.records import Dialect
from app.formats.tables.terms import BidTerms
from app.formats.text import gunzipped, marked_encoding
from app.timetabling import Fault, InvalidInput, Network, Period, Problem, parse_network, parse_problem


def is_json(data: bytes) -> bool:
    start = data[:4_000].decode(marked_encoding(data) or "utf-8", "replace")
    return bool(re.match(r"[\s\ufeff]*(\{|\[\s*[{\[\]])", start))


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
    """JSON holds `{"trains": [...]}` or just the list. `operator` owns the trains that name none."""
    data = gunzipped(data)
    if not is_json(data):
        return read_bid_table(data, network, operator, dialect or Dialect(), currency, period)
    document: Any = read_json(data)
    if isinstance(document, dict):
        if strangers := sorted(document.keys() - Problem.model_fields.keys()):
            raise InvalidInput(
                Fault('is not a field of a bid, which is {"trains": [...]}', field=ascii(strangers[0][:60])[1:-1])
            )
        document = document.get("trains")
    if not isinstance(document, list):
        raise InvalidInput(Fault("must be a list", field="trains"))
    if operator:
        document = [{"operator": operator, **train} if isinstance(train, dict) else train for train in document]
    return BidFile(document)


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
