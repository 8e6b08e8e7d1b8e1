"""A network as a table: a row for each station, section, pair headway and allowance, under one or more heading rows."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from app.formats.station_names import StationNames
from app.formats.tables.bids import row_order
from app.formats.tables.columns import Column, Columns
from app.formats.tables.records import Dialect, Record, Table, read_sheets, read_table
from app.formats.tables.writing import Page, TableFormat, Value, write_table
from app.timetabling import Fault, InvalidInput, Network, parse_network
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import Document, quoted
from app.timetabling.model.network import PairHeadway, Section, ServiceAllowances, Station

_HEADWAYS = ("departure_headway_minutes", "arrival_headway_minutes")
_ALLOWANCES = ("braking_minutes", "starting_minutes")
COLUMNS = Columns(
    Column("id", "id", ("station", "station_id")),
    Column("name", "label", ("station_name",)),
    Column("km", "km"),
    Column("from", "id"),
    Column("to", "id"),
    Column("tracks", "small"),
    Column("lat", "small", ("latitude",)),
    Column("lon", "small", ("longitude", "lng")),
    Column("overtaking", "flag"),
    Column("length_km", "km", ("length",)),
    *(Column(name, "minutes") for name in _HEADWAYS),
    Column("standing_minutes", "minutes"),
    Column("track_length_m", "count"),
    Column("absolute_block", "flag"),
    Column("speed_kmh", "small"),
    Column("service", "label"),
    *(Column(name, "minutes") for name in _ALLOWANCES),
    Column("estimated", "flag"),
    Column("leading", "label"),
    Column("following", "label"),
    Column("network", "label", ("network_name",)),
)
_STATION = ("id", "name", "km", "lat", "lon", "tracks", *_HEADWAYS, "overtaking", "standing_minutes", "track_length_m")
_SECTION = ("from", "to", "length_km", "tracks", *_HEADWAYS, "absolute_block", "speed_kmh", "estimated")
_IF_USED = {"standing_minutes", "track_length_m", "absolute_block", "speed_kmh", "estimated"}
_PAIR = ("from", "to", "leading", "following", *_HEADWAYS)
_KINDS: dict[str, tuple[tuple[str, ...], type[Document]]] = {
    "station": (_STATION, Station),
    "section": (_SECTION, Section),
    "pair headway": (_PAIR, PairHeadway),
    "row of allowances": (("service", *_ALLOWANCES), ServiceAllowances),
}


def read_network_table(data: bytes, dialect: Dialect) -> tuple[Network, list[str]]:
    """The network and notes on how it was read. With no station rows, the sections' ends are the stations."""
    notes: list[str] = []
    table = read_table(read_sheets(data, COLUMNS, dialect, (), notes), COLUMNS, dialect)
    names = [record.values.pop("network", None) for record in table.records]
    parts: dict[str, list[Record]] = defaultdict(list)
    for record in table.records:
        if record.values:
            parts[_kind(record)].append(record)
    if not parts["section"]:
        raise InvalidInput("the table has no sections: rows with from, to and both headways")
    stations = [record.values for record in parts["station"] if record.values.get("id")]
    if not parts["station"]:
        ends = (record.values.get(end) for record in parts["section"] for end in ("from", "to"))
        stations = [{"id": name} for name in dict.fromkeys(filter(None, ends))]
    first_rows: dict[str, str] = {}
    for record in parts["station"]:
        if (name := record.values.get("id")) and first_rows.setdefault(name, record.place) != record.place:
            table.fault(f"{quoted(name)} is already in {first_rows[name]}", record.place, "id")
    known = StationNames((station["id"], station.get("name")) for station in reversed(stations))
    for kind, records in parts.items():
        for record in records:
            _check(record, kind, known, table)
    if not table.faults:
        _attach_pair_headways(parts["section"], parts["pair headway"], table)
    whole = {"name": next(filter(None, names), None), **_allowances(parts["row of allowances"], table)}
    if table.faults:
        raise InvalidInput(sorted(table.faults, key=row_order))
    sections = [record.values for record in parts["section"]]
    try:
        network = parse_network({**whole, "stations": stations, "sections": sections})
    except InvalidInput as error:
        raise InvalidInput(_located(error.faults, parts["section"])) from None
    return network, notes + table.notes


