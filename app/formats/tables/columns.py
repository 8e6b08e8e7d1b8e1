"""The columns of a table, and the headings that people give them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from app.formats.tables.cells import Cell

# "small" is a number that never reaches the thousands, so 1.250 is not in doubt; "count" is seldom a fraction.
Kind = Literal["id", "label", "time", "flag", "money", "rate", "count", "km", "minutes", "small"]
_REMARKS = re.compile("(notes?|comments?|remarks?|description|unnamed[0-9]*|column[0-9]+)")


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    also: tuple[str, ...] = ()  # other headings


class Columns:
    def __init__(self, *columns: Column) -> None:
        self.by_name = {column.name: column for column in columns}
        self._by_key = {_key(heading): column for column in columns for heading in (column.name, *column.also)}
        for key, column in list(self._by_key.items()):
            if key.endswith("minutes"):
                self._by_key |= {key.removesuffix("minutes") + ending: column for ending in ("", "min", "mins")}

    def find(self, heading: Cell) -> Column | None:
        """Letter case, spaces and punctuation do not count, nor does a currency or time format in brackets."""
        if not isinstance(heading, str) or not 0 < len(heading) < 80:
            return None
        without_unit = re.sub(r"[(\[](?:[A-Z]{3}|\W|(?i:h+:mm(?::ss)?|optional|required))[)\]]", "", heading)
        return self._by_key.get(_key(heading)) or self._by_key.get(_key(without_unit))

    def count_known(self, cells: Sequence[Cell]) -> int:
        return len({self.find(cell) for cell in cells[:100]} - {None})


def is_for_remarks(heading: str) -> bool:
    return heading.startswith("#") or bool(_REMARKS.fullmatch(_key(heading)))


def _key(heading: str) -> str:
    return re.sub(r"[\W_]+", "", heading.casefold())
