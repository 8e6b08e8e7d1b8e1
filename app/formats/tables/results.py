"""A result's timetable and charges as tables."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal

from app.formats.tables.writing import Clock, Page, Value
from app.timetabling import Problem, Result, TrainResult
from app.timetabling.model.fields import format_clock, json_number
from app.timetabling.model.result import ChargeItems

TIMETABLE_COLUMNS = ("operator", "train", "station", "arrival", "departure", "station_name", "stop", "track", "service")
OUTCOME_COLUMNS = ("requested_arrival", "requested_departure", "scheduled", "shift_minutes", "extra_minutes", "charge")
_ITEMS = tuple(ChargeItems.model_fields)


def timetable_page(problem: Problem, result: Result, *, with_outcomes: bool) -> Page:
    """A row for each granted call. Outcomes add what was asked and charged, and a row for each rejected train."""
    asked, stations = {train.key: train for train in problem.trains}, problem.network.station_by_id
    rows: list[dict[str, Value]] = []
    for outcome in result.trains:
        train = asked[outcome.key]
        names: dict[str, Value] = {"operator": train.operator, "train": train.id, "service": train.service}
        own = {**_moves(outcome), "charge": outcome.charge}
        if not outcome.scheduled and with_outcomes:
            rows.append({**names, **own})
        for number, (call, request) in enumerate(zip(outcome.calls or [], train.calls, strict=False)):
            row: dict[str, Value] = {
                "station": call.station,
                "arrival": _clock(call.arrival),
                "departure": _clock(call.departure),
                "station_name": stations[call.station].name,
                "stop": request.stop,
                "track": (call.track or 1) if number < len(train.calls) - 1 else None,
                "requested_arrival": _clock(request.arrival),
                "requested_departure": _clock(request.departure),
                "scheduled": True,
            }
            rows += [{**names, **row, **(own if number == 0 else {})}] * outcome.scheduled
    return Page("Timetable", TIMETABLE_COLUMNS + OUTCOME_COLUMNS * with_outcomes, rows)


def charges_page(trains: Sequence[TrainResult], currency: str | None) -> Page:
    """A statement: a row for each train, whose items add up to its charge."""
    rows = [
        {
            "operator": train.operator,
            "train": train.id,
            **_moves(train),
            **(dict(train.charge_items) if train.charge_items else {}),
            "charge": train.charge,
            "currency": currency,
            "approximate": bool(train.charge_is_approximate),
        }
        for train in sorted(trains, key=lambda train: train.operator.casefold())
    ]
    columns = (
        "operator",
        "train",
        "scheduled",
        "shift_minutes",
        "extra_minutes",
        *_ITEMS,
        "charge",
        "currency",
        "approximate",
    )
    return Page("Charges", columns, rows)


def totals_page(trains: Sequence[TrainResult], currency: str | None) -> Page:
    by_operator = defaultdict(list)
    for train in trains:
        by_operator[train.operator].append(train)
    rows: list[dict[str, Value]] = [
        {
            "operator": operator,
            "trains": len(own),
            "scheduled": sum(train.scheduled for train in own),
            "charge": sum((train.charge for train in own), Decimal("0.00")),
            "currency": currency,
        }
        for operator, own in sorted(by_operator.items(), key=lambda item: item[0].casefold())
    ]
    return Page("Totals", ("operator", "trains", "scheduled", "charge", "currency"), rows)


def _moves(train: TrainResult) -> dict[str, Value]:
    minutes = {"shift_minutes": train.shift_minutes, "extra_minutes": train.extra_minutes}
    return {"scheduled": train.scheduled, **{name: json_number(v) for name, v in minutes.items() if v is not None}}


def _clock(seconds: int | None) -> Clock | None:
    return None if seconds is None else Clock(format_clock(seconds))
