"""What a user says about a table where Railbid would have to guess: what a mark means, and what some cells hold."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from app.formats.station_names import folded
from app.formats.tables.cells import Cell, Sheet, column_number
from app.formats.tables.spelling import name as text_of
from app.timetabling import Fault, InvalidInput
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted

IGNORE = "ignore"
MATRIX_ROLES = ("times", "km", "miles")  # besides the columns of a bid
MOST_ANSWERS = 500
_SIGNS = {IGNORE: "", "pass": "|", "other line": "<", "no train": "cancelled"}  # as a sheet would write them
_END = r"\$?([A-Z]{0,3})\$?([1-9][0-9]{0,6})?"
_CELLS = re.compile(rf"(?:'?(.+?)'?!)? ?{_END}(?: ?[:-] ?{_END})?", re.IGNORECASE)


class Stated(NamedTuple):
    """A role for some cells. With no rows it is for whole columns, and with no columns for whole rows."""

    typed: str
    sheet: str | None
    rows: range | None
    columns: range | None
    role: str


@dataclass(frozen=True)
class Answers:
    marks: dict[str, str] = field(default_factory=dict)  # by a text, what a sheet could say in its place
    roles: tuple[Stated, ...] = ()

    @classmethod
    def of(cls, marks: Iterable[str] = (), roles: Iterable[str] = ()) -> Self:
        """From `A=Mon-Fri` and `C7=ignore`."""
        meanings = (_halves(mark, "mark", "A=Mon-Fri") for mark in marks)
        return cls(
            {" ".join(text.split()): _SIGNS.get(folded(meaning), meaning) for text, meaning in meanings},
            tuple(map(_stated, roles)),
        )

    def meant_by(self, cell: Cell) -> Cell:
        return self.marks.get(" ".join(text_of(cell).split()), cell) if self.marks else cell

    def apply(self, sheets: Sequence[Sheet], known_roles: Iterable[str]) -> None:
        """Take out the cells to pass over, and tell each sheet what its rows and columns hold."""
        known = [IGNORE, *known_roles]
        for stated in self.roles:
            own = [sheet for sheet in sheets if stated.sheet is None or folded(sheet.name) == folded(stated.sheet)]
            if not own:
                raise _refused(
                    stated.typed,
                    f"names no sheet that is read{suggestion(stated.sheet or '', [s.name for s in sheets])}",
                )
            if stated.role not in known:
                raise _refused(
                    stated.typed, f"has no known role{suggestion(stated.role, known) or '; try ignore or days'}"
                )
            for sheet in own:
                if stated.role == IGNORE:
                    sheet.pass_over(stated.rows, stated.columns)
                elif stated.rows:
                    sheet.row_roles |= {row.number: stated.role for row in sheet.rows if row.number in stated.rows}
                else:
                    sheet.column_roles |= dict.fromkeys(stated.columns or (), stated.role)


def _halves(typed: str, name: str, example: str) -> tuple[str, str]:
    text, _, meaning = (part.strip() for part in typed.rpartition("="))
    if not text or not meaning:
        raise InvalidInput(Fault(f"{quoted(typed)} needs two sides, as in {example}", field=name))
    return text, meaning


def _stated(typed: str) -> Stated:
    cells, role = _halves(typed, "role", "C7=ignore or 3=days")
    match = _CELLS.fullmatch(cells)
    sheet, left, top, right, bottom = match.groups("") if match else [""] * 5
    if not (left or top) or (right + bottom and (bool(left), bool(top)) != (bool(right), bool(bottom))):
        raise _refused(typed, "names no cells; write C7, C7:E9, 7 for a row, C for a column, or Sheet1!C7")
    rows = sorted((int(top), int(bottom or top))) if top else None
    columns = sorted(column_number(letters.upper()) for letters in (left, right or left)) if left else None
    role = folded(role).replace(" ", "_")
    if rows and columns and role != IGNORE:
        raise _refused(typed, "gives a role to single cells, which can only be passed over; name a row or a column")
    spans = (range(ends[0], ends[1] + 1) if ends else None for ends in (rows, columns))
    return Stated(typed, sheet or None, next(spans), next(spans), role)


def _refused(typed: str, cause: str) -> InvalidInput:
    return InvalidInput(Fault(f"{quoted(typed)} {cause}", field="role"))
