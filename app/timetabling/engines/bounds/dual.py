"""The Lagrangian dual as the kernels' arrays, which all threads share while they look for prices."""

import numpy as np

from app.timetabling.arrays import Array, firsts
from app.timetabling.engines.bounds.candidates import LEFT_OUT, possible_meetings, separations
from app.timetabling.engines.bounds.kernels import tables
from app.timetabling.model.fields import DAY
from app.timetabling.proof.meetings import Meetings
from app.timetabling.proof.relaxation import Relaxation
from app.timetabling.proof.variables import ALWAYS

LEAST_VARIABLES_A_ZONE = 20_000  # with fewer, threads only wait for each other
INSTANTS_A_CELL = 3  # at most; requested times may have seconds


def records(kind: np.dtype, **columns: Array) -> Array:
    made = np.zeros(len(next(iter(columns.values()))), kind)
    for name, column in columns.items():
        made[name] = column
    return made


class DualProblem:
    def __init__(self, relaxation: Relaxation, part: Array, heat: Array, scale: int) -> None:
        """`part` and `heat` are by train, fixed paths included. Amounts are in the unit of the proof's prices."""
        self.relaxation, self.part, self.heat = relaxation, part, heat
        requests, variables = relaxation.requests, relaxation.variables
        self.meeting_table = possible_meetings(relaxation, part)
        self.meetings = meetings = Meetings(variables, self.meeting_table)
        self.owner = relaxation.owners(meetings)
        self.prizes = np.where(requests.required, np.inf, requests.prizes.astype(float) * scale)
        self._penalties = variables.penalties(scale)
        self.shared = tables.Shared(
            share=np.zeros(len(self.owner), np.float32),
            cost=np.zeros(len(self.owner), np.float32),
            events=records(
                tables.EVENT,
                cell=variables.cell,
                low=variables.low,
                high=variables.high,
                top=variables.high,
                rigid=variables.rigid,
            ),
            may_be_passed=meetings.may_be_passed.T.flatten(),
            separations=self.in_cells(*separations(meetings)),
            fade=tables.FADE,
            first_wait=variables.first_wait,
            first_meeting=variables.first_meeting,
        )
        self.shared.share[ALWAYS] = self.shared.share[variables.cell[requests.train_of_event >= requests.count]] = 1
        self.clear_costs()
        self.stretch_of = np.cumsum(~meetings.follows) - 1  # by meeting
        self.tick = max(requests.tick, variables.grid // INSTANTS_A_CELL)
        self.dates = self._distinct_dates()
        self._list_uses()

    def in_cells(self, earlier: Array, later: Array, apart: Array) -> Array:
        return records(tables.SEPARATION, earlier=earlier, later=later, apart=self.relaxation.variables.cells_in(apart))

    def clear_costs(self) -> None:
        """Leave only the penalties."""
        self.shared.cost[:] = 0
        np.add.at(self.shared.cost, self._penalties[0], self._penalties[1].astype(np.float32))

    def _distinct_dates(self) -> Array:
        """One date for each set of trains that run on it and on the day before, in no order."""
        calendar, random = (
            self.relaxation.requests.calendar[:, : self.relaxation.requests.dates],
            np.random.default_rng(0),
        )
        marks = random.integers(2**31, size=len(calendar)) @ calendar
        return random.permutation(np.flatnonzero(firsts(marks * 3 + np.append(0, marks[:-1]))))

    def _list_uses(self) -> None:
        """Those of the places that have more of them than room, place by place, with their times in ticks."""
        capacity = self.relaxation.capacity
        uses = np.flatnonzero(self.part[capacity.train] != LEFT_OUT)
        crowded = np.bincount(capacity.place[uses], minlength=len(capacity.room)) > capacity.room
        uses = uses[crowded[capacity.place[uses]]]
        self.use_numbers = uses = uses[np.lexsort((capacity.earliest[uses], capacity.place[uses]))]
        self.uses = records(
            tables.USE,
            **{name: getattr(capacity, name)[uses] for name in ("opens", "start", "closes", "end")},
            earliest=-(-capacity.earliest[uses] // self.tick),
            latest=capacity.latest[uses] // self.tick,
        )
        self.place_numbers, starts = np.unique(capacity.place[uses], return_index=True)
        self.places = records(
            tables.PLACE,
            first_use=starts,
            end_use=np.append(starts, len(uses))[1:],
            room=capacity.room[self.place_numbers],
            first=self.uses["earliest"][starts],
            last=np.maximum.reduceat(self.uses["latest"], starts),
        )

    def zones(self, count: int) -> list[Array]:
        """Masks of the wanted trains, by part and time of day, with about as much work in each."""
        count = min(count, 1 + len(self.owner) // LEAST_VARIABLES_A_ZONE)
        requests, trains = self.relaxation.requests, np.flatnonzero(self.part >= 0)
        middles = requests.time[(requests.first_event + requests.last_event) // 2]
        trains = trains[
            np.lexsort((middles[trains] % DAY if requests.has_period else middles[trains], self.part[trains]))
        ]
        work = np.cumsum(np.bincount(self.owner, minlength=len(self.part))[trains])
        zone = np.full(len(self.part), -1)
        zone[trains] = (work - 1) * count // work[-1]
        return [zone == number for number in np.unique(zone[trains])]
