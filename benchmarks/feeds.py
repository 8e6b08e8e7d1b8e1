"""How well imports fit public feeds, and what they cost at the usual size and at ten times that.

python benchmarks/feeds.py fit FEED.zip:DATE ... [--seconds 10] [--beside FOLDER]     a period is FEED.zip:FROM:UNTIL
python benchmarks/feeds.py size

Each result is verified. The import takes its defaults, and each train counts once, whatever its days.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from statistics import fmean

from app.timetabling.model.fields import format_clock

USUAL_LINES = 20  # of the made-up feed, each with 100 trains a day


def railbid(*arguments: object, version: Path | None = None) -> tuple[float, float]:
    """The CPU seconds and the peak MB of a command in a fresh process, of this version or the one unpacked there."""
    process = subprocess.Popen(
        [sys.executable, "-m", "app.cli", *map(str, arguments)],
        cwd=version,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"railbid {' '.join(map(str, arguments))} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def fit(feeds: list[str], seconds: float, folder: Path, beside: Path | None) -> None:
    row(
        "Feed",
        "Trains",
        "Sections",
        "Single",
        "Over two tracks",
        "Granted",
        "As published",
        "Import CPU s",
        "MB",
        "Clearing CPU s",
        "MB",
        *["Import beside it, CPU s", "MB"] * bool(beside),
    )
    row("---", *["--:"] * (10 + 2 * bool(beside)))
    problem, result = folder / "problem.json", folder / "result.json"
    for feed, *dates in (each.split(":") for each in feeds):
        when = ("--date", *dates) if len(dates) == 1 else ("--from", dates[0], "--until", dates[1])
        costs = railbid("import", "gtfs", feed, *when, "--output", problem)
        other = ("import", "gtfs", Path(feed).resolve(), *when, "--output", result)
        before = railbid(*other, version=beside) if beside else ()
        costs += railbid("solve", problem, "--time-limit", seconds, "--output", result)
        railbid("verify", problem, result)
        tracks = [section["tracks"] for section in json.loads(problem.read_text())["network"]["sections"]]
        trains = json.loads(result.read_text())["trains"]
        granted = [train for train in trains if train["scheduled"]]
        unmoved = [train for train in granted if not train["shift_minutes"] and not train["extra_minutes"]]
        shares = [fmean(count == 1 for count in tracks), fmean(count > 2 for count in tracks)]
        figures = (f"{share:.1%}" for share in (*shares, len(granted) / len(trains), len(unmoved) / len(trains)))
        row(Path(feed).stem, f"{len(trains):,}", f"{len(tracks):,}", *figures, *(f"{x:.1f}" for x in (*costs, *before)))


def write_made_up_feed(path: Path, lines: int) -> None:
    """Lines of 20 stations, each leaving from the middle of the one before, with expresses that catch locals up."""
    stops, trips, times = ["stop_id,stop_name,stop_lat,stop_lon"], ["route_id,service_id,trip_id"], []
    for line in range(lines):
        stations = [f"{line - 1}-10" if line and not index else f"{line}-{index}" for index in range(20)]
        stops += [f"{line}-{index},Stop {line}-{index},{40 + line / 20},{index / 20 - 0.45}" for index in range(20)]
        for train in range(100):
            calls = stations[::-1] if train % 2 else stations
            express, start = train % 10 >= 8, 5 * 3600 + train // 2 * 1200 + train * 37 % 7 * 60
            trips.append(f"R,S,{line}:{train}")
            for index in (0, 9, 10, 19) if express else range(20):
                clock = format_clock(
                    start + 600 * bool(index) + 600 * (index == 19) + index * (150 if express else 270)
                )
                times.append(f"{line}:{train},{clock},{clock},{calls[index]},{index}")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as feed:
        feed.writestr("routes.txt", "route_id,route_type\nR,2")
        feed.writestr("calendar_dates.txt", "service_id,date,exception_type\nS,20260304,1")
        feed.writestr("stops.txt", "\n".join(stops))
        feed.writestr("trips.txt", "\n".join(trips))
        feed.writestr(
            "stop_times.txt", "\n".join(["trip_id,arrival_time,departure_time,stop_id,stop_sequence", *times])
        )


def size(folder: Path) -> None:
    row("Made-up feed", "Trains", "Stop times", "CPU s", "Peak MB")
    row("---", *["--:"] * 4)
    feed, problem, report = (folder / name for name in ("feed.zip", "problem.json", "report.json"))
    for name, lines in (("Usual", USUAL_LINES), ("Ten times that", 10 * USUAL_LINES)):
        write_made_up_feed(feed, lines)
        cpu, peak = railbid("import", "gtfs", feed, "--date", "2026-03-04", "--output", problem, "--report", report)
        found = json.loads(report.read_text())
        row(name, f"{found['trains']:,}", f"{found['stop_times']:,}", f"{cpu:.1f}", f"{peak:.0f}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("table", choices=("fit", "size"))
    parser.add_argument("feeds", nargs="*")
    parser.add_argument("--seconds", type=float, default=10, help="the time limit of each clearing")
    parser.add_argument("--beside", type=Path, metavar="FOLDER", help="also import with the version unpacked there")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if given.table == "fit":
            fit(given.feeds, given.seconds, Path(scratch), given.beside)
        else:
            size(Path(scratch))
