"""One thread's trains, with their stretches and rows."""

import numpy as np

from app.timetabling.arrays import Array, firsts
from app.timetabling.engines.bounds.candidates import standing_rows
from app.timetabling.engines.bounds.dual import DualProblem, records
from app.timetabling.engines.bounds.kernels import tables
from app.timetabling.engines.bounds.kernels.breaches import broken_links, broken_orders, broken_stays, crowded_places
from app.timetabling.engines.bounds.kernels.passes import charge, make_passes
from app.timetabling.engines.bounds.listing import OF_MEETINGS
from app.timetabling.engines.bounds.row_pool import RowPool
from app.timetabling.proof.document import PRICED
from app.timetabling.proof.meetings import ALONE

FORGOTTEN = 1e-5  # of its stake: a row whose mean price falls below this is dropped
TOLERANCE = 0.004  # a row that is broken by less is not added
CONTEST = 0.03  # a stretch is priced once both orders misfit by this much
MOST_FOUND = 100_000
DATES_A_ROUND = 3
ORDERS = PRICED.index("orders")
LAST_SOUGHT = PRICED.index("links")  # the rows of later tables are there from the start, and stay


class Zone:
    def __init__(self, dual: DualProblem, own: Array, most_terms: int) -> None:
        """`own` marks its trains."""
        self._dual, self.own, self.pool, self._rounds = dual, own, RowPool(dual, most_terms), 0
        relaxation, meetings = dual.relaxation, dual.meetings
        requests, variables, links = relaxation.requests, relaxation.variables, relaxation.links
        numbers = np.flatnonzero(own)
        first, last = requests.first_event[numbers], requests.last_event[numbers]
        self._trains = records(
            tables.TRAIN, prize=dual.prizes[numbers], heat=dual.heat[numbers], first_event=first, end_event=last + 1
        )
        mine = own[meetings.trains[0, meetings.starts]]
        pairs, self._stretch_number = meetings.trains[:, meetings.starts[mine]], np.cumsum(mine) - 1
        self._stretches = records(
            tables.STRETCH,
            heat=dual.heat[pairs].min(axis=0),
            start=meetings.starts[mine],
            end=meetings.ends[mine],
            runs=variables.runs[pairs[0]],
            other_runs=variables.runs[pairs[1]],
        )
        widths = variables.high[last] - variables.low[first] + 1
        widest, most_cells = widths.max(initial=1), (widths * (last - first + 1)).max(initial=1)
        self._scratch = tables.Scratch(np.zeros(widest), np.zeros(widest), np.zeros(most_cells))
        self._link_numbers = mine = np.flatnonzero(own[requests.train_of_event[links.later]])
        self._links = dual.in_cells(links.earlier[mine], links.later[mine], links.apart[mine])
        mine = own[meetings.trains[meetings.passings[1], meetings.passings[0]]]
        self._passings = meetings.passings[0][mine], meetings.passings[1][mine]
        stands, comes, behind, before = meetings.passing(*self._passings)
        passed, width = variables.passed(*self._passings), behind + before
        self._stays = records(tables.PASSING, passed=passed, stands=stands, comes=comes, before=before, width=width)
        self._uses = dual.uses.copy()
        self._uses["own"] = own[requests.train_of_event[dual.uses["opens"]]]
        self._place_numbers = np.flatnonzero(np.add.reduceat(self._uses["own"], dual.places["first_use"]))
        self._found = np.empty((MOST_FOUND, 3), np.int64)

    def open(self, inherited: dict[str, Array], worth: float, portion: slice) -> None:
        """Take its own of the rows of an earlier proof, and a `portion` of those on capacity, which are nobody's."""
        dual = self._dual
        for name, table in inherited.items():
            if name == "capacity":
                table = table[portion]
            elif name in OF_MEETINGS:
                table = table[self.own[dual.meetings.trains[0, table[:, 0]]]]
                self._stretches["priced"][self._stretch_number[dual.stretch_of[table[:, 0]]]] = True
            else:
                table = table[self.own[table[:, 0]]]
            self.pool.add(name, table[:, :-1], table[:, -1] * worth)
        for name, keys in standing_rows(dual.relaxation, self.own).items():
            self.pool.add(name, keys)

    def make_round(self, pace: tables.Pace, passes: int) -> None:
        shared, pool = self._dual.shared, self.pool
        make_passes(shared, self._scratch, self._trains, self._stretches, pool.rows, pool.terms, pace, passes)
        self._renew_rows()

    def charge_anew(self) -> None:
        """Add its prices to costs that were cleared."""
        self._stretches["toll"] = 0
        charge(self._dual.shared.cost, self.pool.rows, self.pool.terms, 1.0)

    def _renew_rows(self) -> None:
        """Drop the rows that have lost their price, and add those that the shares break."""
        dual, pool = self._dual, self.pool
        count = broken_orders(dual.shared, self._stretches, TOLERANCE, CONTEST, self._found)
        case, k = self._found[:count, :2].T
        orders = np.column_stack((case >> 2, case >> 1 & 1, case & 1, k * dual.relaxation.variables.grid))
        table = pool.keys[:, 0]
        idle = (
            (pool.rows["price"] == 0) & (pool.rows["average"] < FORGOTTEN * pool.rows["heat"]) & (table <= LAST_SOUGHT)
        )
        stretch = self._stretch_number[dual.stretch_of[pool.keys[table == ORDERS, 1]]]
        idle[table == ORDERS] |= ~self._stretches["priced"][stretch]
        pool.drop(idle)
        pool.add("orders", orders[(orders[:, 2] == 0) | ~dual.meetings.opposing[orders[:, 0]]])
        pool.add("stays", self._broken_stays())
        pool.add("links", self._broken_links())
        for _ in range(min(DATES_A_ROUND, len(dual.dates))):
            date, self._rounds = int(dual.dates[self._rounds % len(dual.dates)]), self._rounds + 1
            pool.add("queues", self._broken_queues(date))
            pool.add("capacity", self._crowded_places(date))

    def _broken_links(self) -> Array:
        dual, numbers = self._dual, self._link_numbers
        requests, variables, links = dual.relaxation.requests, dual.relaxation.variables, dual.relaxation.links
        events = np.array([links.earlier[numbers], links.later[numbers]])
        trains = requests.train_of_event[events]
        runs, other_runs = dual.shared.share[variables.runs[trains]]
        count = broken_links(
            dual.shared, self._links, np.where(links.implied[numbers], runs, 1) - other_runs, TOLERANCE, self._found
        )
        link, k = self._found[:count, :2].T
        (train, other), (event, other_event) = trains[:, link], events[:, link] - requests.first_event[trains[:, link]]
        return np.column_stack((train, event, other, other_event, k * variables.grid))

    def _broken_stays(self) -> Array:
        found = self._found[: broken_stays(self._dual.shared, self._stays, TOLERANCE, self._found)]
        return np.column_stack((*(column[found[:, 0]] for column in self._passings), found[:, 1:]))

    def _broken_queues(self, date: int) -> Array:
        dual, meetings, (meeting, passed) = self._dual, self._dual.meetings, self._passings
        variables, share = dual.relaxation.variables, dual.shared.share
        chance = share[variables.passed(meeting, passed)]
        likely = np.flatnonzero(chance > TOLERANCE / 4)
        likely = likely[np.argsort(-chance[likely])]
        meeting, passed, chance = meeting[likely], passed[likely], chance[likely]
        leg, (alone, first, each) = meetings.legs[passed, meeting], meetings.waits(meeting, passed)
        room = share[variables.first_wait + 2 * leg] + TOLERANCE * np.maximum(alone, 1)
        runs = variables.requests.runs_on(meetings.trains[1 - passed, meeting], date + meetings.days[passed, meeting])
        queue = np.bincount(leg, chance * each * runs)[leg] + chance * (first - each)
        lead = runs & (queue > room)
        lead[lead] = firsts(leg[lead])
        keys = np.column_stack((meeting, passed, np.where(lead, date, ALONE)))
        return keys[lead | (chance * alone > room)]

    def _crowded_places(self, date: int) -> Array:
        dual, capacity = self._dual, self._dual.relaxation.capacity
        places = dual.places.take(self._place_numbers)
        span = (places["last"] - places["first"]).max(initial=0) + 1
        count = crowded_places(
            dual.shared,
            places,
            self._uses,
            dual.relaxation.requests.runs_on(capacity.train[dual.use_numbers], date - capacity.day[dual.use_numbers]),
            dual.tick,
            1 / dual.relaxation.variables.grid,
            TOLERANCE,
            np.zeros(span),
            np.zeros(span, bool),
            self._found,
        )
        place, instant = self._found[:count, :2].T
        named = capacity.named(dual.place_numbers[self._place_numbers[place]])
        return np.column_stack((named, np.full(count, date), instant * dual.tick))
