"""Tables of either layout, as a bid or as a problem."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from app.formats.fitting import Dates, FitOptions, ImportReport, Log, fit
from app.formats.json_documents import is_json
from app.formats.matrix.reading import list_matrix
from app.formats.station_names import StationNames
from app.formats.tables.bid_columns import COLUMNS
from app.formats.tables.bids import BidFile, bid_of_calls, bid_of_json, find_stations
from app.formats.tables.calls import date_by_titles, list_calls, lists_calls
from app.formats.tables.currencies import currency_faults
from app.formats.tables.dates import DateReader
from app.formats.tables.listings import Listing, locating_faults
from app.formats.tables.records import Dialect, read_sheets, read_table
from app.formats.tables.terms import FLEXIBILITY, BidTerms
from app.formats.tables.trips import TripMaker
from app.formats.text import gunzipped
from app.timetabling import Fault, InvalidInput, Network, Period, Problem, Train, parse_problem
from app.timetabling.collector import collector_paused

UNNAMED_OPERATOR = "Operator"


@dataclass(frozen=True)
class TableReader:
    """`operator` owns the trains that name none. A sign on an amount must agree with `currency`."""

    network: Network | None = None
    operator: str | None = None
    dialect: Dialect = field(default_factory=Dialect)
    currency: str | None = None
    dates: Dates | None = None
    terms: BidTerms = field(default_factory=BidTerms)

    @property
    def period(self) -> Period | None:
        return self.dates.period if self.dates else None

    def listing(self, data: bytes, *, strict: bool = False) -> Listing:
        listing = Listing(is_strict=strict)
        self.fill(listing, data)
        return listing

    def fill(self, listing: Listing, data: bytes) -> None:
        """If the table is refused, `listing` keeps what was read of it."""
        network, dialect, listing.is_dated = self.network, self.dialect, bool(self.dates)
        stations = StationNames((station.id, station.name) for station in network.stations) if network else None
        names = [*(stations.labels() if stations else ()), self.operator or ""]
        sheets = listing.sheets = read_sheets(data, COLUMNS, dialect, names, listing.notes)
        days = Period(start=self.dates.first, end=self.dates.last) if self.dates else None
        if not lists_calls(sheets):
            list_matrix(sheets, listing, self.operator or UNNAMED_OPERATOR, dialect, stations, days)
        if not listing.is_matrix:
            operator = self.operator or (None if network else UNNAMED_OPERATOR)
            optional = ["operator"] * bool(operator) + ["fee"] * (self.terms.has_fee or not network)
            list_calls(read_table(sheets, COLUMNS, dialect, days), listing, operator, optional)
            date_by_titles(listing, DateReader(dialect.dates, days), dialect.answers)
        listing.faults += currency_faults(listing.currencies, self.currency)
        if stations:
            find_stations(listing, stations)

    @collector_paused()
    def bid(self, data: bytes, network: Network) -> BidFile:
        """A bid binds, so nothing in it is made up, and a time that is in doubt is refused rather than mended."""
        listing = self.listing(data, strict=True)
        if not listing.is_matrix:
            return bid_of_calls(listing, network, self.period, self.terms)
        unpriced = [train for train in listing.trains if "fee" not in train.values and not self.terms.has_fee]
        message = "is missing; add a row 'fee' to the table, or give a fee for all trains with the upload"
        for train in unpriced[: 1 if len(unpriced) == len(listing.trains) else None]:
            listing.fault(message, train.place, "fee")
        maker, log = TripMaker(self.dates, by_ids=True), Log()
        _gather(maker, listing)
        options = FitOptions(**{name: getattr(self.terms, name) or 0 for name in BidTerms.model_fields})
        problem, report = _fit(maker, [listing], options, log, Problem(network=network, trains=[]), self.period)
        notes = [*listing.notes, *listing.findings.notes(), *report.assumptions]
        notes += [f"Changed {finding}." for finding in report.changed]
        notes += [f"Left out {finding}." for finding in report.left_out]
        return BidFile([train.to_document() for train in problem.trains], notes, listing.trains)


def import_tables(
    files: Sequence[tuple[str, bytes]], reader: TableReader, options: FitOptions, setting: Problem | None = None
) -> tuple[Problem, ImportReport]:
    """On the network of `setting`, JSON and rows of calls are bids, taken as they stand. All else is fitted."""
    maker, log = TripMaker(reader.dates, by_ids=bool(setting)), Log()
    frame = setting.model_copy(update={"period": reader.period}) if setting else None
    bids: list[Train] = []
    fitted: list[Listing] = []
    faults: list[Fault] = []
    for name, packed in files:
        try:
            data = gunzipped(packed)
            listing = Listing() if is_json(data) else reader.listing(data)
            if is_json(data):
                bids += (trains := _checked(bid_of_json(data, reader.operator), frame))
                log.trips += len(trains)
                log.stop_times += sum(len(train.calls) for train in trains)
            elif frame and not listing.is_matrix and (reader.period or not reader.dates):
                bids += _checked(bid_of_calls(listing, frame.network, reader.period, reader.terms), frame)
            else:
                _keep_as_bid(listing, reader.terms)
                _gather(maker, listing)
                fitted.append(listing)
            _log(listing, name, log, named=len(files) > 1)
        except InvalidInput as error:
            faults += (replace(fault, place=", ".join(filter(None, (name, fault.place)))) for fault in error.faults)
    if faults:
        raise InvalidInput(faults)
    problem, report = (
        (frame, _report(frame, log))
        if frame and not fitted
        else _fit(maker, fitted, options, log, setting, reader.period)
    )
    problem = problem.model_copy(update={"trains": [*bids, *problem.trains]})
    if bids and len(files) > 1:
        try:
            problem = parse_problem(dict(problem))
        except InvalidInput as error:
            raise InvalidInput(replace(fault, place="the files together") for fault in error.faults) from None
    return problem, report.model_copy(update={"trains": len(problem.trains)})


def _checked(bid: BidFile, frame: Problem | None) -> list[Train]:
    if frame is None:
        raise InvalidInput("a bid in JSON needs a network")
    with bid.locating_faults():
        return parse_problem({**dict(frame), "trains": bid.trains}).trains


def _report(frame: Problem, log: Log) -> ImportReport:
    return ImportReport(
        trips=log.trips,
        stop_times=log.stop_times,
        trains=0,
        stations=len(frame.network.stations),
        sections=len(frame.network.sections),
        assumptions=log.assumptions,
        left_out=list(log.left_out.values()),
        changed=list(log.changed.values()),
        loosened=[],
    )


def _keep_as_bid(listing: Listing, terms: BidTerms) -> None:
    """Rows of calls with a fee are a bid, whose empty cells mean no flexibility."""
    for train in () if listing.is_matrix else listing.trains:
        if "fee" in train.values:
            train.values = dict.fromkeys(FLEXIBILITY, 0) | terms.flexibility() | train.values


def _gather(maker: TripMaker, listing: Listing) -> None:
    maker.add(listing)
    if listing.faults:
        raise InvalidInput(listing.faults)


def _fit(
    maker: TripMaker,
    listings: list[Listing],
    options: FitOptions,
    log: Log,
    setting: Problem | None,
    period: Period | None,
) -> tuple[Problem, ImportReport]:
    if not maker.trips:
        reasons = [Fault(note) for listing in listings for note in listing.findings.notes() if note.startswith("Left")]
        raise InvalidInput([Fault("no train could be read"), *reasons])
    with locating_faults([train for listing in listings for train in listing.trains]):
        return fit(maker.trips, options, log, setting=setting, period=period, lines=maker.lines)


def _log(listing: Listing, name: str, log: Log, *, named: bool) -> None:
    log.trips += len(listing.trains)
    log.stop_times += sum(len(train.calls) for train in listing.trains)
    log.assumptions += [f"{name}: {note}" for note in listing.notes]
    prefix = f"{name}, " * named
    for what, places in listing.findings.left_out.items():
        for place in places:
            log.leave_out(what, prefix + place)
    for what, places in listing.findings.guessed.items():
        for place in places:
            log.change(f"guessed {what}", prefix + place)
