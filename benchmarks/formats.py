"""CPU time and peak memory of importing made-up tables, each in a fresh `railbid` process.

    python benchmarks/formats.py

Each kind is measured at a usual size and at ten times that. Files past the limits come last.
"""

import csv
import gzip
import os
import random
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from xml.sax.saxutils import escape

STATIONS_ON_A_LINE, TRAINS_ON_A_LINE, TRAINS_IN_A_BLOCK = 30, 100, 20
Row = Sequence[object]


def measure(name: str, *arguments: object) -> None:
    command = [sys.executable, "-m", "app.cli", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        said = process.stderr.read() if process.stderr else ""
        usage = os.wait4(process.pid, 0)[2]
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    outcome = said.partition("\n")[0].rpartition(": ")[2].partition(", on ")[0][:90]
    print(f"| {name} | {usage.ru_utime + usage.ru_stime:.1f} | {megabytes:,.0f} | {outcome} |", flush=True)


def station(line: int, number: int) -> str:
    return f"Town {line}-{number}"


def clock(minutes: int) -> str:
    return f"{minutes // 60}:{minutes % 60:02d}"


def network_rows(lines: int) -> Iterator[Row]:
    yield "from", "to", "length_km", "departure_headway_minutes", "arrival_headway_minutes"
    for line in range(lines):
        yield from ((station(line, n), station(line, n + 1), 5, 2, 2) for n in range(STATIONS_ON_A_LINE - 1))


def call_rows(lines: int) -> Iterator[Row]:
    """Two trains in three stop at 20 stations. The others run past 26, and stop at every fifth."""
    draw = random.Random(0)
    yield "operator", "train", "station", "arrival", "departure", "stop", "fee", "max_shift_minutes"
    for train in range(lines * TRAINS_ON_A_LINE):
        start, (count, every) = draw.randrange(300, 1300), draw.choice(((20, 1), (20, 1), (26, 5)))
        for index, number in enumerate(range(count)[:: draw.choice((1, -1))]):
            time, own = clock(start + 5 * index), ("", "") if index else (draw.randrange(500, 1500), 10)
            times = time if index else "", time if index < count - 1 else ""
            yield "Rail", train, station(train % lines, number), *times, "false" if index % every else "", *own


def matrix_rows(lines: int) -> Iterator[Row]:
    """Blocks under each other. Every third train stops at every fifth station."""
    for line in range(lines):
        for first in range(0, TRAINS_ON_A_LINE, TRAINS_IN_A_BLOCK):
            trains = range(first, first + TRAINS_IN_A_BLOCK)
            yield "Train", *(line * TRAINS_ON_A_LINE + train for train in trains)
            for n in range(STATIONS_ON_A_LINE):
                yield station(line, n), *("|" if t % 3 == 0 and n % 5 else clock(300 + 10 * t + 3 * n) for t in trains)


def write_csv(path: Path, rows: Iterable[Row]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(rows)


def write_workbook(path: Path, rows: Iterable[Row]) -> None:
    """The bare parts, with shared strings as a spreadsheet saves them. openpyxl would take minutes."""
    strings: dict[str, int] = {}

    def cell(at: str, value: object) -> str:
        if not isinstance(value, str):
            return f'<c r="{at}"><v>{value}</v></c>'
        return value and f'<c r="{at}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(b"<worksheet><sheetData>")
            for number, row in enumerate(rows, start=1):
                cells = "".join(cell(f"{chr(65 + column)}{number}", value) for column, value in enumerate(row))
                sheet.write(f'<row r="{number}">{cells}</row>'.encode())
            sheet.write(b"</sheetData></worksheet>")
        archive.writestr(
            "xl/sharedStrings.xml", f"<sst>{''.join(f'<si><t>{escape(s)}</t></si>' for s in strings)}</sst>"
        )
        archive.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="Trains" id="1"/></sheets></workbook>')
        links = '<Relationship Id="1" Type="/worksheet" Target="worksheets/sheet1.xml"/>'
        links += '<Relationship Id="2" Type="/sharedStrings" Target="sharedStrings.xml"/>'
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")


def write_oversized_zip(path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("xl/workbook.xml", "w") as member:
        for _ in range(300):
            member.write(b"0" * 2**20)


def main() -> None:
    print("| File | CPU seconds | Peak MB | Outcome |\n|---|--:|--:|---|")
    measure("nothing (start-up)", "--version")
    with tempfile.TemporaryDirectory() as name:
        network, table = Path(name, "network.csv"), Path(name, "table")
        for lines in (20, 200):
            write_csv(network, network_rows(lines))
            for kind, write in (("CSV", write_csv), ("xlsx", write_workbook)):
                write(table, call_rows(lines))
                measure(f"rows of calls, {kind}", "import", "table", table, "--network", network)
        for lines in (6, 60):
            for kind, write in (("CSV", write_csv), ("xlsx", write_workbook)):
                write(table, matrix_rows(lines))
                measure(f"matrix with no network, {kind}", "import", "table", table)
        write_csv(table, ([station(0, row), *["6:00"] * 3_000] for row in range(1_000)))
        measure("matrix of 3 million times", "import", "table", table)
        table.write_bytes(gzip.compress(b" " * 2**20) * 10_000)
        measure("10 GB, gzipped", "import", "table", table)
        write_oversized_zip(table)
        measure("workbook of 300 MB, zipped", "import", "table", table)


if __name__ == "__main__":
    main()
