"""The rows of an xlsx workbook, as its cells show them. It is streamed, so a stray far cell costs nothing."""

import io
import math
import re
from collections.abc import Collection, Iterator
from datetime import datetime
from functools import cache
from itertools import islice
from xml.etree.ElementTree import Element, ParseError

from app.formats import limits
from app.formats.archives import ZIP_ERRORS, check_members, open_zip
from app.formats.station_names import folded
from app.formats.tables.cells import Cell, Merge, Sheet, Unreadable, column_letters, column_number, guarded, stripped
from app.formats.tables.number_formats import BUILT_IN, EPOCH, MAC_EPOCH, Show, shown_by
from app.formats.tables.workbook_parts import Package, local_name, too_much
from app.timetabling.errors import InvalidInput
from app.timetabling.model.fields import DAY, quoted

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_RANGE = re.compile(r"([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})")
_TRUE = ("1", "true")
_MOST_STYLES = 200_000
_MOST_HIDDEN = 20  # runs of columns that are looked into
_UNSAVED = Unreadable("is a formula with no saved value; open the workbook in a spreadsheet and save it")


def read_workbook(data: bytes, notes: list[str], only: Collection[str] = ()) -> list[Sheet]:
    """The visible sheets, or `only` those named."""
    with open_zip(io.BytesIO(data)) as archive:
        check_members(archive.infolist(), limits.MAX_WORKBOOK_BYTES)
        try:
            return _Workbook(Package(archive)).sheets(notes, only)
        except InvalidInput:
            raise
        except (*ZIP_ERRORS, ParseError, LookupError, ArithmeticError):
            raise InvalidInput("the workbook is damaged; open it and save it again as xlsx or CSV") from None


