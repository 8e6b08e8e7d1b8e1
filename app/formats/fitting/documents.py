"""A run as a train of a problem."""

from decimal import Decimal
from itertools import pairwise
from typing import Any

from app.formats.fitting.links import Ties
from app.formats.fitting.options import BID_FIELDS, FitOptions
from app.formats.fitting.trips import Run, Step
from app.routing.distances import section_km
from app.timetabling import Fault, InvalidInput, Network
from app.timetabling.model.days import Period, RunningDays
from app.timetabling.model.fields import Seconds


def train_document(
    run: Run, ties: Ties, network: Network, options: FitOptions, period: Period | None
) -> dict[str, Any]:
    trip = run.trip
    calls = [_call(step) for step in run.steps]
    del calls[0]["arrival"], calls[-1]["departure"]
    for index, call in enumerate(calls):
        if feeders := ties.connections.get((run, index)):
            call["connections"] = [
                *call.get("connections", ()),
                *({"train": feeder.name, **terms} for feeder, terms in feeders.items()),
            ]
    train = {name: getattr(options, name) for name in BID_FIELDS if not name.startswith("fee")}
    if "fee" not in trip.terms:
        train["fee"] = _fee(run, network, options)
    if period and trip.days != period.every_day:
        train["days"] = RunningDays.of_mask(trip.days, period)
    if before := ties.after.get(run):
        train["after"] = {"train": before[0].name, **before[1]}
    if head := ties.package_of(run):
        train["package"] = head.name
    return {**train, "service": trip.service, **trip.terms, "id": run.name, "operator": trip.operator, "calls": calls}


def _call(step: Step) -> dict[str, Any]:
    call = {
        "station": step.station,
        "arrival": Seconds(step.arrival),
        "departure": Seconds(step.departure),
        "stop": step.stop,
    }
    if visit := step.visit:
        if visit.stop and not visit.pick_up:
            call["pick_up"] = False
        if visit.stop and not visit.set_down:
            call["set_down"] = False
        call |= visit.terms or {}
    return call


def _fee(run: Run, network: Network, options: FitOptions) -> Decimal:
    if not options.fee_per_km:
        return options.fee
    lengths = [section_km(network, here.station, there.station) for here, there in pairwise(run.steps)]
    if None in lengths:
        raise InvalidInput(Fault("needs the length of every section", train=run.name, field="fee_per_km"))
    return options.fee + round(options.fee_per_km * Decimal(sum(filter(None, lengths))), 2)
