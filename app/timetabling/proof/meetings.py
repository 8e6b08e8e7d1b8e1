"""Rules 5, 6 and 9: two trains on one track go in one order or the other, and the one that is passed must wait."""

import numpy as np

from app.timetabling.arrays import Array, firsts
from app.timetabling.model.fields import DAY
from app.timetabling.proof.document import require
from app.timetabling.proof.variables import Rows, Variables, limited_spread, rows_of

ALONE = -1  # in place of a queue's date


class Meetings:
    """Pairs of legs on one track. In arrays, index 0 stands for a meeting's `train` and 1 for its `other`.

    Meetings that are listed one after another along the first train's route form a *stretch*.
    """

    def __init__(self, variables: Variables, table: Array) -> None:
        self._variables, requests = variables, variables.requests
        sections, (train, leg, other, other_leg, days) = requests.sections, table.T
        require((train < requests.count) & (train != other), "meetings", "needs a request and another train")
        one, two = requests.leg("meetings", train, leg), requests.leg("meetings", other, other_leg)
        self.opposing = sections.origin[one] != sections.origin[two]
        one_track = np.where(self.opposing, sections.single[one], sections.tracks[one] == 1)
        require(one_track & (sections.number[one] == sections.number[two]), "meetings", "its legs share no track")
        shared = requests.share_a_day(train, requests.masks, requests.pattern[other], days)
        require(shared, "meetings", "its trains share no day")
        self.trains, self.legs, self.days = np.array([train, other]), np.array([one, two]), np.array([days, -days])

        self.follows = np.zeros(len(table), bool)
        steps = np.diff(table, axis=0)
        self.follows[1:] = (
            ~steps[:, [0, 2, 4]].any(axis=1)
            & (steps[:, 1] == 1)
            & (steps[:, 3] == np.where(self.opposing[1:], -1, 1))
            & (self.opposing[1:] == self.opposing[:-1])
        )
        self.starts = np.flatnonzero(~self.follows)
        self.ends = np.append(self.starts, len(table))[1:]
        allowed = (requests.stations.overtaking[sections.origin[one]] > 0) & ~self.opposing
        # Of opposing trains, the one that was first over a section has been first over all that it ran before.
        self.may_be_passed = np.array([allowed | self.opposing, allowed])

        passed, meeting = np.nonzero(self.may_be_passed & self.follows & ~self.opposing & (other < requests.count))
        order = np.argsort(self.legs[passed, meeting], kind="stable")
        self.passings = meeting[order], passed[order]  # in order of the leg that the passed train waits for
        self.passed_legs = self.legs[passed, meeting][order]

    def __len__(self) -> int:
        return len(self.follows)

    def separation(self, meeting: Array, ahead: Array, end: Array) -> tuple[Array, Array, Array]:
        """(e, f, s): in this order, at this end of the section, f deviates at least s seconds more than e."""
        requests, opposing = self._variables.requests, self.opposing[meeting]
        first, second = self.legs[ahead, meeting], self.legs[1 - ahead, meeting]
        following = requests.sections.headways(first, second)[np.arange(len(first)), end]
        headway = np.where(opposing, requests.sections.opposing[first], following)
        once_left = opposing | requests.sections.block[first]  # the second's entry then counts from the first's exit
        earlier, later = 2 * first + np.where(once_left, 1, end), 2 * second + np.where(opposing, 0, end)
        return earlier, later, requests.time[earlier] + headway - requests.time[later] - self.days[ahead, meeting] * DAY

    def orders(self, keys: Array) -> Rows:
        """If a train is ahead and its event deviates by at least d, the other's deviates by at least d + s."""
        variables, (meeting, ahead, end, seconds) = self._variables, keys.T
        self._require_known("orders", meeting, ahead | end)
        earlier, later, apart = self.separation(meeting, ahead, end)
        row = np.arange(len(keys))
        return rows_of(
            np.zeros(len(keys)),
            (row, variables.ahead(meeting, ahead), 1),
            (row, variables.surely_late(earlier, seconds), 1),
            (row, variables.maybe_late(later, seconds + apart), -1),
            (row, variables.runs[self.trains[ahead, meeting]], -1),
        )

    def waits(self, meeting: Array, passed: Array) -> tuple[Array, Array, Array]:
        """The cells that a passed train waits: for this train alone, for the first of a queue, and for each further.

        With m trains passing, it stays for m of the longer of the headways in and out, and one of the shorter.
        """
        variables, sections, time = self._variables, self._variables.requests.sections, self._variables.requests.time
        slow, fast = self.legs[passed, meeting], self.legs[1 - passed, meeting]
        dwell, other_dwell = time[2 * slow] - time[2 * slow - 1], time[2 * fast] - time[2 * fast - 1]
        stay = sections.headways(slow - 1, fast - 1)[:, 1] + other_dwell + sections.headways(fast, slow)[:, 0]
        into, out = sections.least[slow - 1, 1], sections.least[slow, 0]
        alone, first = (np.maximum(variables.cells_in(least - dwell), 0) for least in (stay, into + out))
        return alone, first, np.minimum(first, np.maximum(into, out) // variables.grid)

    def queues(self, keys: Array) -> Rows:
        """A train waits for the one that passes it in a meeting, and for all others that pass it there on a date."""
        variables, requests, (lead, passed, date) = self._variables, self._variables.requests, keys.T
        self._require_passing("queues", lead, passed)
        queue, passer = date != ALONE, self.trains[1 - passed, lead]
        runs = requests.runs_on(passer, date + self.days[passed, lead])
        require(runs | ~queue, "queues", "the passing train does not run on this date")
        leg, (alone, first, each) = self.legs[passed, lead], self.waits(lead, passed)
        starts, ends = (np.searchsorted(self.passed_legs, leg, side) for side in ("left", "right"))
        row, member = limited_spread("queues", starts, np.where(queue, ends, starts))
        meeting, side = self.passings[0][member], self.passings[1][member]
        other = self.trains[1 - side, meeting]
        counts = (other != passer[row]) & requests.runs_on(other, date[row] + self.days[side, meeting])
        counts[counts] = firsts((row * requests.count + other)[counts])  # a train keeps no headway from itself
        every = np.arange(len(keys))
        return rows_of(
            np.zeros(len(keys)),
            (every, variables.first_wait + 2 * leg, -1),
            (every, variables.passed(lead, passed), np.where(queue, first, alone)),
            (row[counts], variables.passed(meeting, side)[counts], each[row[counts]]),
        )

    def passing(self, meeting: Array, passed: Array) -> tuple[Array, Array, Array, Array]:
        """(e, f, a, b): the other's arrival f is at least a cells past this one's e, and b short of its departure."""
        stands, comes, behind = self.separation(meeting - 1, passed, np.ones_like(passed))
        *_, before = self.separation(meeting, 1 - passed, np.zeros_like(passed))
        return stands, comes, self._variables.cells_in(behind), self._variables.cells_in(before)

    def stays(self, keys: Array) -> Rows:
        """A train that is passed stands in the station when the other comes.

        The other's cells are cut into spans, the first of which starts `phase` cells below its lowest. For each span
        there is a cell that the passed train must wait through. So a passing needs one span in which both happen, and
        each bit of `spans` chooses which of the two to count: 1 for the coming, 0 for the waiting.
        """
        variables, (meeting, passed, phase, spans) = self._variables, keys.T
        self._require_passing("stays", meeting, passed)
        stands, comes, behind, before = self.passing(meeting, passed)
        width, lowest = behind + before, variables.low[comes] - phase
        require((phase >= 0) & (phase < width), "stays", "its phase is not within a span")
        row, span = limited_spread("stays", np.zeros_like(phase), (variables.high[comes] - lowest) // width + 1)
        start, coming = lowest[row] + span * width[row], (spans[row] >> np.minimum(span, 63) & 1).astype(bool)
        through, cell = start + before[row], variables.at_least
        return rows_of(
            np.zeros(len(keys)),
            (np.arange(len(keys)), variables.passed(meeting, passed), 1),
            (row, np.where(coming, cell(comes[row], start), cell(stands[row] + 1, through)), -1),
            (row, np.where(coming, cell(comes[row], start + width[row]), cell(stands[row], through)), 1),
        )

    def _require_passing(self, table: str, meeting: Array, passed: Array) -> None:
        self._require_known(table, meeting, passed)
        of_requests = self.trains[1, meeting] < self._variables.requests.count
        passing = self.follows[meeting] & ~self.opposing[meeting] & of_requests
        require(passing, table, "no request can pass another just before this meeting")

    def _require_known(self, table: str, meeting: Array, choice: Array) -> None:
        require((meeting >= 0) & (meeting < len(self)), table, "names a meeting that is not listed")
        require((choice == 0) | (choice == 1), table, "must choose between 0 and 1")