class _Workbook:
    def __init__(self, package: Package) -> None:
        main = dict(package.links("").values()).get("officeDocument", "xl/workbook.xml")
        if main not in package or not main.endswith(".xml") or main.startswith(("word/", "ppt/")):
            raise InvalidInput("this zip is not an xlsx workbook; save the table as xlsx or CSV")
        self._package, self._links, self._epoch = package, package.links(main), EPOCH
        self._is_uncalculated = False  # its writer left the formulas to whoever opens it
        self._listed: list[dict[str, str]] = []
        for _, item in package.items(main):
            if local_name(item.tag) == "sheet":
                self._listed.append({local_name(name): value for name, value in item.items()})
                if len(self._listed) > limits.MAX_ZIP_MEMBERS:
                    raise too_much()
            elif item.get("date1904") in _TRUE:
                self._epoch = MAC_EPOCH
            elif item.get("fullCalcOnLoad") in _TRUE:
                self._is_uncalculated = True
        parts = {kind: part for kind, part in self._links.values() if part in package}
        strings = package.items(parts["sharedStrings"], nested=False) if "sharedStrings" in parts else ()
        self._strings = [_text(item) for _, item in strings]
        self._styles = dict(self._read_styles(parts["styles"])) if "styles" in parts else {}

    def _read_styles(self, part: str) -> Iterator[tuple[str | None, tuple[Show | None, bool]]]:
        """For each style: how it shows a number, and whether its text was typed after an apostrophe."""
        codes, show, count, items = dict(BUILT_IN), cache(shown_by), 0, self._package.items(part)
        for parent, item in islice(items, 5 * _MOST_STYLES):
            if parent == "numFmts":
                codes[int(item.get("numFmtId", 0))] = item.get("formatCode", "")
            elif parent == "cellXfs":
                code = codes.get(int(item.get("numFmtId", 0)), "")
                yield str(count), (show(code, self._epoch), item.get("quotePrefix") in _TRUE)
                count += 1
            if max(count, len(codes)) > _MOST_STYLES:
                raise too_much()
        if next(items, None):
            raise too_much()

    def sheets(self, notes: list[str], only: Collection[str]) -> list[Sheet]:
        names = [_unescaped(listed["name"]) for listed in self._listed]
        for name in only:
            if folded(name) not in map(folded, names):
                raise InvalidInput(f"the workbook has no sheet {quoted(name)}; it has {quoted(names, 300)}")
        visible: dict[str, str] = {}
        for listed, name in zip(self._listed, names, strict=True):
            kind, part = self._links[listed["id"]]
            if only and folded(name) not in map(folded, only):
                continue
            if not only and listed.get("state", "visible") != "visible":
                notes.append(f"The hidden sheet {quoted(name)} was not read.")
            elif kind == "worksheet":
                visible[part] = quoted(name)[1:-1]
        sheets: list[Sheet] = []
        for part, title in visible.items():
            sheet = Sheet(title, alone=len(visible) == 1, cells_before=sheets[-1].cell_count if sheets else 0)
            self._fill(sheet, part, notes)
            sheets.append(sheet)
        return sheets

    def _fill(self, sheet: Sheet, part: str, notes: list[str]) -> None:
        number, hidden, hidden_columns, shows_zeros = 0, [], list[range](), True
        known: dict[tuple[str | None, ...], Cell] = {}  # most cells repeat, and need be worked out only once
        for parent, item in self._package.items(part):
            if parent == "sheetData":
                number = int(item.get("r") or number + 1)
                cells = self._cells(item, known, shows_zeros)
                sheet.add(number, cells)
                if cells and item.get("hidden") in _TRUE:
                    hidden.append(number)
            elif parent == "sheetViews":
                shows_zeros = item.get("showZeros", "1") in _TRUE
            elif parent == "cols" and (item.get("hidden") in _TRUE or item.get("width") == "0"):
                hidden_columns += [range(int(item.get("min", 1)) - 1, int(item.get("max", 1)))][
                    : _MOST_HIDDEN - len(hidden_columns)
                ]
            elif parent == "mergeCells" and (ends := _RANGE.fullmatch(item.get("ref", ""))):
                sheet.merge(Merge(int(ends[2]), column_number(ends[1]), int(ends[4]), column_number(ends[3])))
        sheet.settle()
        if hidden:
            notes.append(f"Hidden rows were read like the others: {len(hidden):,}, from {sheet.place(hidden[0])}.")
        filled = (
            at
            for span in hidden_columns
            for row in sheet.rows
            for at in span[: max(0, len(row.cells) - span.start)]
            if row.cells[at] != ""
        )
        if columns := sorted(set(filled)):
            named = ", ".join(map(column_letters, columns[:10])) + ", ..." * (len(columns) > 10)
            notes.append(f"Hidden columns were read like the others: {named}{f' of {sheet.name}' * bool(sheet.name)}.")

    def _cells(self, row: Element, known: dict[tuple[str | None, ...], Cell], shows_zeros: bool) -> list[Cell]:
        namespace = row.tag.removesuffix("row")
        value_tag, formula_tag, inline_tag = namespace + "v", namespace + "f", namespace + "is"
        cells: list[Cell] = []
        column = -1
        for item in row:
            at = item.get("r")
            column = column_number(at.rstrip("0123456789")) if at else column + 1
            if not len(item):
                continue
            kind, text = item.get("t"), item.findtext(value_tag)
            if kind == "inlineStr" and (inline := item.find(inline_tag)) is not None:
                text = _text(inline)
            if (not text or text == "0") and item.find(formula_tag) is not None and self._is_unsaved(kind, text):
                cell: Cell = _UNSAVED
            elif text and (shows_zeros or text != "0" or kind not in (None, "n")):
                key = kind, item.get("s", "0"), text
                cell = known[key] if key in known else known.setdefault(key, self._shown(*key))
            else:
                continue
            if column > len(cells):
                cells += [""] * (column - len(cells))
            cells[column : column + 1] = (cell,)
        return cells

    def _is_unsaved(self, kind: str | None, text: str | None) -> bool:
        """Of a formula that gives 0 or nothing. A program that cannot calculate writes those too."""
        return self._is_uncalculated or text is None or (not text and kind != "str")

    def _shown(self, kind: str | None, style: str, text: str) -> Cell:
        show, typed_as_text = self._styles.get(style, (None, False))
        if kind in ("s", "str", "inlineStr"):
            text = self._strings[int(text)] if kind == "s" else stripped(_unescaped(text)) if kind == "str" else text
            return guarded(text) if typed_as_text else text
        if kind == "e":
            return Unreadable(f"holds the spreadsheet error {quoted(text, 20)[1:-1]}")
        if kind == "b":
            return "TRUE" if text in _TRUE else "FALSE"
        if kind == "d":
            number, show = self._days(text), show or shown_by("d-m-y", self._epoch)
        else:
            number = float(text)
        if not math.isfinite(number):
            return Unreadable("holds no finite number")
        exact = int(number) if number.is_integer() and abs(number) < 2**53 else number
        return show(exact) if show else exact

    def _days(self, text: str) -> float:
        """Strict workbooks spell out their dates, times and durations."""
        if span := re.fullmatch(r"PT(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?", text):
            return (float(span[1] or 0) * 3600 + float(span[2] or 0) * 60 + float(span[3] or 0)) / DAY
        moment = text if "-" in text[:5] else f"{self._epoch:%Y-%m-%d}T{text.lstrip('T')}"
        days = (datetime.fromisoformat(moment).replace(tzinfo=None) - self._epoch).total_seconds() / DAY
        return days - 1 if self._epoch == EPOCH and 1 <= days < 61 else days  # spreadsheets count a 29 February 1900


def _text(item: Element) -> str:
    """Plain or in runs of several fonts, but without the guide to its pronunciation."""
    if len(item) == 1 and not len(item[0]):
        return stripped(_unescaped(item[0].text or ""))
    runs = (part for run in item if local_name(run.tag) in ("t", "r") for part in run.iter())
    return stripped(_unescaped("".join(part.text or "" for part in runs if local_name(part.tag) == "t")))


def _unescaped(text: str) -> str:
    """A workbook writes a carriage return as `_x000D_`."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
