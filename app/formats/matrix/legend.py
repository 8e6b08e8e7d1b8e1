"""A sheet's legend: entries such as `A = Mondays to Fridays` or `* Saturdays only`, in one cell or two."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from app.formats.matrix.entries import Entry
from app.formats.matrix.words import heading_of

_MARK = r"[^\s=:]{1,3}|[\[(]\w{1,5}[\])]"
_STATED = re.compile(rf"(?:^|[;,.] |: )({_MARK})(?: ?= ?|: | [:–-] )(?=\S)")  # several may share a cell
_LEADING = re.compile(rf"({_MARK})\)? (.+)|([^\w\s(\[]{{1,3}})(\w.+)")
_MOST_CELLS = 12  # in a row of the legend


class Definition(NamedTuple):
    mark: str
    text: str
    row: int
    column: int


def take_legend(rows: dict[int, dict[int, Entry]]) -> tuple[list[Definition], list[tuple[int, int]]]:
    """The entries, and all the cells that they stood in, which are taken out of `rows`."""
    timed = {number for number, cells in rows.items() if any(e.times and len(e.mark) < 8 for e in cells.values())}
    texts = Counter(entry.mark if entry.times else entry.text for cells in rows.values() for entry in cells.values())
    uses: Counter[str] = Counter()
    for text, count in texts.items():
        uses.update(dict.fromkeys(_marks_used(text), count))
    first_timed, heads_times = min(timed, default=0), False
    definitions, taken = [], []
    for number in sorted(rows, reverse=True):
        cells = rows[number]
        heads_times = number in timed or (heads_times and number + 1 in rows)
        if number in timed or len(cells) > _MOST_CELLS:
            continue
        is_foot = number > first_timed and not heads_times
        if found := list(_definitions(number, cells, uses, is_foot=is_foot)):
            definitions += found
            own = {each.column for each in found} | {min(cells)}  # with a label such as "Key"
            taken += [(number, at) for at in cells if at in own or len(cells[at].text) < 8]
    for number, at in taken:
        del rows[number][at]
    for number in {number for number, _ in taken if not rows[number]}:
        del rows[number]
    return definitions, taken


def marks_in(text: str) -> list[str]:
    """The short pieces of a cell, as in `A B`, `101 A` or `101*`."""
    return re.findall(r"[\[(]\w{1,5}[\])]|[^\W\d_]+|[0-9]+|[^\w\s,;]+", text[:40])


def _marks_used(text: str) -> set[str]:
    if not text or len(text) > 12:
        return set()
    pieces = marks_in(text)
    if any(piece.isalpha() and len(piece) > (3 if piece.isupper() or piece == text else 1) for piece in pieces):
        return set()
    return {text, *pieces, *(letter for piece in pieces if len(piece) < 4 and piece.isupper() for letter in piece)}


def _definitions(number: int, cells: dict[int, Entry], uses: Counter[str], *, is_foot: bool) -> Iterator[Definition]:
    """Without a sign such as `=`, a mark must be in use elsewhere."""
    columns = [at for at in cells if cells[at].text not in ("=", ":")]
    for index, at in enumerate(columns):
        text, before = cells[at].text, cells[columns[index - 1]].text.rstrip(" =:") if index else ""
        own = _marks_used(text)
        is_alone = is_foot or len(cells) == 1
        if is_alone and len(parts := _STATED.split(text)) > 1 and not heading_of(parts[1]):
            if uses[parts[1]] > (parts[1] in own) or "=" in text:
                yield from (Definition(*pair, number, at) for pair in zip(parts[1::2], parts[2::2], strict=True))
        elif is_foot and re.fullmatch(_MARK, before) and uses[before] > 1 and len(text) > len(before):
            yield Definition(before, text, number, at)
        elif (
            is_alone
            and len(cells) - index < 2
            and len(cells) < 3
            and not cells[at].heading
            and (match := _LEADING.fullmatch(text))
        ):
            mark = match[1] or match[3]
            mark = mark if uses[mark] > (mark in own) else mark.rstrip(").")
            if uses[mark] > (mark in own) and (is_foot or not mark.isalnum()):
                yield Definition(mark, match[2] or match[4], number, at)
