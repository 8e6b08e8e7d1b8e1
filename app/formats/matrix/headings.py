"""What the rows above and under a block's times say of each train."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from difflib import get_close_matches

from app.formats.matrix.blocks import Block
from app.formats.matrix.entries import Entry
from app.formats.matrix.meanings import Meanings
from app.formats.matrix.words import BLANK, may_only_count, role_of
from app.formats.tables.bid_columns import COLUMNS
from app.formats.tables.cells import Cell

_HALF = re.compile(r"(?i)([ap])\.? ?m\.?")
_OF_STATIONS = ("km", "miles", "beside", "remark", "days")  # above a filled column, these head it rather than their row
_OF_A_PAGE = ("operator", "service", "days", "first_day", "last_day")
_MOST_ROWS = 100  # above the times, and under them
_READ = {"read down": 1, "read up": -1}
_TERMS = [column.name for column in COLUMNS.by_name.values() if column.kind in ("money", "rate", "minutes")]
_SHORT_TERMS = {
    spelt: name for name in _TERMS for spelt in (name, re.sub("(_per)?_minutes?$", "", name)) if "_" in spelt
}
_WEEKDAYS = re.compile("[01]{7}|1?2?3?4?5?6?7?")
_NUMBER = re.compile(r"\w*[0-9]{3}\w*")


@dataclass
class HeadingRow:
    row: int
    label: Entry | None
    place: str
    column: int  # of its label
    cells: dict[int, tuple[Entry, int]] = field(default_factory=dict)  # by column, with the column where it is written
    stated: str | None = None  # by the user
    is_running_number: bool = False

    @property
    def kind(self) -> str | None:
        return self.stated or (self.label.heading if self.label else None)

    @property
    def field(self) -> str | None:
        """The column of a bid that it stands for."""
        return self.kind if self.kind in COLUMNS.by_name and self.kind not in ("train", "station") else None

    def misspelt_term(self) -> str | None:
        """The column of fees or flexibility that its label nearly names."""
        typed = self.label.text.lower().replace(" ", "_") if self.label and not self.kind else ""
        return next((_SHORT_TERMS[spelt] for spelt in get_close_matches(typed, _SHORT_TERMS, n=1, cutoff=0.8)), None)


class Headings:
    def __init__(
        self, block: Block, body: set[int], timed: list[int], spans: dict[tuple[int, int], int], meanings: Meanings
    ) -> None:
        """`body` has the stations' rows, and `timed` the columns with times."""
        self._meanings = meanings
        found: dict[int, dict[int, tuple[Entry, int]]] = defaultdict(dict)
        for at, cells in block.columns.items():
            for row in cells.keys() - body:
                for column in timed[bisect_left(timed, at) : bisect_right(timed, spans.get((row, at), at))]:
                    found[row][column] = cells[row], at
        measures = {
            at
            for at, cells in block.side.items()
            if at != block.names and any(row in cells and not cells[row].role for row in block.timed)
        }
        self.rows = []
        rows = sorted(found)
        start = max(0, bisect_left(rows, block.timed[0]) - _MOST_ROWS)
        for row in rows[start : bisect_left(rows, block.timed[-1]) + _MOST_ROWS]:
            labels = [(at, cells[row]) for at, cells in block.side.items() if row in cells]
            labels = [label for label in labels if label[0] not in measures or label[1].heading not in _OF_STATIONS]
            labels.sort(key=lambda label: label[1].heading in (None, "km", "miles", "station"))
            texts = [entry.text for entry, _ in found[row].values()]
            if labels and labels[0][1].heading == "days" and meanings.is_of_days(labels[0][1].text):  # as Weekdays is
                labels = labels[all(map(_NUMBER.fullmatch, texts)) and not all(map(_WEEKDAYS.fullmatch, texts)) :]
            at, label = labels[0] if labels else (min(found[row]), None)
            self.rows.append(
                HeadingRow(row, label, block.grid.place(row, at), at, found[row], block.grid.row_roles.get(row))
            )
        self.above = [row for row in self.rows if row.row < block.timed[0] and row.kind != "beside"]
        for heading in self.above:
            _spread_banners(
                heading, timed, meanings, is_top=heading is self.above[0] and not heading.label and len(self.above) > 1
            )
        self.roles = next((row for row in reversed(self.above) if _holds_roles(row, len(timed), meanings)), None)
        self.trains = self._grouped(timed)
        for heading in self.rows:
            heading.is_running_number = self._is_running_number(heading)
        named = [row for row in self.above if row.field in (None, "service") and row.kind != "remark"]
        named += [row for row in self.rows if row.kind == "train"]
        best = max(named, key=lambda row: (row.stated == "train", self._merit_as_names(row)), default=None)
        self.names = best if best and (best.stated == "train" or self._merit_as_names(best)[0]) else None
        self.top = self.names.row if self.names else block.timed[0]  # rows above it may be titles
        self.are_numbered = self.names is not None and self._merit_as_names(self.names)[1]
        for heading in self.above:  # a line of the title, such as "Operator, Valley Rail"
            if heading.field in _OF_A_PAGE and self.names and heading.row < self.names.row and len(timed) > 2:
                heading.cells = (
                    dict.fromkeys(timed, heading.cells[timed[0]]) if [*heading.cells] == timed[:1] else heading.cells
                )

    def entry(self, heading: HeadingRow | None, columns: list[int]) -> tuple[Entry, int] | None:
        found = (heading.cells[column] for column in columns if column in heading.cells) if heading else ()
        return next(
            (cell for cell in found if self._says_something(cell[0])),
            None,
        )

    def _says_something(self, entry: Entry) -> bool:
        is_mark = (
            entry.text.rstrip(".").isalpha()
            or self._meanings.explains(entry.text)
            or not (entry.passes or BLANK.fullmatch(entry.text))
        )
        return not entry.sign or is_mark or not isinstance(entry.cell, str)

    def name(self, columns: list[int]) -> str | None:
        found = self.entry(self.names, columns)
        return _train_name(found[0], self.names is self.roles) if found else None

    def half(self, columns: list[int]) -> str | None:
        """`a` or `p`, under a heading AM or PM."""
        found = (self.entry(row, columns) for row in self.above)
        return next((half[1].lower() for cell in found if cell and (half := _HALF.fullmatch(cell[0].text))), None)

    def lead(self, columns: list[int]) -> int:
        """1 under "read down", and -1 under "read up"."""
        texts = (cell[0].text.lower() for row in self.above if (cell := self.entry(row, columns)))
        return next((_READ[text] for text in texts if text in _READ), 0)

    def _is_running_number(self, heading: HeadingRow) -> bool:
        """1, 2, 3 and so on, under a label that does not say that they are the trains'."""
        texts = [cell[0].text.rstrip(".") for columns in self.trains if (cell := self.entry(heading, columns))]
        is_bare = not heading.label or not heading.kind or may_only_count(heading.label.text)
        first = int(texts[0]) if texts and texts[0].isdecimal() else 0
        return is_bare and len(texts) > 1 and 0 < first < 1000 and texts == [str(first + k) for k in range(len(texts))]

    def _grouped(self, timed: list[int]) -> list[list[int]]:
        """A train has one column, or one for its arrivals and one for its departures."""
        trains: list[list[int]] = []
        for column in timed:
            if trains and len(trains[-1]) == 1 and self._are_a_pair(trains[-1][0], column):
                trains[-1].append(column)
            else:
                trains.append([column])
        return trains

    def _are_a_pair(self, left: int, right: int) -> bool:
        if not self.roles or not {left, right} <= self.roles.cells.keys():
            return False
        one, other = self.roles.cells[left][0], self.roles.cells[right][0]
        both = [row for row in self.above if row is not self.roles and {left, right} <= row.cells.keys()]
        agree = all(
            row.cells[left][0].text == row.cells[right][0].text for row in both if row.kind == "train" or row is both[0]
        )
        return one.text != other.text and one.name == other.name and agree

    def _merit_as_names(self, heading: HeadingRow) -> tuple[bool, bool, bool, bool, int]:
        """Names tell most trains apart, and mostly have digits."""
        found = [cell[0] for columns in self.trains if (cell := self.entry(heading, columns))]
        names = {_train_name(entry, heading is self.roles) for entry in found} - {""}
        names = (
            {name for name in names if not _HALF.fullmatch(name) and not self._meanings.is_of_days(name)}
            if heading.kind != "train"
            else names
        )
        numbered = 2 * sum(bool(re.search("[0-9]", name)) for name in names) > len(names)
        enough = 2 * len(names) > len(self.trains) and (numbered or heading.field is None)
        if heading.kind == "train" and names:
            enough = enough or (numbered and 2 * len(names) > len(found)) or (numbered and len(names) > 2)
        return enough, numbered, not heading.is_running_number, heading.kind == "train", len(names)


