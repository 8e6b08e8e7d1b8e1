"""Running days as short rows of bits.

Dates on which the same things run are alike, and a date adds no conflict if all that runs on it runs on another too.
So a year comes down to a few *kinds of date*, and one on which everything runs daily to a single kind.
"""

from collections.abc import Sequence

import numpy as np

from app.timetabling.engines.layout.kernels.tables import Array


def kinds_of_date(masks: Sequence[int]) -> Array:
    """Whether each mask (rows) holds each kind of date (columns). A column is a largest set that shares a date."""
    if len(set(masks)) <= 1 and all(masks):
        return np.ones((len(masks), 1), bool)
    size = max(masks).bit_length() // 8 + 1
    packed = np.frombuffer(b"".join(mask.to_bytes(size, "little") for mask in masks), np.uint8).reshape(-1, size)
    holds = np.unpackbits(packed, axis=1, bitorder="little").view(bool)
    dates = {int.from_bytes(column.tobytes()): date for date, column in enumerate(np.packbits(holds, axis=0).T)}
    largest: list[int] = []
    for members in sorted(dates, key=int.bit_count, reverse=True):
        if all(members | other != other for other in largest):
            largest.append(members)
    return holds[:, [dates[members] for members in largest]]


def tabulate(masks: Sequence[int], holders: Array, least: Array, most: Array) -> tuple[Array, Array]:
    """Calendars for each mask in `holders`, moved on by each number of days from `least` to `most`.

    Returns the table, and each holder's row for no move. A move of d days is d rows further.
    """
    distinct = {mask: index for index, mask in enumerate(sorted(set(masks)))}
    which = np.array([distinct[mask] for mask in masks], np.int64)[holders]
    first, last = np.zeros(len(distinct), np.int64), np.zeros(len(distinct), np.int64)
    np.minimum.at(first, which, least)
    np.maximum.at(last, which, most)
    spare = -int(first.min(initial=0))
    rows = [
        mask << spare + days
        for mask, low, high in zip(distinct, first.tolist(), last.tolist(), strict=True)
        for days in range(low, high + 1)
    ]
    holds = kinds_of_date(rows)
    table = np.zeros((len(rows), (holds.shape[1] + 63) // 64 * 8), np.uint8)
    table[:, : (holds.shape[1] + 7) // 8] = np.packbits(holds, axis=1, bitorder="little")
    return table.view(np.uint64), (np.cumsum(last - first + 1) - last - 1)[which]


def families(table: Array, used: Array) -> Array:
    """A number for each row, which differs between the `used` ones only if no chain of shared dates joins them."""
    rows, merged = [int.from_bytes(row.tobytes()) for row in table], list[int]()
    for row in sorted({rows[index] for index in used.tolist()}):
        merged = [*(dates for dates in merged if not dates & row), row | sum(dates for dates in merged if dates & row)]
    return np.array([next((n for n, dates in enumerate(merged) if dates & row), 0) for row in rows], np.int64)
