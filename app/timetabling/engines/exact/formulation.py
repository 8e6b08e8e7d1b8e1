"""The mixed-integer program of some trains.

As in the paper, a binary says whether each train runs and another orders each pair on each section, with the smallest
big-M that is valid. Two families of cuts make the relaxation pay for an order: for the minutes by which the pair must
move apart, and for the wait that lets one overtake the other.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable

import numpy as np

from app.timetabling.arrays import ranges
from app.timetabling.engines.exact.conflicts import Conflict, Conflicts, LegPair, Option
from app.timetabling.engines.exact.overtaking import OvertakingCuts
from app.timetabling.engines.exact.program import OutOfTime, Program, Sum, collected, times
from app.timetabling.engines.layout.arrays import Layout, Plan
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, NONE, RUN, Array

MOST_LIKELY = 0.25  # conflicts for each unlikely one, at which those are deferred
NEAR_MISS = 2  # times the mean deviation: a conflict that the start avoids by less is likely


class Formulation:
    """The trains in `numbers` keep clear of each other and of the fixed paths. `start` is the warm start."""

    def __init__(
        self, layout: Layout, numbers: Array, start: Plan, kept: Array, give_up: Callable[[Program], bool]
    ) -> None:
        """The trains in the mask `kept` must run. Where few conflicts are likely to occur, the rest are `deferred`."""
        self._layout, self._numbers, self._start, self._kept = layout, numbers, start, kept
        self.program = Program()
        self._conflicts = Conflicts(layout, np.concatenate((numbers, layout.fixed_paths_near(numbers))))
        zero, one = self.program.variable(0, 0, 0), self.program.variable(1, 1, 1)
        self._moved: dict[int, int] = defaultdict(lambda: zero)  # by event
        self._early: dict[int, int] = defaultdict(lambda: zero)  # by train
        self._runs: dict[int, int] = defaultdict(lambda: one)
        self._on_track: dict[int, list[int]] = {}  # by leg, where there is a choice
        self._together: dict[tuple[object, ...], int] = {}
        self._present: dict[int, list[tuple[Sum, int]]] = defaultdict(list)  # who is there as a stay begins, and when
        self._penalty: Sum = []
        self._differences_only = True  # whether no row weighs one time against another
        self._overtaking = OvertakingCuts(self.program, self._conflicts, self._moved, self._both_run)

        def check_time() -> None:
            if give_up(self.program):
                raise OutOfTime

        for number in numbers.tolist():
            self._add_train(number)
            check_time()
        self._add_tracks()
        self._add_links()
        self._add_ties()
        likely, self.deferred = list[Conflict](), list[Conflict]()
        margin = 1 + int(NEAR_MISS * np.mean([abs(self.program.start[moved]) for moved in self._moved.values()]))
        for conflict in self._conflicts:
            (likely if self._is_likely(conflict, margin) else self.deferred).append(conflict)
            check_time()
        if len(likely) > MOST_LIKELY * len(self.deferred):
            likely, self.deferred = likely + self.deferred, []
        for conflict in likely:
            self._add_conflict(conflict)
            check_time()
        self._overtaking.add(check_time)
        self._add_station_tracks()
        if self._differences_only:
            self.program.whole_anyway = {*self._moved.values(), *self._early.values()}

    def broken_by(self, values: Array) -> list[Conflict]:
        """The deferred conflicts that may occur in a solution. With none, it is a timetable."""
        found, train_of = values.tolist(), self._conflicts.train_of
        return [
            conflict
            for conflict in self.deferred
            if not any(self._holds(option, found) for option in conflict.options)
            and all(found[self._runs[train_of(event)]] for event in conflict.events)
        ]

    def add_broken(self, values: Array) -> None:
        for conflict in self.broken_by(values):
            self._add_conflict(conflict)
            self.deferred.remove(conflict)

    def _is_likely(self, conflict: Conflict, margin: int) -> bool:
        """Whether it occurs as requested or nearly does in the start, or takes more than two trains' times to tell."""
        options = [option for option in conflict.options if option is not None]
        return (
            conflict.rule == "station"
            or not any(all(steps <= 0 for *_, steps in option) for option in options)
            or not any(self._holds(option, self.program.start, margin) for option in options)
        )

    def objective(self, tier: int) -> dict[int, int]:
        prizes = [(self._runs[number], self._layout.prizes[tier][number]) for number in self._numbers.tolist()]
        return collected(prizes + (times(self._penalty, -1) if tier == self._layout.penalised else []))

    def paths(self, values: Array) -> tuple[Array, Array]:
        """Whether each train is scheduled in a solution, and the runs of all their legs."""
        runs = []
        for leg in self._layout.legs_of(self._numbers).tolist():
            track = int(values[self._on_track[leg]].argmax()) if leg in self._on_track else 0
            runs.append((values[self._moved[2 * leg]], values[self._moved[2 * leg + 1]], track))
        return values[[self._runs[number] for number in self._numbers.tolist()]] > 0, np.array(runs, RUN)

    def _add_train(self, number: int) -> None:
        program, train, scheduled = self.program, self._layout.trains[number], bool(self._start.scheduled[number])
        first, end = int(train["first_leg"]), int(train["end_leg"])
        runs = self._runs[number] = program.variable(int(self._kept[number]), int(train["cap"] >= 0), scheduled)
        granted = [moved * scheduled for run in self._start.runs[first:end].tolist() for moved in run[:2]]
        for event, moved in enumerate(granted, start=2 * first):
            low, high = self._conflicts.low[event], self._conflicts.high[event]
            variable = self._moved[event] = program.variable(min(low, 0), max(high, 0), moved)  # 0 if it is rejected
            if low > 0:
                program.at_least([(variable, 1), (runs, -low)], 0)
            if high < 0:
                program.at_least([(variable, -1), (runs, high)], 0)
        self._add_growth(range(first, end), runs, int(train["most_extra"]))
        shift, earliest, latest = self._moved[2 * first], int(train["earliest_shift"]), int(train["latest_shift"])
        early = self._early[number] = program.variable(0, max(0, -earliest), max(0, -granted[0]))
        late, extra = [(shift, 1), (early, 1)], [(self._moved[2 * end - 1], 1), (shift, -1)]
        program.at_least(late, 0)
        program.at_least([(runs, max(-earliest, latest)), (early, -1), *times(late, -1)], 0)
        program.at_least([(runs, int(train["most_extra"])), *times(extra, -1)], 0)
        # A rate for a move that the train cannot make would only strain the solver.
        rates = (
            int(train["shift_rate"]) * bool(earliest or latest),
            int(train["extra_rate"]) * bool(train["most_extra"]),
        )
        cap, days = max(0, int(train["cap"])), int(train["days"])
        unit = math.gcd(*rates, FINE_PER_CENT)
        fine = times([*late, (early, 1)], rates[0] // unit) + times(extra, rates[1] // unit)
        if rates[0] * max(-earliest, latest) + rates[1] * int(train["most_extra"]) > cap:
            common, self._differences_only = math.gcd(*rates) // unit, False
            program.at_least([(runs, cap // unit // common), *((v, -rate // common) for v, rate in fine)], 0)
        if unit == FINE_PER_CENT:
            self._penalty += times(fine, days)
        else:  # the penalty is rounded to the cent
            half, self._differences_only = FINE_PER_CENT // 2, False
            cents = program.variable(
                0, cap // FINE_PER_CENT, (self.program.value_at_start(fine) * unit + half - 1) // FINE_PER_CENT
            )
            program.at_least([(cents, FINE_PER_CENT // unit), *times(fine, -1), (runs, half // unit)], 0)
            self._penalty.append((cents, days))

    def _add_growth(self, legs: range, runs: int, most_extra: int) -> None:
        """Rules 1, 14 and 15. A binary says whether the train is held at a pass, which costs it allowances."""
        program, moved = self.program, self._moved
        stood: Sum = []
        for index in legs:
            leg, stands = self._conflicts.legs[index], list[tuple[int, int]]()
            wait = [(moved[2 * index + 2], 1), (moved[2 * index + 1], -1)] if index + 1 in legs else []
            if leg.ends_at_pass:
                stands = [(program.variable(0, 1, program.value_at_start(wait) > 0), 1)]
            allowance = times(stood, leg.starting) + times(stands, leg.braking)
            if saved := leg.starting + leg.braking - leg.both:  # the two are rounded up together
                both = self._conjunction(("held", index), [[stood[0][0], stands[0][0]]])
                for one in (stood, stands):
                    program.at_least([*one, (both, -1)], 0)
                allowance.append((both, -saved))
            slowed = [(moved[2 * index + 1], 1), (moved[2 * index], -1), *times(allowance, -1)]
            program.at_least(slowed, 0)
            if leg.slower < FAR:
                program.at_least([(runs, leg.slower), *times(slowed, -1)], 0)
            if wait:
                program.at_least([*wait, *times(stands, -1)], 0)
            if stands or (wait and leg.hold < FAR):
                program.at_least([*times(stands or [(runs, 1)], min(leg.hold, most_extra)), *times(wait, -1)], 0)
            stood = stands

    def _add_tracks(self) -> None:
        for index, leg in self._conflicts.legs.items():
            if leg.tracks > 1:
                used = [self._start.runs["track"][index] == track for track in range(leg.tracks)]
                free, scheduled = leg.train < self._layout.count, self._start.scheduled[leg.train]
                self._on_track[index] = [
                    self.program.variable(int(on and not free), int(leg.only_track in (NONE, track)), on and scheduled)
                    for track, on in enumerate(used)
                ]
                choice = [(self._runs[leg.train], -1), *((track, 1) for track in self._on_track[index])]
                self.program.at_least(choice, 0)
                self.program.at_least(times(choice, -1), 0)

    def _add_links(self) -> None:
        trains, members, seen = self._layout.trains, set(self._numbers.tolist()), set()
        for number in self._numbers[trains["linked"][self._numbers]].tolist():
            runs, mate, before = self._runs[number], trains["package_next"][number], trains["predecessor"][number]
            if mate in members and mate != number:
                self.program.at_least([(self._runs[mate], 1), (runs, -1)], 0)
            alternatives, other = [], number
            while other not in seen:
                seen.add(other)
                alternatives += [(self._runs[other], -1)] * (other in members)
                other = int(trains["one_of_next"][other])
            if len(alternatives) > 1:
                self.program.at_least(alternatives, -1)
            if before in members:
                self.program.at_least([(self._runs[before], 1), (runs, -1)], 0)

    def _add_ties(self) -> None:
        """A tie is listed under both its trains, so each needs only its lower limit."""
        trains, conflicts = self._layout.trains[self._numbers], self._conflicts
        ties = self._layout.instance.ties[ranges(trains["first_tie"], trains["end_tie"])]
        for event, other, _, least, _ in ties[ties["least"] > -FAR].tolist():
            seconds = least * conflicts.step + conflicts.time[event] - conflicts.time[other]
            if (option := conflicts.option((event, other, seconds))) != []:
                self._require(self._both_run((event // 2, other // 2)), option)

    def _require(self, literal: Sum, option: Option | None) -> None:
        if option is None:
            self.program.at_least(times(literal, -1), 0)
        for later, earlier, steps in option or ():
            least = self.program.lower[self._moved[later]] - self.program.upper[self._moved[earlier]]
            self.program.at_least(
                [(self._moved[later], 1), (self._moved[earlier], -1), *times(literal, least - steps)], least
            )
            if steps > 0:
                early = [(self._early[self._conflicts.train_of(event)], 1) for event in (later, earlier)]
                self.program.at_least([(self._moved[later], 1), *early, *times(literal, -steps)], 0)

    def _holds(self, option: Option | None, values: list[int], margin: int = 0) -> bool:
        moved = self._moved
        return option is not None and all(
            values[moved[a]] - values[moved[b]] >= steps + margin for a, b, steps in option
        )

    def _conjunction(self, key: tuple[object, ...], cases: Iterable[list[int]]) -> int:
        """A binary that is 1 whenever all the binaries of some case are."""
        if key not in self._together:
            cases = list(cases)
            holds = any(all(self.program.start[variable] for variable in case) for case in cases)
            both = self._together[key] = self.program.variable(0, 1, holds)
            for case in cases:
                self.program.at_least([(both, 1), *((variable, -1) for variable in case)], 1 - len(case))
        return self._together[key]

    def _applies(self, conflict: Conflict) -> int:
        """A binary that is 1 when both trains run, on the same tracks if that matters."""
        one, other = map(self._conflicts.train_of, conflict.events)
        same_track = [
            self._conjunction(("track", a, b), map(list, zip(self._on_track[a], self._on_track[b], strict=True)))
            for a, b in conflict.shared
            if a in self._on_track
        ]
        if same_track:
            return same_track[0] if len(same_track) == 1 else self._conjunction(("way", conflict.shared), [same_track])
        if other in (NONE, one):
            return self._runs[one]
        return self._conjunction(("run", one, other), [[self._runs[one], self._runs[other]]])

    def _add_conflict(self, conflict: Conflict) -> None:
        """One binary for each possible option but the last, which holds when no other does."""
        applies = self._applies(conflict)
        possible = [index for index, option in enumerate(conflict.options) if option is not None]
        literals: list[Sum] = [[] for _ in conflict.options]
        rest: Sum = [(applies, 1)]
        for index in possible[:-1]:
            chosen = self.program.variable(
                0, 1, self.program.value_at_start(rest) and self._holds(conflict.options[index], self.program.start)
            )
            literals[index], rest = [(chosen, 1)], [*rest, (chosen, -1)]
        if len(possible) != 1:
            self.program.at_least(rest if possible else [(applies, -1)], 0)
        for index in possible:
            literals[index] = literals[index] or rest
            self._require(literals[index], conflict.options[index])
        one, other = conflict.events
        if conflict.rule == "station":
            self._present[other].append((literals[2], self._conflicts.days_together(other, one, -conflict.days_apart)))
            self._present[one].append((literals[3], self._conflicts.days_together(one, other, conflict.days_apart)))
        elif conflict.rule == "track" and one // 2 not in self._on_track and not conflict.days_apart:
            self._overtaking.ahead[one // 2, other // 2] = literals[0]

    def _both_run(self, legs: LegPair) -> Sum:
        return [(self._applies(Conflict("track", (2 * legs[0], 2 * legs[1]), [])), 1)]

    def _add_station_tracks(self) -> None:
        for event, stays in self._present.items():
            for members in self._conflicts.sharing_a_date([days for _, days in stays]):
                present = [term for member in members for term in stays[member][0]]
                # Fixed paths alone may crowd a station; that is not for new trains to mend.
                most = max(self._conflicts.station_tracks(event) - 1, self.program.value_at_start(present))
                self.program.at_least(times(present, -1), -most)