def _kind(record: Record) -> str:
    if record.values.keys() & {"leading", "following"}:
        return "pair headway"
    if record.values.keys() & {"service", *_ALLOWANCES} and not record.values.keys() & {"id", "from", "to"}:
        return "row of allowances"
    return "section" if record.values.keys() & {"from", "to"} else "station"


def _check(record: Record, kind: str, known: StationNames, table: Table) -> None:
    columns, model = _KINDS[kind]
    for name in [name for name in record.values if name not in columns]:
        table.fault(f"does not apply to a {kind}; leave it empty", record.place, name)
        del record.values[name]
    for end in ("from", "to") if "from" in columns else ():
        try:
            if end not in record.values:
                raise ValueError("is missing")
            record.values[end] = record.values[end] and known.find(record.values[end])
        except ValueError as error:
            table.fault(str(error), record.place, end)
            record.values[end] = None
    unread = {name for name, value in record.values.items() if value is None}
    ends = ("from", "to") if model is PairHeadway else ("service",)
    try:
        validated(model, {name: value for name, value in record.values.items() if name not in (*unread, *ends)})
    except InvalidInput as error:
        for fault in error.faults:
            if fault.field not in unread:
                table.fault(fault.message, record.place, fault.field)


def _attach_pair_headways(sections: list[Record], pairs: list[Record], table: Table) -> None:
    by_ends = {frozenset((section.values["from"], section.values["to"])): section for section in sections}
    for pair in pairs:
        ends = pair.values.pop("from"), pair.values.pop("to")
        if section := by_ends.get(frozenset(ends)):
            section.values.setdefault("pair_headways", []).append(pair.values)
        else:
            table.fault(f"no section joins {quoted(ends[0])} and {quoted(ends[1])}", pair.place, "to")


def _allowances(records: list[Record], table: Table) -> dict[str, Any]:
    """The network's fields. A row with no service has its own figures."""
    found: dict[str | None, dict[str, Any]] = {}
    for record in records:
        if found.setdefault(record.values.pop("service", None), record.values) is not record.values:
            table.fault("has allowances in an earlier row", record.place, "service")
    return {**found.pop(None, {}), "services": found or None}


def _located(faults: list[Fault], sections: list[Record]) -> Iterator[Fault]:
    rows = {f"section {record.values['from']}-{record.values['to']}": record.place for record in sections}
    for fault in faults:
        yield replace(fault, place=f"{rows[fault.place]}, {fault.place}") if fault.place in rows else fault


def write_network_table(network: Network, file_format: TableFormat) -> bytes:
    document = network.to_document()
    stations: list[dict[str, Any]] = [
        {**station, "overtaking": None if station["overtaking"] else False} for station in document["stations"]
    ]
    if stations:
        stations[0]["network"] = network.name
    sections = document["sections"]
    pairs: list[dict[str, Value]] = [
        {"from": section["from"], "to": section["to"], **pair}
        for section in sections
        for pair in section.pop("pair_headways", [])
    ]
    own = {name: document[name] for name in _ALLOWANCES if name in document}
    allowances = [own] * bool(own) + [{"service": name, **some} for name, some in document.get("services", {}).items()]
    unused = _IF_USED - {name for row in (*stations, *sections) for name in row}
    pages = [
        Page("Stations", [name for name in ("network", *_STATION) if name not in unused], stations),
        Page("Sections", [name for name in _SECTION if name not in unused], sections),
        Page("Pair headways", _PAIR, pairs),
    ]
    return write_table(
        pages + [Page("Allowances", ("service", *_ALLOWANCES), allowances)] * bool(allowances), file_format
    )
