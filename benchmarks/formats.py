"""Time and peak memory of reading files, each in a fresh `railbid` process.

    python benchmarks/formats.py [FEED.zip:YYYY-MM-DD ...]

Besides the feeds given, it reads a made-up national feed, the same trains as tables, and files past the limits.
"""

import gzip
import io
import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

LINES, STATIONS_ON_A_LINE, TRAINS_ON_A_LINE, OTHER_TRIPS = 200, 30, 100, 100_000


def measure(name: str, *arguments: object) -> None:
    start = time.perf_counter()
    command = [sys.executable, "-m", "app.cli", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        said = process.stderr.read() if process.stderr else ""
        usage = os.wait4(process.pid, 0)[2]
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    seconds, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    outcome = said.partition("\n")[0].rpartition(": ")[2][:90]
    print(f"| {name} | {seconds:.1f} | {cpu:.1f} | {megabytes:,.0f} | {outcome} |", flush=True)


def write_national_feed(path: Path) -> None:
    """Lines that branch from each other, with stopping trains and expresses, among five times as many bus trips."""
    draw = random.Random(0)
    positions, lines = [(50.0, 10.0)], []
    for _ in range(LINES):
        line, north, east = [draw.randrange(len(positions))], draw.uniform(-0.04, 0.04), draw.choice((-0.05, 0.05))
        for _ in range(STATIONS_ON_A_LINE - 1):
            lat, lon = positions[line[-1]]
            line.append(len(positions))
            positions.append((lat + north + draw.uniform(-0.01, 0.01), lon + east))
        lines.append(line)
    trips = ["route_id,service_id,trip_id"]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as feed:
        with io.TextIOWrapper(feed.open("stop_times.txt", "w"), newline="") as stop_times:
            stop_times.write("trip_id,arrival_time,departure_time,stop_id,stop_sequence\n")
            for trip in range(LINES * TRAINS_ON_A_LINE + OTHER_TRIPS):
                trips.append(f"{'rail' if trip < LINES * TRAINS_ON_A_LINE else 'bus'},daily,{trip}")
                minute = draw.randrange(300, 1300)
                for number, stop in enumerate(lines[trip % LINES][:: draw.choice((1, -1, 1, -1, 5, -5))][:20]):
                    clock = f"{(minute + 5 * number) // 60}:{(minute + 5 * number) % 60:02d}:00"
                    stop_times.write(f"{trip},{clock},{clock},{stop},{number}\n")
        stops = (f"{stop},Station {stop},{lat:.5f},{lon:.5f}" for stop, (lat, lon) in enumerate(positions))
        feed.writestr("stops.txt", "\n".join(["stop_id,stop_name,stop_lat,stop_lon", *stops]))
        feed.writestr("trips.txt", "\n".join(trips))
        feed.writestr("routes.txt", "route_id,route_type\nrail,2\nbus,3")
        feed.writestr("calendar_dates.txt", "service_id,date,exception_type\ndaily,20260304,1")


def write_oversized_zip(path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("stop_times.txt", "w") as member:
        for _ in range(300):
            member.write(b"0" * 2**20)


def main() -> None:
    print("| File | Seconds | CPU seconds | Peak MB | Outcome |\n|---|--:|--:|--:|---|")
    measure("nothing (start-up)", "--version")
    for argument in sys.argv[1:]:
        feed, _, day = argument.rpartition(":")
        measure(Path(feed).name, "import", "gtfs", feed, "--date", day)
    with tempfile.TemporaryDirectory() as name:
        feed_file, problem, network, bid = (Path(name, f) for f in ("feed.zip", "p.json", "network.csv", "bid.csv"))
        write_national_feed(feed_file)
        measure("made-up national feed", "import", "gtfs", feed_file, "--date", "2026-03-04", "--output", problem)
        for part, path in (("network", network), ("bid", bid)):
            subprocess.run([sys.executable, "-m", "app.cli", "export", problem, "--part", part, "-o", path], check=True)
        measure("its trains as CSV", "import", "table", bid, "--network", network)
        bid.write_bytes(gzip.compress(b" " * 2**20) * 10_000)
        measure("10 GB, gzipped", "import", "table", bid, "--network", network)
        write_oversized_zip(feed_file)
        measure("300 MB of zeros, zipped", "import", "gtfs", feed_file, "--date", "2026-03-04")
        measure("the same as a workbook", "import", "table", feed_file, "--network", network)


if __name__ == "__main__":
    main()