def is_about_the_page(text: str) -> bool:
    return bool(_HALF.fullmatch(text)) or text.lower() in _READ


def lines_of(cell: Cell) -> list[str]:
    return [line.strip() for line in cell.splitlines() if line.strip()] if isinstance(cell, str) else []


def _train_name(entry: Entry, has_role: bool) -> str:
    """Of a heading in several lines, the number."""
    if len(lines := lines_of(entry.cell)) > 1 and not has_role:
        return str(max(_NUMBER.findall(entry.text), key=len, default=lines[0]))
    return entry.name if has_role else re.sub(r"^([0-9]+)\.0$", r"\1", entry.text)


def _holds_roles(heading: HeadingRow, columns: int, meanings: Meanings) -> bool:
    entries = [entry for entry, _ in heading.cells.values() if entry.role and not meanings.explains(entry.text)]
    words = {entry.text.removeprefix(entry.name).removesuffix(entry.name).strip(" _") for entry in entries}
    in_turn = len(words) == 2 and abs(2 * sum(entry.text == entries[0].text for entry in entries) - columns) < 2
    spelt = any(len(word) > 1 and role_of(word) for word in words)
    return 2 * len(entries) > columns and len({entry.role for entry in entries}) > 1 and (spelt or in_turn)


def _spread_banners(heading: HeadingRow, timed: list[int], meanings: Meanings, *, is_top: bool) -> None:
    """In CSV, a heading such as Saturdays or PM that was merged over many trains stands above the first alone."""
    texts = [entry.text for entry, _ in heading.cells.values()]
    if heading.field or 2 * len(texts) > len(timed) + 1 or not (timed[0] in heading.cells or is_top):
        return
    if all(_HALF.fullmatch(text) or (meanings.is_of_days(text) and "only" not in text.lower()) for text in texts):
        banner = heading.cells[min(heading.cells)]
        for column in timed:
            banner = heading.cells.setdefault(column, banner)
