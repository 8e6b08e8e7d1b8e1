"""The columns of a bid, and how they stand for the fields of a train."""

from collections.abc import Mapping
from typing import Any

from app.formats.tables.columns import Column, Columns
from app.formats.tables.running_days import weekdays_text
from app.formats.tables.writing import Clock, Value
from app.timetabling.model.days import WEEKDAYS
from app.timetabling.model.trains import TIME_LIMITS

_DAY_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
COLUMNS = Columns(
    Column("operator", "id"),
    Column("train", "id", ("id", "train_id", "train_number", "train_no")),
    Column("station", "id", ("station_id", "station_name")),
    Column("arrival", "time", ("arrival_time", "arr", "arrive", "arrives")),
    Column("departure", "time", ("departure_time", "dep", "depart", "departs")),
    Column("fee", "money", ("fee_per_day",)),
    Column("service", "label"),
    Column(
        "days", "days", ("weekdays", "days.weekdays", "running_days", "operating_days", "days_of_operation", "runs")
    ),
    Column("first_day", "date", ("from", "days.from", "valid_from", "first_date", "start_date", "date_from")),
    Column("last_day", "date", ("to", "days.until", "valid_until", "valid_to", "last_date", "end_date", "date_to")),
    Column("also", "dates", ("days.also", "also_on", "also_dates", "extra_dates", "extra_days")),
    Column("except", "dates", ("days.except", "except_on", "except_dates", "exceptions", "not_on")),
    Column("max_shift_minutes", "minutes"),
    Column("max_early_minutes", "minutes"),
    Column("max_late_minutes", "minutes"),
    Column("shift_penalty_per_minute", "rate", ("shift_penalty",)),
    Column("max_extra_minutes", "minutes"),
    Column("extra_penalty_per_minute", "rate", ("extra_penalty",)),
    Column("max_slower_minutes", "minutes"),
    Column("max_hold_minutes", "minutes"),
    Column("max_pass_hold_minutes", "minutes"),
    Column("braking_minutes", "minutes"),
    Column("starting_minutes", "minutes"),
    Column("length_m", "count", ("train_length_m",)),
    Column("passengers", "count"),
    Column("package", "label"),
    Column("one_of", "label"),
    Column("after", "label", ("after.train",)),
    Column("turnaround_minutes", "minutes", ("after.turnaround_minutes",)),
    Column("stays", "flag", ("after.stays",)),
    Column("every_minutes", "minutes", ("repeat.every_minutes",)),
    Column("until", "time", ("repeat.until",)),
    Column("stop", "flag"),
    Column("pick_up", "flag"),
    Column("set_down", "flag"),
    Column("max_deviation_minutes", "minutes"),
    Column("call_max_hold_minutes", "minutes"),
    *(Column(name, "time") for name in TIME_LIMITS),
    Column("connection", "label", ("connections", "connection_train", "connections.train", "connects_from")),
    Column("connection_min_minutes", "minutes", ("connections.min_minutes",)),
    Column("connection_max_minutes", "minutes", ("connections.max_minutes",)),
    *(Column(day, "flag", (name, day[:2])) for day, name in zip(WEEKDAYS, _DAY_NAMES, strict=True)),
    stand_in=("until", "every_minutes", "last_day"),
)
WRITTEN = [name for name in COLUMNS.by_name if name not in WEEKDAYS]
DAY_COLUMNS = frozenset(("days", "first_day", "last_day", "also", "except", *WEEKDAYS))

# By column, the field that it holds.
CALL_FIELDS = {name: name for name in ("station", "arrival", "departure", "stop", "pick_up", "set_down", *TIME_LIMITS)}
CALL_FIELDS |= {"max_deviation_minutes": "max_deviation_minutes", "call_max_hold_minutes": "max_hold_minutes"}
CONNECTION_FIELDS = {
    "connection": "train",
    "connection_min_minutes": "min_minutes",
    "connection_max_minutes": "max_minutes",
}
_NESTED = {
    "after": ("after", "train"),
    "turnaround_minutes": ("after", "turnaround_minutes"),
    "stays": ("after", "stays"),
    "every_minutes": ("repeat", "every_minutes"),
    "until": ("repeat", "until"),
    "first_day": ("days", "from"),
    "last_day": ("days", "until"),
    "also": ("days", "also"),
    "except": ("days", "except"),
}
_COLUMN_OF_FIELD = {
    "id": "train",
    "calls": "station",
    "days.weekdays": "days",
    "connections": "connection",
    **{f"connections.{field}": name for name, field in CONNECTION_FIELDS.items()},
    **{".".join(path): name for name, path in _NESTED.items()},
}


def column_of(field: str | None) -> str | None:
    """The column that holds a fault's field."""
    unnumbered = ".".join(step for step in (field or "").split(".") if not step.isdecimal())
    return _COLUMN_OF_FIELD.get(unnumbered, field)


def train_fields(values: Mapping[str, Any]) -> dict[str, Any]:
    """A train's own fields, from the values in its columns."""
    fields = {name: value for name, value in values.items() if name not in _NESTED and name not in WEEKDAYS}
    if not values.keys().isdisjoint(WEEKDAYS):
        fields["days"] = {**(fields.get("days") or {}), "weekdays": [day for day in WEEKDAYS if values.get(day)]}
    for name in _NESTED.keys() & values.keys():
        if values[name] is False:  # a column of "no" makes no turnaround
            continue
        outer, inner = _NESTED[name]
        given, value = fields.get(outer) or {}, values[name]
        fields[outer] = {**given, inner: given.get(inner, []) + value if isinstance(value, list) else value}
    return fields


def train_values(train: Mapping[str, Any]) -> dict[str, Value]:
    """The cells for a train's own fields, without those that say nothing."""
    values = {name: train.get(name) for name in WRITTEN if name not in _NESTED}
    for name in ("max_shift_minutes", "shift_penalty_per_minute", "max_extra_minutes", "extra_penalty_per_minute"):
        values[name] = values[name] or None
    values |= {name: (train.get(outer) or {}).get(inner) for name, (outer, inner) in _NESTED.items()}
    values |= {"train": train["id"], "until": values["until"] and Clock(values["until"])}
    values |= days_values(train.get("days"))
    return {name: value for name, value in values.items() if value is not None}


def days_values(days: Mapping[str, Any] | None) -> dict[str, Value]:
    """The cells for running days, given as a document. A train with no weekdays has its dates under `days`."""
    if days is None:
        return {}
    also, weekdays = ", ".join(days.get("also") or ()) or None, days.get("weekdays")
    only_dates = weekdays == [] and also
    return {
        "days": also if only_dates else weekdays_text(WEEKDAYS if weekdays is None else weekdays),
        "first_day": days.get("from"),
        "last_day": days.get("until"),
        "also": None if only_dates else also,
        "except": ", ".join(days.get("except") or ()) or None,
    }
