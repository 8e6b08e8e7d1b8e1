"""CPU time and peak memory of `railbid import cif` on made-up extracts, each in a fresh process.

    python benchmarks/cif.py

A region is the usual size, and the nation ten times that. As in real extracts, most schedules are for other dates.
"""

import gzip
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

REGION_LINES, POINTS_ON_A_LINE, TRAINS_ON_A_LINE = 25, 20, 100
DAY, WEEK = ("--date", "2027-03-03"), ("--from", "2027-03-01", "--until", "2027-03-07")
# The permanent schedule, and an overlay for one day in each of twelve later months and one in the week asked for.
VALIDITIES = [("2612132712111111111", "P"), ("2703072703070000001", "O")]
VALIDITIES += [(f"28{month:02}0128{month:02}011111111", "O") for month in range(1, 13)]


def timing_points(points: list[str], start: int, express: bool) -> Iterator[str]:
    """`start` is in half minutes. An express is timed at every other point only."""
    for index, point in enumerate(points):
        half = start + index * (5 if express else 7)
        time, leaves = (f"{at // 120 % 24:02}{at // 2 % 60:02}{' H'[at % 2]}" for at in (half, half + 1))
        if index in (0, len(points) - 1):
            yield f"{'LT' if index else 'LO'}{point:8}{time}"
        elif not express:
            yield f"LI{point:8}{time}{leaves}".ljust(42) + "T"
        elif index % 2:
            yield f"LI{point:18}{time}"


def records(lines: int) -> Iterator[str]:
    """Each line branches from the middle of an earlier one. A tenth of the trains keep other times on a Sunday."""
    draw = random.Random(0)
    yield "HDTPS.MADEUP          0102272000DFTESTA       FA"
    for line in range(lines):
        points = [f"L{line}P{point}" for point in range(POINTS_ON_A_LINE)]
        points[0] = f"L{draw.randrange(line)}P9" if line else points[0]
        for train in range(TRAINS_ON_A_LINE):
            uid, start = line * TRAINS_ON_A_LINE + train, 600 + train // 2 * 44 + draw.randrange(20)
            route, express = points[:: -1 if train % 2 else 1], train % 10 >= 8
            usual, later = (
                "\n".join(record.ljust(80) for record in timing_points(route, start + delay, express))
                for delay in (0, 4)
            )
            for validity, kind in VALIDITIES:
                yield f"BSNA{uid:05}{validity} P{'XX' if express else 'OO'}".ljust(79) + kind
                yield f"BX         {'ABCDEFGHIJ'[line % 10]}RY"
                yield later if kind == "O" and train % 10 == 0 else usual
    yield "ZZ"


def write_extract(path: Path, lines: int) -> int:
    """Returns its size, unzipped."""
    with gzip.open(path, "wt", compresslevel=1) as file:
        return sum(file.write(record.ljust(80) + "\n") for record in records(lines))


def measure(name: str, size: int, *arguments: object) -> None:
    command = [sys.executable, "-m", "app.cli", "import", "cif", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        said = process.stderr.read() if process.stderr else ""
        usage = os.wait4(process.pid, 0)[2]
    cpu, megabytes = usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    outcome = said.partition("\n")[0].rpartition(": ")[2].partition(", on ")[0]
    print(f"| {name} | {size / 2**20:,.0f} | {cpu:.1f} | {megabytes:,.0f} | {outcome} |", flush=True)


def main(path: Path) -> None:
    print("| Made-up extract | MB unzipped | CPU s | Peak MB | Outcome |\n|---|--:|--:|--:|---|")
    size = write_extract(path, REGION_LINES)
    measure("A region, one date", size, path, *DAY)
    measure("A region, a week", size, path, *WEEK)
    size = write_extract(path, 10 * REGION_LINES)
    measure("The nation, one date", size, path, *DAY)
    measure("The nation, one operator in ten", size, path, *DAY, "--only-operator", "AR")
    blank_megabyte = gzip.compress((b" " * 63 + b"\n") * 2**14)
    path.write_bytes(gzip.compress(b"HD\n") + blank_megabyte * 10_000)
    measure("Blank lines past the limit", 10_000 * 2**20, path, *DAY)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch) / "extract.cif.gz")
