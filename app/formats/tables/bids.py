"""A bid from JSON or from rows of calls, on a given network, and back."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field, replace
from typing import Any

from app.formats.json_documents import read_json
from app.formats.station_names import StationNames
from app.formats.tables.calls import calls_page
from app.formats.tables.listings import Findings, ListedTrain, Listing, locating_faults
from app.formats.tables.passes import PassFiller
from app.formats.tables.terms import BidTerms
from app.formats.tables.writing import TableFormat, write_table
from app.timetabling import Fault, InvalidInput, Network, Period, Problem, limits, parse_problem


@dataclass
class BidFile:
    """Trains as plain data, still to be checked by `parse_bid` or `parse_problem` inside `locating_faults`."""

    trains: Any
    notes: list[str] = field(default_factory=list)
    listed: list[ListedTrain] = field(default_factory=list)

    def locating_faults(self) -> AbstractContextManager[None]:
        return locating_faults(self.listed)


def bid_of_json(data: bytes, operator: str | None) -> BidFile:
    """It holds `{"trains": [...]}` or just the list. `operator` owns the trains that name none."""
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


def bid_of_calls(listing: Listing, network: Network, period: Period | None, terms: BidTerms) -> BidFile:
    filler, flexibility = PassFiller(network), terms.flexibility()
    for train in listing.trains:
        _fill_passes(train, filler, listing.findings)
        train.values = flexibility | train.values
        if "fee" not in train.values and terms.has_fee:
            train.values["fee"] = terms.fee_for([call.get("station", "") for call in train.calls], network)
    documents = [train.document() for train in listing.trains]
    bid = BidFile(documents, listing.notes + listing.findings.notes(), listing.trains)
    if listing.faults:
        raise InvalidInput(_with_faults_of_trains(listing.faults, bid, network, period))
    return bid


def _fill_passes(train: ListedTrain, filler: PassFiller, findings: Findings) -> None:
    if not (found := filler.filled(train.calls)):
        return
    if first := next(((at, call) for at, call in found if call is not train.calls[at]), None):
        place = f"{train.call_places[first[0]]}, by {first[1]['station']}"
        findings.guess("the passes of trains, on the shortest way and at an even speed", place)
    train.calls, train.call_places = [call for _, call in found], [train.call_places[at] for at, _ in found]
    train.call_numbers = [at + 1 for at, _ in found]


def find_stations(listing: Listing, stations: StationNames) -> None:
    """Put ids in place of the names. A matrix has each name once, in its list of stations."""
    found: dict[str, str] = {}
    places = {station.name: station.place for line in reversed(listing.lines) for station in line}
    for train in listing.trains:
        for call, place in zip(train.calls, train.call_places, strict=True):
            if name := call.get("station"):
                try:
                    call["station"] = found.get(name) or found.setdefault(name, stations.find(name))
                except ValueError as error:
                    listing.fault(str(error), places.get(name, place), "station")
                    found |= {name: name} if name in places else {}
        train.avoided = {match for name in train.avoided for match in stations.matches(name)}
    listing.lines = [[stop._replace(name=found.get(stop.name, stop.name)) for stop in line] for line in listing.lines]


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
