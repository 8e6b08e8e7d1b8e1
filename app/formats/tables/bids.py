"""A bid from a table of either layout, on a given network, and back."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field, replace
from typing import Any

from app.formats.station_names import StationNames
from app.formats.tables.bid_columns import COLUMNS
from app.formats.tables.calls import calls_page, list_calls
from app.formats.tables.currencies import currency_faults
from app.formats.tables.listings import ListedTrain, Listing, locating_faults
from app.formats.tables.passes import PassFiller
from app.formats.tables.records import Dialect, read_sheets, read_table
from app.formats.tables.writing import TableFormat, write_table
from app.timetabling import Fault, InvalidInput, Network, Period, limits, parse_problem


@dataclass
class BidFile:
    """Trains as plain data, still to be checked by `parse_bid` or `parse_problem` inside `locating_faults`."""

    trains: Any
    notes: list[str] = field(default_factory=list)
    listed: list[ListedTrain] = field(default_factory=list)

    def locating_faults(self) -> AbstractContextManager[None]:
        return locating_faults(self.listed)


def read_bid_table(
    data: bytes, network: Network, operator: str | None, dialect: Dialect, currency: str | None, period: Period | None
) -> BidFile:
    """`operator` owns the trains that name none. A sign on an amount must agree with `currency`."""
    stations = StationNames((station.id, station.name) for station in network.stations)
    listing = Listing()
    sheets = read_sheets(data, COLUMNS, dialect, [*stations.labels(), operator or ""], listing.notes)
    list_calls(read_table(sheets, COLUMNS, dialect, period), listing, operator, ["operator"] * bool(operator))
    listing.faults += currency_faults(listing.currencies, currency)
    _find_stations(listing, stations)
    filler = PassFiller(network, listing.findings)
    for train in listing.trains:
        filler.fill(train)
    documents = [train.document() for train in listing.trains]
    bid = BidFile(documents, listing.notes + listing.findings.notes(), listing.trains)
    if listing.faults:
        raise InvalidInput(_with_faults_of_trains(listing.faults, bid, network, period))
    return bid


def _find_stations(listing: Listing, stations: StationNames) -> None:
    found: dict[str, str] = {}
    for train in listing.trains:
        for call, place in zip(train.calls, train.call_places, strict=True):
            if name := call.get("station"):
                try:
                    call["station"] = found.get(name) or found.setdefault(name, stations.find(name))
                except ValueError as error:
                    listing.fault(str(error), place, "station")


def _with_faults_of_trains(faults: list[Fault], bid: BidFile, network: Network, period: Period | None) -> list[Fault]:
    """The cells' faults and those of the trains that they make, so that one refusal lists them all."""
    by_cell = {(fault.place, fault.field): fault for fault in faults}
    try:
        with bid.locating_faults():
            parse_problem({"network": network, "period": period, "trains": bid.trains})
    except InvalidInput as error:
        for fault in error.faults:
            cell = by_cell.get((fault.place, fault.field))
            by_cell[fault.place, fault.field] = replace(fault, message=cell.message) if cell else fault
    return sorted(by_cell.values(), key=row_order)[: limits.MAX_FAULTS]


def row_order(fault: Fault) -> tuple[str, int]:
    sheet, _, number = (fault.place or "").rpartition(" ")
    with suppress(ValueError):
        return sheet, int(number)
    return "", 0


def write_bid_table(trains: Iterable[Mapping[str, Any]], file_format: TableFormat, also: Sequence[str] = ()) -> bytes:
    return write_table([calls_page(trains, also)], file_format)
