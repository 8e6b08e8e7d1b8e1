"""Why a train was rejected or moved, and what it could ask for instead."""

from typing import Literal, get_args

from pydantic import Field

from app.timetabling.capacity.binding import binding_limits
from app.timetabling.capacity.free_paths import FreePath, SpareCapacity
from app.timetabling.capacity.obstructions import blocked_days
from app.timetabling.capacity.occupancy import Kind
from app.timetabling.capacity.reasons import RULES, Reason, days_in_words
from app.timetabling.mechanisms.values import tariffs_cents
from app.timetabling.model.days import RunningDays
from app.timetabling.model.directions import Action
from app.timetabling.model.fields import Document, Number, from_cents, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.model.trains import Train
from app.timetabling.results import timetable_of

Outcome = Literal["granted", "moved", "rejected"]
MOST_REASONS = 50

# For each link within a bid: why it held the train back, and what would have to change.
_LINKS = {
    "package": ("It runs only with the rest of its package, and {} does not run.", "The whole package must run."),
    "one_of": ("Its alternative {} runs instead.", "It would take the place of {}."),
    "after": ("It must follow {}, which does not run.", "{} must run, and end in time for the turnaround."),
}
_OR_NOT_TAKEN = "it was left as in an earlier clearing, or the solve ended too soon"
_DIRECTED = {"run": "directed it to run", "reject": "directed that it be rejected", "fix": "fixed its path"}


class Explanation(Document):
    """`alternatives` are free paths outside the stated flexibility; taking one needs the `conditions` too."""

    operator: str
    id: str
    outcome: Outcome
    directed: Action | None = Field(None, description="The manager's direction, whose reason is the first.")
    days: RunningDays | None = Field(None, description="In a period: the days of this train or variant.")
    free_days: RunningDays | None = Field(None, description="Those on which nothing is on its requested path.")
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
        self._directed = problem.directed

    def outcome(self, index: int) -> Outcome:
        path = self.timetable[index]
        return "rejected" if path is None else "moved" if any(path.deviations) else "granted"

    def needs_explaining(self, index: int) -> bool:
        return index in self._directed or self.outcome(index) != "granted"

    def explain(self, index: int, viewer: str | None = None) -> Explanation:
        """`viewer` is the operator who will read it, and is told no rival's name. None sees everything."""
        train, direction = self.problem.trains[index], self._directed.get(index)
        if direction is None:
            return self._dated(train, self._as_cleared(index, viewer))
        said = direction.reason + "." * (direction.reason[-1] not in ".!?")
        first = Reason(kind="direction", message=f"The manager {_DIRECTED[direction.action]}: {said}")
        if direction.action == "reject":
            found = Explanation(
                operator=train.operator,
                id=train.id,
                outcome="rejected",
                summary="",
                reasons=[],
                alternatives=[],
                conditions=[],
            )
        else:
            found = self._as_cleared(index, viewer)
        # Its own limits and free paths had no say in a fixed path.
        others = [one for one in found.reasons if direction.action == "run" or one.kind in get_args(Kind)]
        changes = {"summary": f"{first.message} {found.summary}".strip(), "reasons": [first, *others][:MOST_REASONS]}
        return self._dated(train, found.model_copy(update={"directed": direction.action, **changes}))

    def _as_cleared(self, index: int, viewer: str | None) -> Explanation:
        train, path, tariff = self.problem.trains[index], self.timetable[index], self._tariffs[index]
        outcome = self.outcome(index)
        reasons = [] if outcome == "granted" else self._reasons(train, tariff, viewer)
        if path is None:
            return self._rejection(train, tariff, reasons)
        shift, extra = path.deviations[0] / 60, path.extra / 60
        if outcome == "moved" and not reasons:
            message = f"Its requested path is free: the move costs it nothing, {_OR_NOT_TAKEN}."
            reasons = [Reason(kind="unused", message=message)]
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

    def _reasons(self, train: Train, tariff: int, viewer: str | None) -> list[Reason]:
        """What its request meets, after the limits of its own that keep it from getting round that."""
        if not (in_the_way := self.spare.in_the_way(train, viewer=viewer)):
            return []
        named = {(reason.kind, reason.station, reason.train) for reason in in_the_way}
        binding = binding_limits(self.spare, train, to_cents(train.fee) - tariff)
        return [reason for reason in binding if (reason.kind, reason.station, reason.train) not in named] + in_the_way

    def _rejection(self, train: Train, tariff: int, in_the_way: list[Reason]) -> Explanation:
        links = self.spare.conditions(train).items()
        own = [
            Reason(kind=field, rule=RULES[field], message=said, operator=other.operator, train=other.id)
            for field, other in links
            for said in [_LINKS[field][0].format(other.id)]
        ]
        fee, best = to_cents(train.fee), self.spare.best_path(train, self.spare.leeway(train))
        floor = f"its tariff of {from_cents(tariff):,}" if tariff else "zero"
        if fee < tariff:
            own.insert(0, Reason(kind="tariff", message=f"Its fee of {train.fee:,} is below {floor}."))
        elif best and fee - best[0].penalty < tariff:
            worth = f"{from_cents(fee - best[0].penalty):,}{' a day' if self.problem.period else ''}"
            own.append(Reason(kind="tariff", message=f"Its best free path is worth {worth}, which is below {floor}."))
        elif best and not links:
            message = f"A path within its flexibility is still free: it would add nothing, {_OR_NOT_TAKEN}."
            own.append(Reason(kind="unused", message=message))
        none_free = f"No path within its flexibility is free{' on all its days' if self.problem.period else ''}."
        return Explanation(
            operator=train.operator,
            id=train.id,
            outcome="rejected",
            summary=own[0].message if own else none_free,
            reasons=(own + in_the_way)[:MOST_REASONS],
            alternatives=self.spare.nearest_paths(train),
            conditions=[_LINKS[field][1].format(other.id) for field, other in links],
        )

    def _dated(self, train: Train, explanation: Explanation) -> Explanation:
        """One path must do for all of a train's days, so a few of them can move it or keep it out."""
        if (period := self.problem.period) is None:
            return explanation
        days, summary = self.problem.day_mask(train), explanation.summary
        blocked = 0 if explanation.outcome == "granted" else blocked_days(self.spare.obstructions(train))
        if blocked:
            summary += f" Its requested path is obstructed on {days_in_words(blocked, period)}."
        if blocked and blocked != days:
            summary += f" It is free on {(days ^ blocked).bit_count()} of its {days.bit_count()} days."
        spelled = {"days": RunningDays.of_mask(days, period), "free_days": RunningDays.of_mask(days ^ blocked, period)}
        return explanation.model_copy(update={"summary": summary, **spelled})
