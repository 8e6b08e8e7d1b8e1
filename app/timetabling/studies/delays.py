"""What a delay does to a timetable: one train's, or those of many seeded draws."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from app.timetabling import limits
from app.timetabling.arrays import Array
from app.timetabling.capacity.reasons import place_name
from app.timetabling.capacity.workings import Workings, busiest_date
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.days import Date
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import NOT_BOOLEAN, Document, Flexibility, Name, Number, Seed, quoted, to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainResult
from app.timetabling.studies.propagation import EventNetwork

LATE_SHARE = 0.2  # of the trains, in each draw
USUAL_DRAWS, MOST_DRAWS = 1000, 100_000
MOST_WORK, BATCH_WORK = 200_000_000, 8_000_000  # events times draws
MOST_RANKED = 100
NOTES = (
    "Every order and track is kept, no train leaves early, and each waits for its turnarounds and connections.",
    "A late train makes up only the time for which it was to be held or slowed.",
    "Closures are left out, and so is braking for a hold that the timetable does not have.",
)


class DelayStudy(Document):
    train: Name | None = Field(None, description="The one that starts late. When left out, delays are drawn for all.")
    operator: Name | None = Field(None, description="Its operator, if several use that id.")
    minutes: Flexibility = Field(5, description="Its delay, or the mean of those that are drawn.")
    date: Date | None = Field(None, description="In a period. When left out, the busiest on which the train runs.")
    draws: Annotated[int, Field(ge=1, le=MOST_DRAWS), NOT_BOOLEAN] | None = Field(
        None, description="1,000 when left out, or fewer on a very large timetable."
    )
    seed: Seed = 0


class KnockOn(Document):
    trains_hit: Number = Field(description="The trains that others make end late. Over draws, this is a mean.")
    knock_on_minutes: Number = Field(description="Their minutes together.")


class TrainKnockOn(KnockOn):
    operator: str
    id: str


class PlaceKnockOn(KnockOn):
    name: str
    from_: str = Field(alias="from")
    to: str | None = Field(description="Null for a station.")


class DelayFindings(KnockOn):
    kind: Literal["delays"] = "delays"
    study: DelayStudy = Field(description="With what was left out filled in.")
    summary: str
    trains: list[TrainKnockOn] = Field(description=f"The {MOST_RANKED} whose delays spread most.")
    places: list[PlaceKnockOn] = Field(description="Those where most was last passed on.")
    hit: list[TrainKnockOn] = Field(description="The trains that suffer most.")
    notes: list[str]


def study_delays(problem: Problem, result: Result, study: DelayStudy) -> DelayFindings:
    """`result` must be valid."""
    late, day = _late_train(problem, result, study)
    workings = Workings(problem, result, day)
    network, holders = EventNetwork(workings), [one.holder for one in workings.all.values()]
    affordable = max(1, MOST_WORK // max(network.event_count, 1))
    draws = 1 if late else study.draws or min(USUAL_DRAWS, affordable)
    if draws > affordable:
        raise InvalidInput(Fault(f"must be at most {affordable:,} for a timetable of this size", field="draws"))
    if late:
        is_late = np.array([[(holder.operator, holder.id) == late.key] for holder in holders])
        batches: Iterator[Array] = iter([is_late * to_seconds(study.minutes)])
    else:
        batches = _drawn(study, draws, len(holders), max(1, BATCH_WORK // max(network.event_count, 1)))
    by_source, by_victim, by_place = (np.zeros((size, 2)) for size in (len(holders), len(holders), len(network.places)))
    for delays in batches:
        knock_on, source, place = network.propagate(delays)
        victim, _ = cells = np.nonzero((knock_on > 0) & (source != np.arange(len(holders))[:, None]))
        amounts = np.column_stack((np.ones(len(victim)), knock_on[cells] / 60)) / draws
        for totals, named in ((by_source, source[cells]), (by_victim, victim), (by_place, place[cells])):
            np.add.at(totals, named, amounts)

    def trains(totals: Array) -> list[TrainKnockOn]:
        return [
            TrainKnockOn(operator=holders[n].operator, id=holders[n].id, **_figures(totals[n])) for n in _worst(totals)
        ]

    places = [
        PlaceKnockOn(name=place_name(problem.network, *ends), from_=ends[0], to=ends[1], **_figures(by_place[number]))
        for number in _worst(by_place)
        if (ends := network.places[number])
    ]
    named = {"train": late.id, "operator": late.operator} if late else {"draws": draws}
    study, total = study.model_copy(update={"date": day, **named}), _figures(by_victim.sum(axis=0))
    lists = {"trains": trains(by_source), "places": places, "hit": trains(by_victim)}
    return DelayFindings(**total, study=study, summary=_summary(study, *total.values()), **lists, notes=list(NOTES))


def _late_train(problem: Problem, result: Result, study: DelayStudy) -> tuple[TrainResult | None, date | None]:
    """The variant that runs on the study's date, and that date."""
    if study.date and not problem.period:
        raise InvalidInput(Fault("needs a period", field="date"))
    if study.train is None:
        return None, study.date or busiest_date(problem, result)
    own = [one for one in result.trains if study.operator in (None, one.operator)]
    named = [one for one in own if study.train in (one.id, one.bid_id)]
    if not named:
        hint = suggestion(study.train, (one.id for one in own))
        raise InvalidInput(Fault(f"there is no train {quoted(study.train)}{hint}", field="train"))
    if len(owners := sorted({one.operator for one in named})) > 1:
        raise InvalidInput(Fault(f"is needed: {' and '.join(owners[:5])} each have such a train", field="operator"))
    asked = {train.key: problem.day_mask(train) for train in problem.trains}
    running, day = [one for one in named if one.scheduled], study.date
    if running and problem.period:
        day = day or busiest_date(problem, result, sum(asked[one.key] for one in running))
        running = [one for one in running if day and asked[one.key] & problem.period.mask_of([day])]
    if not running:
        raise InvalidInput(Fault(f"{quoted(study.train)} does not run{f' on {day}' if day else ''}", field="train"))
    return running[0], day


def _drawn(study: DelayStudy, draws: int, trains: int, batch: int) -> Iterator[Array]:
    """Each delay is exponential, up to the longest that can be asked for."""
    random = np.random.default_rng(study.seed)
    for done in range(0, draws, batch):
        shares = random.random((min(batch, draws - done), trains)).T
        minutes = -study.minutes * np.log(np.clip(shares / LATE_SHARE, 1e-300, 1))
        yield np.rint(60 * np.minimum(minutes, limits.MAX_FLEXIBILITY_MINUTES)).astype(np.int64)


def _worst(totals: Array) -> list[int]:
    return [int(number) for number in np.argsort(-totals[:, 1], kind="stable")[:MOST_RANKED] if totals[number, 1]]


def _figures(totals: Array) -> dict[str, float]:
    return {"trains_hit": round(float(totals[0]), 3), "knock_on_minutes": round(float(totals[1]), 3)}


def _summary(study: DelayStudy, trains: float, minutes: float) -> str:
    when = f" on {study.date}" if study.date else ""
    if study.train is None:
        return (
            f"In each of {study.draws:,} draws{when}, {LATE_SHARE:.0%} of the trains start late, by "
            f"{study.minutes:g} min on average. They make {trains:,.1f} trains end later, "
            f"by {minutes:,.1f} min together."
        )
    cause = f"If {study.train} of {study.operator} starts {study.minutes:g} min late{when}"
    if not trains:
        return f"{cause}, no other train ends late."
    return f"{cause}, {trains:,.0f} other train{' ends' if trains == 1 else 's end'} late, by {minutes:g} min together."
