"""The columns of a table, and the headings that people give them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from app.formats.tables.cells import Cell
from app.formats.tables.currencies import SIGNS

# "small" is a number that never reaches the thousands, so 1.250 is not in doubt; "count" is seldom a fraction.
Kind = Literal[
    "id", "label", "time", "flag", "days", "date", "dates", "money", "rate", "count", "km", "minutes", "small"
]
_REMARKS = re.compile("(notes?|comments?|remarks?|description|unnamed[0-9]*|column[0-9]+)")
_UNIT = re.compile(rf"[(\[](?:(?:{SIGNS})(?:/min)?|\W|(?i:h+:mm(?::ss)?|y+-mm-dd|optional|required))[)\]]")


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    also: tuple[str, ...] = ()  # other headings


class Columns:
    def __init__(self, *columns: Column, stand_in: tuple[str, str, str] | None = None) -> None:
        """`stand_in` names a column, the one that it needs beside it, and what its heading means without that."""
        self._stand_in = stand_in
        self.by_name = {column.name: column for column in columns}
        self._by_key = {_key(heading): column for column in columns for heading in (column.name, *column.also)}
        for key, column in list(self._by_key.items()):
            if key.endswith("minutes"):
                self._by_key |= {key.removesuffix("minutes") + ending: column for ending in ("", "min", "mins")}

    def find(self, heading: Cell) -> Column | None:
        """Letter case, spaces and punctuation do not count, nor does a currency or time format in brackets."""
        if not isinstance(heading, str) or not 0 < len(heading) < 80:
            return None
        return self._by_key.get(_key(heading)) or self._by_key.get(_key(_UNIT.sub("", heading)))

    def among(self, found: list[Column | None]) -> list[Column | None]:
        """What the columns mean when they stand together."""
        names = {column.name for column in found if column}
        if self._stand_in is None or names & set(self._stand_in[1:]):
            return found
        name, _, meant = self._stand_in
        return [self.by_name[meant] if column and column.name == name else column for column in found]

    def count_known(self, cells: Sequence[Cell]) -> int:
        return len({self.find(cell) for cell in cells[:100]} - {None})


def is_for_remarks(heading: str) -> bool:
    return heading.startswith("#") or bool(_REMARKS.fullmatch(_key(heading)))


@lru_cache(maxsize=65_536)
def _key(heading: str) -> str:
    return re.sub(r"[\W_]+", "", heading.casefold())
