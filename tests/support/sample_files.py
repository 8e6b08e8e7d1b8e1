"""Made-up files for the tests of readers and writers."""

import io
import zipfile
from datetime import date

import openpyxl

from app.formats.gtfs.feed import feed_in_zip
from app.formats.gtfs.importing import import_gtfs
from app.formats.gtfs.options import GtfsOptions
from app.formats.tables.records import Dialect
from app.formats.uploads import read_bid
from app.timetabling import Problem, parse_network, parse_problem
from app.timetabling.model.fields import format_clock

HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 2.5}
# A trunk ZRH - OLT - BRN with a single-track branch OLT - 007, using every field.
NETWORK = {
    "name": "Mittelland",
    "braking_minutes": 0.5,
    "services": {"freight": {"braking_minutes": 1, "starting_minutes": 2}},
    "stations": [
        {"id": "ZRH", "name": "Zürich HB", "km": 0, "lat": 47.378, "lon": 8.54},
        {"id": "OLT", "name": "Olten", "km": 62.125, "lat": 47.352, "lon": 7.908, "tracks": 3, **HEADWAYS},
        {"id": "BRN", "name": "Bern", "km": 125, "lat": 46.949, "lon": 7.439, "overtaking": False},
        {"id": "007", "name": "Łódź Kaliska", "km": -1.5, "standing_minutes": 2.5, "track_length_m": 1250},
    ],
    "sections": [
        {"from": "ZRH", "to": "OLT", "tracks": 4, "speed_kmh": 160, **HEADWAYS},
        {
            "from": "OLT",
            "to": "BRN",
            **HEADWAYS,
            "pair_headways": [{"leading": "freight", "following": "ic", **HEADWAYS}],
        },
        {
            "from": "OLT",
            "to": "007",
            "tracks": 1,
            "length_km": 20.25,
            "estimated": True,
            "absolute_block": True,
            **HEADWAYS,
        },
    ],
}


def calls(*stops):
    """From `("ZRH", "06:00")`, `("OLT", "06:30", "06:32")` and so on."""
    made = [{"station": station, "arrival": times[0], "departure": times[-1]} for station, *times in stops]
    del made[0]["arrival"], made[-1]["departure"]
    return made


TRAINS = [
    {
        "id": "007",
        "operator": "Société Rail",
        "service": "ic",
        "fee": 1250.5,
        "max_shift_minutes": 2.5,
        "shift_penalty_per_minute": 1.125,
        "max_extra_minutes": 10,
        "extra_penalty_per_minute": 0.0625,
        "braking_minutes": 0.75,
        "starting_minutes": 1,
        "length_m": 1200,
        "passengers": 1200,
        "package": "n/a",
        "calls": [
            {"station": "ZRH", "departure": "23:40", "max_deviation_minutes": 0},
            {
                "station": "OLT",
                "arrival": "24:10:30",
                "departure": "24:10:30",
                "stop": False,
                "earliest_departure": "24:05",
                "latest_departure": "24:30",
            },
            {"station": "BRN", "arrival": "24:40", "earliest_arrival": "24:30", "latest_arrival": "24:55:30"},
        ],
    },
    {
        "id": "=1+1",
        "operator": "Société Rail",
        "fee": 0,
        "one_of": "-",
        "after": {"train": "007", "turnaround_minutes": 7.5, "stays": True},
        "calls": calls(("BRN", "25:00"), ("OLT", "25:30", "25:31"), ("007", "25:50", "26:00"), ("OLT", "26:20")),
    },
    {
        "id": "<b>F</b>;@x",
        "operator": 'Cargo, "Nord" </script>',
        "service": "freight",
        "fee": 900,
        "repeat": {"every_minutes": 30, "until": "06:30"},
        "calls": calls(("ZRH", "06:00"), ("OLT", "07:00")),
    },
    {"id": "loser", "operator": "Société Rail", "fee": 1, "calls": calls(("OLT", "25:35"), ("007", "25:55"))},
    {"id": "007", "operator": "Third", "fee": 77, "calls": calls(("007", "25:30"), ("OLT", "25:50"))},
]


def sample_problem():
    closures = [{"from": "OLT", "to": "BRN", "start": "12:00", "end": "14:00"}]
    return parse_problem({"network": NETWORK, "closures": closures, "currency": "CHF", "trains": TRAINS})


def trains_in(data, network=NETWORK, operator=None, **dialect):
    """The checked trains of a file."""
    network = parse_network(network)
    bid = read_bid(data.encode() if isinstance(data, str) else data, network, operator, Dialect(**dialect))
    with bid.locating_faults():
        return parse_problem({"network": network, "trains": bid.trains}).trains


def workbook(rows, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def zipped(files, folder=""):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(folder + name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


WEDNESDAY = date(2026, 3, 4)
CALENDAR = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
STOP_TIMES = "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n"
STRAIGHT = {name: (50, 8 + index / 10) for index, name in enumerate("ABCDEF")}  # about 7 km apart


def feed_files(trips, /, positions=STRAIGHT, **files):
    """A trip such as "A 0 B 10" gives each stop with its minutes after 06:00. `stops="..."` replaces stops.txt."""
    rows = []
    for trip, text in trips.items():
        for number, (stop, minute) in enumerate(zip(text.split()[::2], text.split()[1::2], strict=True)):
            time = "" if minute == "-" else format_clock(6 * 3600 + 60 * int(minute)) + ":00"
            rows.append(f"{trip},{time},{time},{stop},{number}\n")
    stops = "".join(f"{name},Stop {name},{lat},{lon}\n" for name, (lat, lon) in positions.items())
    return {
        "agency.txt": "agency_id,agency_name,agency_url,agency_timezone\nA,Valley Rail,https://example.org,Europe/Berlin\n",
        "routes.txt": "route_id,agency_id,route_short_name,route_type\nR,A,RE 1,2\n",
        "calendar.txt": CALENDAR + "S,1,1,1,1,1,0,0,20260301,20260315\n",
        "trips.txt": "route_id,service_id,trip_id\n" + "".join(f"R,S,{trip}\n" for trip in trips),
        "stops.txt": "stop_id,stop_name,stop_lat,stop_lon\n" + stops,
        "stop_times.txt": STOP_TIMES + "".join(rows),
        **{f"{name}.txt": content for name, content in files.items()},
    }


def imported(*feeds, day=WEDNESDAY, network=None, **options):
    """Each feed is its files (None leaves one out) or a zip."""
    zips = [f if isinstance(f, bytes) else zipped({n: c for n, c in f.items() if c is not None}) for f in feeds]
    opened = [feed_in_zip(f"feed{number}.zip", io.BytesIO(data)) for number, data in enumerate(zips, start=1)]
    setting = network and Problem(network=parse_network(network), trains=[])
    return import_gtfs(opened, day, GtfsOptions(**options), setting)


def routes_of(problem):
    """Each train's stations, those that it passes in lower case."""
    return {t.id: " ".join(c.station if c.stop else c.station.lower() for c in t.calls) for t in problem.trains}


def findings(items):
    return {finding.reason: finding.names for finding in items}
