"""The least fee at which one train is scheduled."""

from functools import partial
from typing import Literal

from pydantic import Field

from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import Name, from_cents, json_number, quoted
from app.timetabling.model.problem import Problem
from app.timetabling.rules.paths import Timetable
from app.timetabling.studies.study import Effort, Output, Part, Study, required
from app.timetabling.studies.threshold import Threshold, losses, threshold

_ESTIMATE = (
    "This fee is the difference between two solves that are not proven optimal, and may be smaller than their gaps. "
    "Allow more time before you rely on it."
)


class BreakEvenStudy(Study):
    kind: Literal["break-even"] = "break-even"
    train: Name
    operator: Name | None = Field(None, description="Needed only when several operators use the train's id.")

    def parts(self, problem: Problem | None) -> list[Part]:
        problem = required(problem)
        return [Part(self.train, partial(break_even, problem, find_train(problem, self.train, self.operator)))]

    def findings(self, problem: Problem | None, outputs: list[Output]) -> Output:
        return {"warnings": [] if outputs[0]["proven"] else [_ESTIMATE], **outputs[0]}


def find_train(problem: Problem, name: str, operator: str | None = None) -> int:
    """The index of a train. With an `operator`, a refusal tells nothing of the others' trains."""
    own = {index: train for index, train in enumerate(problem.trains) if operator in (None, train.operator)}
    if operator is not None and not own:
        raise InvalidInput(Fault(f"{quoted(operator)} has no train in this problem", field="operator"))
    matches = [index for index, train in own.items() if train.id == name]
    if not matches:
        hint = suggestion(name, (train.id for train in own.values()))
        raise InvalidInput(Fault(f"there is no train {quoted(name)}{hint}", field="train"))
    if len(matches) > 1:
        owners = ", ".join(quoted(own[index].operator) for index in matches[:10])
        raise InvalidInput(
            Fault(f"several operators have a train {quoted(name)}; name one: {owners}", field="operator")
        )
    return matches[0]


def break_even(problem: Problem, index: int, effort: Effort, cleared: Timetable | None = None) -> Output:
    """`displaced` lists the other trains that gain or lose by it, and so is not for an operator's eyes."""
    train = problem.trains[index]
    asked = {"operator": train.operator, "train": train.id, "fee": json_number(train.fee)}
    if (must_run := index in problem.must_run) or index in problem.directed:
        summary = f"The manager's directions {'make it run' if must_run else 'reject it'}, so no fee decides that."
        return {**asked, "scheduled": must_run, "break_even": None, "proven": True, "summary": summary, "displaced": []}
    found = threshold(problem, [index], effort, cleared)
    displaced = [
        {"operator": other.operator, "id": other.id, "outcome": outcome, "value_lost": json_number(from_cents(cents))}
        for at, cents, outcome in losses(found, {train.key})
        for other in [found.problem.trains[at]]
    ]
    return {
        **asked,
        "scheduled": found.scheduled,
        "break_even": None if found.cents is None else json_number(from_cents(found.cents)),
        "proven": found.proven,
        "summary": _summary(found, problem.day_count(train) if problem.period else None),
        "displaced": displaced,
    }


def _summary(found: Threshold, days: int | None) -> str:
    each = "" if days is None else " on its one day" if days == 1 else f" on each of its {days} days"
    if found.cents is None:
        figure = "No fee gets it a path." if found.proven else "No path for it was found in the time, at any fee."
    elif found.cents == 0:
        figure = "It runs for any positive fee."
    elif found.proven:
        figure = f"It runs for any fee above {from_cents(found.cents):,}{each}, and for none below."
    else:
        figure = f"It needs a fee of about {from_cents(found.cents):,}{each}."
    return f"{figure} This is {'proven' if found.proven else 'an estimate'}."
