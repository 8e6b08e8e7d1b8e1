"""The rows that one thread prices, as in a cut pool: they come when broken and go when idle."""

import numpy as np

from app.timetabling.arrays import Array, spread
from app.timetabling.engines.bounds.dual import DualProblem, records
from app.timetabling.engines.bounds.kernels import tables
from app.timetabling.engines.bounds.kernels.passes import charge
from app.timetabling.engines.bounds.listing import PriceList
from app.timetabling.proof.document import COLUMNS, MAX_PRICE, PRICED

KEY_WIDTH = max(len(COLUMNS[name]) for name in PRICED)  # a row's table, and its columns but the price
MIXERS = np.random.default_rng(0).integers(2**62, size=KEY_WIDTH + 1) * 2 + 1
FIRST_SPREAD = 0.05
FIRST_BATCH, BATCH_TERMS = 500, 500_000  # rows are written out in batches, as some kinds can be very long


def _mixed(numbers: Array) -> Array:
    return (numbers ^ numbers >> 31) * MIXERS[-1]


class RowPool:
    def __init__(self, dual: DualProblem, most_terms: int) -> None:
        self._dual, self._most_terms, self._salt = dual, most_terms, 0
        self.rows, self.terms = np.zeros(0, tables.ROW), np.zeros(0, tables.TERM)
        self.keys: Array = np.zeros((0, KEY_WIDTH), np.int32)
        self._marks: Array = np.zeros((0, 2), np.int64)  # hashes of a row's key and of its terms
        self._batches: dict[str, int] = {}

    def _unlisted(self, marks: Array, column: int) -> Array:
        """Whether each is new. A few new ones are taken for old, but other ones each time."""
        self._salt += 1
        bits = (16 * len(self.rows) + 4096).bit_length()
        listed = np.zeros(1 << bits, bool)
        listed[_mixed(self._marks[:, column] + self._salt) * MIXERS[0] >> 64 - bits] = True
        return ~listed[_mixed(marks + self._salt) * MIXERS[0] >> 64 - bits]

    def add(self, table: str, keys: Array, prices: Array = 0) -> None:
        """Rows that say nothing, join two parts, or have no price and are here already are left out."""
        prices, done = np.broadcast_to(prices, len(keys)), 0
        while done < len(keys) and len(self.terms) < self._most_terms:
            batch, before = slice(done, done + self._batches.get(table, FIRST_BATCH)), len(self.terms)
            tried = self._add_batch(table, keys[batch], prices[batch])
            if len(self.terms) > before:
                self._batches[table] = 1 + BATCH_TERMS * tried // (len(self.terms) - before)
            done = batch.stop

    def _add_batch(self, table: str, keys: Array, prices: Array) -> int:
        """Returns how many rows it wrote out."""
        dual, room = self._dual, self._most_terms - len(self.terms)
        wide = np.zeros((len(keys), KEY_WIDTH), np.int64)
        wide[:, 0], wide[:, 1 : 1 + keys.shape[1]] = PRICED.index(table), keys
        key_marks = _mixed(wide @ MIXERS[:-1])
        new = np.flatnonzero(self._unlisted(key_marks, 0) | (prices > 0))
        made = dual.relaxation.rows(table, keys.take(new, axis=0), dual.meetings)
        order, counts = np.argsort(made.row, kind="stable"), np.bincount(made.row, minlength=len(new))
        variable, factor = made.variable[order], made.factor[order]
        ends, limit, new = np.cumsum(counts)[counts > 0], made.limit[counts > 0], new[counts > 0]
        starts, owner = np.append(0, ends)[:-1], dual.owner[variable]
        # Mixed only once, the factors would nearly add up, and rows that swap two of them would look the same.
        term_marks = np.add.reduceat(_mixed(_mixed(_mixed(variable) + factor)), starts) + limit
        parts, price = dual.part[owner], prices[new]
        part = np.minimum.reduceat(parts, starts)
        kept = (part >= 0) & (part == np.maximum.reduceat(parts, starts)) & (ends <= room)
        kept &= self._unlisted(term_marks, 1) | (price > 0)
        rows = records(
            tables.ROW,
            start=starts + len(self.terms),
            end=ends + len(self.terms),
            limit=limit,
            price=price,
            average=price,
            spread=FIRST_SPREAD,
            gain=1,
            heat=np.minimum.reduceat(dual.heat[owner], starts) / np.maximum.reduceat(np.abs(factor), starts),
        ).compress(kept)
        self.terms = _joined(self.terms, records(tables.TERM, variable=variable, factor=factor))
        self.rows = _joined(self.rows, rows)
        self.keys = np.concatenate((self.keys, wide[new[kept]].astype(np.int32)))
        self._marks = np.concatenate((self._marks, np.column_stack((key_marks[new], term_marks))[kept]))
        charge(dual.shared.cost, rows, self.terms, 1.0)
        return len(made.limit)

    def price_list(self) -> PriceList:
        """The rows that have a price, at its mean over the last passes."""
        dual, prices = self._dual, np.rint(np.minimum(self.rows["average"].astype(float), MAX_PRICE))
        kept = np.flatnonzero(prices > 0)
        parts = dual.part[dual.owner[self.terms["variable"][self.rows["start"][kept]]]]
        return PriceList(self.keys[kept], prices[kept].astype(np.int64), parts)

    def drop(self, unwanted: Array) -> None:
        """When half of the terms are of dropped rows, the rest are laid out anew in the order of their variables."""
        charge(self._dual.shared.cost, self.rows.compress(unwanted), self.terms, -1.0)
        kept = np.flatnonzero(~unwanted)
        starts, ends = self.rows["start"][kept].astype(np.int64), self.rows["end"][kept].astype(np.int64)
        if len(self.terms) > 1.5 * (ends - starts).sum():
            order = np.argsort(self.terms["variable"][ends - 1])
            kept, starts, ends = kept[order], starts[order], ends[order]
            self.terms = self.terms.take(spread(starts, ends)[1])
            self.rows["end"][kept] = np.cumsum(ends - starts)
            self.rows["start"][kept] = self.rows["end"][kept] - (ends - starts)
        self.rows, self.keys, self._marks = (array.take(kept, axis=0) for array in (self.rows, self.keys, self._marks))


def _joined(one: Array, other: Array) -> Array:
    """As bytes, since NumPy joins records field by field."""
    return np.concatenate((one.view(np.uint8), other.view(np.uint8))).view(one.dtype)
