"""Reading cells in the light of their whole table, which settles what `1.250` means or shows that it cannot."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from contextlib import suppress
from datetime import timedelta
from decimal import Decimal
from typing import Any

from app.formats.tables import spelling
from app.formats.tables.cells import NO_VALUE, Cell, Measure, Unreadable
from app.formats.tables.columns import Column
from app.formats.tables.currencies import is_currency
from app.formats.tables.dates import DateOrder, DateReader, order_shown_by
from app.formats.tables.languages import Languages
from app.formats.tables.running_days import is_pattern, read_days
from app.formats.tables.spelling import MARKS, DecimalMark, Digits
from app.timetabling import Period
from app.timetabling.model.fields import json_number, quoted

_UNITS = {"minutes": "mi", "km": "km"}
_DATED = ("days", "date", "dates")
_NOT_NUMBERS = ("id", "label", "time", "flag", *_DATED)


class ValueReader:
    def __init__(
        self,
        cells: Mapping[Column, Collection[Cell]],
        decimal: DecimalMark | None,
        dates: DateOrder | None,
        period: Period | None,
        *,
        comma_separated: bool,
        languages: Languages | None = None,
    ) -> None:
        """`cells` holds the different cells of each column."""
        self._stated_mark = decimal and MARKS[decimal]
        self._comma_separated = comma_separated
        self._marks_seen: dict[str, set[str]] = defaultdict(set)  # by column
        self._day_fractions = False
        dated = [spelling.name(cell) for column in cells if column.kind in _DATED for cell in cells[column]]
        self.dates = DateReader(dates or order_shown_by(dated), period, languages or Languages(dated))
        self._day_patterns = any(map(is_pattern, dated))
        for column, cell in ((kind, one) for kind, seen in cells.items() for one in seen):
            if column.kind == "time":  # 6.04 may be typed for 6:04, but 0.252778 was a time cell
                days = spelling.day_fraction(cell)
                self._day_fractions |= days is not None and days != round(days, 4)
            elif column.kind not in _NOT_NUMBERS and isinstance(cell, str):
                with suppress(ValueError):
                    self._marks_seen[column.name].update(filter(None, [spelling.digits_of(cell).mark]))

    def read(self, column: Column, cell: Cell) -> tuple[Any, str | None]:
        """The value as a document holds it (None for a mark such as `n/a`), and its currency sign if it has one."""
        if isinstance(cell, Unreadable):
            raise ValueError(cell.reason)
        if column.kind != "id" and isinstance(cell, str) and NO_VALUE.fullmatch(cell):
            return None, None
        if column.kind in ("id", "label"):
            return spelling.name(cell), None
        if column.kind == "time":
            return spelling.clock(cell, day_fractions=self._day_fractions), None
        if column.kind == "flag":
            return spelling.yes_or_no(cell), None
        if column.kind in _DATED:
            return self._dated(column, cell if isinstance(cell, str) else spelling.name(cell)), None
        if isinstance(cell, Measure) and is_currency(cell.unit):
            return cell.number, cell.unit if column.kind in ("money", "rate") else None
        if isinstance(cell, Measure):
            raise ValueError(f"{quoted(str(cell))} has a unit that does not fit this column")
        if isinstance(cell, timedelta) and column.kind == "minutes":
            return round(cell.total_seconds()) / 60, None
        if type(cell) in (int, float):
            return cell, None
        digits = spelling.digits_of(str(cell))
        if digits.unit not in (None, _UNITS.get(column.kind)) or (
            digits.currency and column.kind not in ("money", "rate")
        ):
            raise ValueError(f"{quoted(str(cell))} has a unit that does not fit this column")
        amount = self._amount(column, str(cell), digits)
        if abs(amount) > 10**18:
            raise ValueError(f"{quoted(str(cell))} is too large")
        return json_number(amount), digits.currency

    def _dated(self, column: Column, text: str) -> Any:
        if column.kind == "days":
            return read_days(text, self.dates, among_patterns=self._day_patterns)
        return str(self.dates.one(text)) if column.kind == "date" else list(map(str, self.dates.listed(text)))

    def _amount(self, column: Column, text: str, digits: Digits) -> Decimal:
        smaller, larger = min(digits.readings.values(), key=abs), max(digits.readings.values(), key=abs)
        if self._stated_mark:
            if self._stated_mark not in digits.readings:
                raise ValueError(f"{quoted(text)} is not a number with the decimal mark {quoted(self._stated_mark)}")
            return digits.readings[self._stated_mark]
        if smaller == larger or column.kind == "small":
            return smaller
        in_column, in_file = self._marks_seen[column.name], set().union(*self._marks_seen.values())
        if len(in_column) == 1:
            return digits.readings[next(iter(in_column))]
        likely = in_file or ({"."} if self._comma_separated else set())
        amount = digits.readings[next(iter(likely))] if len(likely) == 1 else None
        if column.kind in ("money", "count"):  # three decimals would be odd here, so only the larger reading is trusted
            if amount == larger or (digits.currency and amount is None):
                return larger
        elif amount is not None and (in_file or amount == smaller):
            return amount
        raise ValueError(
            f"{quoted(text)} could be {smaller.normalize():f} or {larger.normalize():f}; "
            "write it as one of these, or say whether the decimal mark is a point or a comma"
        )
