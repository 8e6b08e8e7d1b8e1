"""A result's timetable and charges as tables."""

from collections import defaultdict
from collections.abc import Sequence
from operator import add

from app.formats.tables.bid_columns import days_values
from app.formats.tables.writing import Clock, Page, Value
from app.money import NO_REFUNDS, MonthPart, Refunds, by_month, months_of, refund_cents
from app.timetabling import Period, Problem, Result, TrainResult
from app.timetabling.model.days import RunningDays
from app.timetabling.model.fields import format_clock, from_cents, json_number, to_cents
from app.timetabling.model.result import ChargeItems, TrainCounts

TIMETABLE_COLUMNS = ("operator", "train", "station", "arrival", "departure", "station_name", "stop", "track", "service")
OUTCOME_COLUMNS = ("requested_arrival", "requested_departure", "scheduled", "shift_minutes", "extra_minutes", "charge")
DAYS_COLUMNS = ("days", "first_day", "last_day", "also", "except", "day_count")  # of a period only
_ITEMS = tuple(ChargeItems.model_fields)


def timetable_page(problem: Problem, result: Result, *, with_outcomes: bool) -> Page:
    """A row for each granted call. Outcomes add what was asked and charged, and a row for each rejected train."""
    asked, stations = {train.key: train for train in problem.trains}, problem.network.station_by_id
    rows: list[dict[str, Value]] = []
    onward = defaultdict(list)  # each train's next workings
    for train in (asked[outcome.key] for outcome in result.trains if outcome.scheduled):
        if train.after:
            onward[train.operator, train.after.train].append(train.id)
    for outcome in result.trains:
        train = asked[outcome.key]
        names: dict[str, Value] = {"operator": train.operator, "train": train.id, "service": train.service}
        own = {**_moves(outcome), "charge": outcome.charge}
        if problem.period:
            own |= {"days": "daily", **_days(train.days), "day_count": problem.day_count(train)}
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
                "next_working": ", ".join(onward.get(train.key, ())) or None if request is train.calls[-1] else None,
            }
            rows += [{**names, **row, **(own if number == 0 else {})}] * outcome.scheduled
    columns = TIMETABLE_COLUMNS + OUTCOME_COLUMNS * with_outcomes + DAYS_COLUMNS * bool(problem.period)
    return Page("Timetable", columns + ("next_working",) * bool(onward), rows)


def charges_page(
    trains: Sequence[TrainResult], currency: str | None, dates: Period | None = None, refunds: Refunds = NO_REFUNDS
) -> Page:
    """A statement: a row for each train, whose items add up to its charge."""
    rows = [
        {
            "operator": train.operator,
            "train": train.id,
            **_moves(train),
            **(dict(train.charge_items) if train.charge_items else {}),
            **_money_of([train], dates, refunds),
            "currency": currency,
            "approximate": bool(train.charge_is_approximate),
            **_days(train.days),
            "day_count": train.day_count,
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
        *_money_columns(refunds),
        "currency",
        "approximate",
    )
    return Page("Charges", columns + DAYS_COLUMNS * any(train.day_count for train in trains), rows)


def months_pages(
    trains: Sequence[TrainResult], currency: str | None, dates: Period, refunds: Refunds = NO_REFUNDS
) -> tuple[Page, Page]:
    """The charges of each month, by train and by operator. Either adds up to the trains' charges."""
    months = months_of(dates)
    by_train: list[dict[str, Value]] = []
    totals: dict[str, dict[str, MonthPart]] = defaultdict(lambda: {name: MonthPart(name, 0, 0, 0) for name in months})
    for train in sorted(trains, key=lambda train: train.operator.casefold()):
        own = totals[train.operator]
        for part in by_month(train, dates, months, refunds.get(train.key, ())):
            own[part.month] = MonthPart(part.month, *map(add, own[part.month][1:], part[1:]))
            by_train.append({**_month_row(train.operator, part, currency), "train": train.id})
    by_operator = [_month_row(operator, part, currency) for operator, own in totals.items() for part in own.values()]
    columns = ("month", "train_days", *_money_columns(refunds), "currency")
    return (
        Page("Trains by month", ("operator", "train", *columns), by_train),
        Page("Months", ("operator", *columns), by_operator),
    )


def _month_row(operator: str, part: MonthPart, currency: str | None) -> dict[str, Value]:
    return {
        "operator": operator,
        "month": part.month,
        "train_days": part.train_days,
        **_money(part.charged, part.refunded),
        "currency": currency,
    }


def totals_page(
    trains: Sequence[TrainResult], currency: str | None, dates: Period | None = None, refunds: Refunds = NO_REFUNDS
) -> Page:
    by_operator = defaultdict(list)
    for train in trains:
        by_operator[train.operator].append(train)
    rows: list[dict[str, Value]] = [
        {
            "operator": operator,
            "trains": (counts := TrainCounts.of(own)).requested,
            "scheduled": counts.scheduled,
            **_money_of(own, dates, refunds),
            "currency": currency,
        }
        for operator, own in sorted(by_operator.items(), key=lambda item: item[0].casefold())
    ]
    return Page("Totals", ("operator", "trains", "scheduled", *_money_columns(refunds), "currency"), rows)


def _money_columns(refunds: Refunds) -> tuple[str, ...]:
    return ("charge", "refund", "total") if refunds else ("charge",)


def _money_of(trains: Sequence[TrainResult], dates: Period | None, refunds: Refunds) -> dict[str, Value]:
    refunded = sum(refund_cents(train, dates, refunds.get(train.key, ())) for train in trains)
    return _money(sum(to_cents(train.charge) for train in trains), refunded)


def _money(charged: int, refunded: int) -> dict[str, Value]:
    return {"charge": from_cents(charged), "refund": from_cents(refunded), "total": from_cents(charged - refunded)}


def _days(days: RunningDays | None) -> dict[str, Value]:
    return days_values(days.to_document() if days else None)


def _moves(train: TrainResult) -> dict[str, Value]:
    minutes = {"shift_minutes": train.shift_minutes, "extra_minutes": train.extra_minutes}
    return {"scheduled": train.scheduled, **{name: json_number(v) for name, v in minutes.items() if v is not None}}


def _clock(seconds: int | None) -> Clock | None:
    return None if seconds is None else Clock(format_clock(seconds))
