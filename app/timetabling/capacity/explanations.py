"""Why a train was rejected or moved, and what it could ask for instead."""

from collections.abc import Iterator
from typing import Literal

from app.timetabling.capacity.free_paths import FreePath, SpareCapacity
from app.timetabling.capacity.obstructions import obstructions
from app.timetabling.capacity.reasons import Reason, reason_for
from app.timetabling.mechanisms.values import tariffs_cents
from app.timetabling.model.fields import Document, Number, Seconds, format_clock, from_cents, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.model.trains import Train
from app.timetabling.results import timetable_of

Outcome = Literal["granted", "moved", "rejected"]
MOST_REASONS = 50

# For each link within a bid: its rule, why it held the train back, and what would have to change.
_LINKS = {
    "package": (10, "It runs only with the rest of its package, and {} does not run.", "The whole package must run."),
    "one_of": (11, "Its alternative {} runs instead.", "It would take the place of {}."),
    "after": (12, "It must follow {}, which does not run.", "{} must run, and end in time for the turnaround."),
}


class Explanation(Document):
    """`alternatives` are free paths outside the stated flexibility; taking one needs the `conditions` too."""

    operator: str
    id: str
    outcome: Outcome
    shift_minutes: Number | None = None
    extra_minutes: Number | None = None
    summary: str
    reasons: list[Reason]
    alternatives: list[FreePath]
    conditions: list[str]


class Explainer:
    """Explains the trains of one valid result, each by its index in the problem."""

    def __init__(self, problem: Problem, result: Result) -> None:
        self.problem = problem
        self.timetable = timetable_of(problem, result)
        self.spare = SpareCapacity(problem, self.timetable)
        self._tariffs = tariffs_cents(problem, problem.trains)

    def outcome(self, index: int) -> Outcome:
        path = self.timetable[index]
        return "rejected" if path is None else "moved" if any(path.deviations) else "granted"

    def explain(self, index: int, viewer: str | None = None) -> Explanation:
        """`viewer` is the operator who will read it, and is told no rival's name. None sees everything."""
        train, path = self.problem.trains[index], self.timetable[index]
        outcome = self.outcome(index)
        reasons = [] if outcome == "granted" else list(self._in_the_way(train, viewer))
        if path is None:
            return self._rejection(train, self._tariffs[index], reasons)
        shift, extra = path.deviations[0] / 60, (path.deviations[-1] - path.deviations[0]) / 60
        if outcome == "moved" and not reasons:
            reasons = [self._unexplained_move(train)]
        moves = [f"leaves {abs(shift):g} min {'late' if shift > 0 else 'early'}"] * bool(shift)
        moves += [f"takes {extra:g} min longer"] * bool(extra)
        return Explanation(
            operator=train.operator,
            id=train.id,
            outcome=outcome,
            shift_minutes=shift,
            extra_minutes=extra,
            summary=f"It {' and '.join(moves) or 'runs as requested'}.",
            reasons=reasons[:MOST_REASONS],
            alternatives=[],
            conditions=[],
        )

    def _rejection(self, train: Train, tariff: int, in_the_way: list[Reason]) -> Explanation:
        links = list(self.spare.conditions(train))
        own = [
            Reason.model_validate(
                {"kind": field, "rule": _LINKS[field][0], "message": _LINKS[field][1].format(other.id)}
                | {"operator": other.operator, "train": other.id}
            )
            for field, other in links
        ]
        fee, penalty = to_cents(train.fee), self.spare.least_penalty(train)
        floor = f"its tariff of {from_cents(tariff):,}" if tariff else "zero"
        if fee < tariff:
            own.insert(0, Reason(kind="tariff", message=f"Its fee of {train.fee:,} is below {floor}."))
        elif penalty is not None and fee - penalty < tariff:
            worth = from_cents(fee - penalty)
            own.append(Reason(kind="tariff", message=f"Its best free path is worth {worth:,}, which is below {floor}."))
        elif penalty is not None and not links:
            message = "A path within its flexibility is still free: it would add nothing, or the solve ended too soon."
            own.append(Reason(kind="unused", message=message))
        return Explanation(
            operator=train.operator,
            id=train.id,
            outcome="rejected",
            summary=own[0].message if own else "No path within its flexibility is free.",
            reasons=(own + in_the_way)[:MOST_REASONS],
            alternatives=self.spare.nearest_paths(train),
            conditions=[_LINKS[field][2].format(other.id) for field, other in links],
        )

    def _in_the_way(self, train: Train, viewer: str | None) -> Iterator[Reason]:
        """What the requested path meets in the timetable: each train, closure or station where it first does."""
        ready = self.spare.ready_at(train)
        if train.after and ready is not None and ready > (train.calls[0].departure or 0):
            yield Reason(
                kind="after",
                rule=12,
                message=f"Its turnaround from {train.after.train} lasts until {format_clock(ready)}.",
                station=train.calls[0].station,
                end=Seconds(ready),
                operator=train.operator,
                train=train.after.train,
            )
        met = set()
        for obstruction in obstructions(self.spare.occupancy, train, self.spare.replaced_by(train))[0]:
            if (holder := obstruction.obstacle.holder) is None or id(holder) not in met:
                met.add(id(holder))
                yield reason_for(obstruction, viewer)

    def _unexplained_move(self, train: Train) -> Reason:
        """A train with nothing in its way may still leave early for the sake of the one that follows it."""
        ends = train.calls[-1].arrival or 0
        for follower in self.spare.followers(train):
            starts = (follower.calls[0].departure or 0) + self.spare.paths[follower.key].deviations[0]
            if (self.spare.ready_at(follower) or 0) - self.spare.paths[train.key].deviations[-1] > starts:
                message = f"Ending at {format_clock(ends)} would leave too short a turnaround for {follower.id}."
                return Reason(kind="after", rule=12, message=message, operator=follower.operator, train=follower.id)
        message = "Its requested path is free: the move costs it nothing, or the solve ended too soon to undo it."
        return Reason(kind="unused", message=message)
