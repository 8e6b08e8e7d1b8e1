from collections.abc import Collection
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import SYSTEM, Caller
from app.context import Context
from app.database import find, utc_now
from app.errors import Conflict
from app.networks.service import NetworkRetiring, network_in_service, set_timezone
from app.rounds.patches import read_patch
from app.rounds.schemas import RoundIn, StandingTerms
from app.rounds.service import create_round
from app.schedules.automation import for_each
from app.schedules.recurrence import Window
from app.schedules.schemas import ScheduleChange, ScheduleIn
from app.schedules.tables import Schedule
from app.timetabling import Fault, InvalidInput, limits


def create_schedule(session: Session, actor: Caller, given: ScheduleIn) -> Schedule:
    schedule = Schedule(terms={})
    _set_fields(session, schedule, given, ScheduleIn.model_fields)
    network = network_in_service(session, schedule.network_id)
    if schedule.timezone != "UTC" and network.railway.timezone is None:
        set_timezone(session, actor, network, schedule.timezone)
    session.add(schedule)
    session.flush()
    record(
        session, actor, "schedule.created", schedule_id=schedule.id, **given.model_dump(mode="json", exclude_unset=True)
    )
    return schedule


def change_schedule(session: Session, actor: Caller, schedule_id: int, patch: Any) -> Schedule:
    """`patch` is an unchecked `ScheduleChange`."""
    schedule = find(session, Schedule, schedule_id, lock=True)
    change = read_patch(ScheduleChange, patch, {**schedule.terms, "period": schedule.period})
    _set_fields(session, schedule, change, change.model_fields_set)
    record(
        session,
        actor,
        "schedule.changed",
        schedule_id=schedule_id,
        **change.model_dump(mode="json", exclude_unset=True),
    )
    return schedule


def delete_schedule(session: Session, actor: Caller, schedule_id: int) -> None:
    session.delete(find(session, Schedule, schedule_id, lock=True))
    record(session, actor, "schedule.deleted", schedule_id=schedule_id)


def keep_network_of_schedules(session: Session, retiring: NetworkRetiring) -> None:
    if using := session.scalar(select(Schedule.id).filter_by(network_id=retiring.network_id, enabled=True).limit(1)):
        raise Conflict(f"Schedule {using} still makes rounds on it. Move or disable that first.", code="network_in_use")


def make_due_rounds(context: Context) -> None:
    for_each(context, select(Schedule.id).where(Schedule.next_run_at <= utc_now()).order_by(Schedule.id), _make_rounds)


def _make_rounds(session: Session, schedule_id: int) -> None:
    """A second scheduler waits for the lock, and then finds that `next_run_at` has moved on."""
    schedule = session.get(Schedule, schedule_id, with_for_update=True)
    if schedule is None or schedule.next_run_at is None:
        return
    due = schedule.recurrence.due(schedule.next_run_at, utc_now())
    schedule.next_run_at = due.next_run_at
    for window in due.windows:
        schedule.last_round_id = create_round(session, SYSTEM, _round_of(schedule, window))[0].id
        due_at = window.due_at.isoformat()
        record(session, SYSTEM, "schedule.ran", schedule.last_round_id, schedule_id=schedule_id, due_at=due_at)
    if due.missed:
        schedule.missed_rounds += due.missed
        record(session, SYSTEM, "schedule.missed", schedule_id=schedule_id, rounds=due.missed)


def _round_of(schedule: Schedule, window: Window) -> RoundIn:
    when = f" {schedule.recurrence.local(window.due_at):%Y-%m-%d %H:%M}"
    return RoundIn(
        name=schedule.name[: limits.MAX_NAME_LENGTH - len(when)] + when,
        network_id=schedule.network_id,
        opens_at=window.due_at,
        closes_at=window.closes_at,
        service_date=window.service_date,
        period=window.period,
        **schedule.terms,
    )


def _set_fields(session: Session, schedule: Schedule, given: ScheduleChange, fields: Collection[str]) -> None:
    timing = _timing(schedule)
    for field in fields:
        if field in StandingTerms.model_fields:
            schedule.terms = {**schedule.terms, field: given.column(field)}
        else:
            setattr(schedule, field, given.column(field))
    if "network_id" in fields or schedule.enabled:
        network_in_service(session, schedule.network_id)
    if schedule.period_days and schedule.service_day_offset is None:
        raise InvalidInput(Fault("needs a service_day_offset, from which the days count", field="period_days"))
    if schedule.enabled and schedule.recurrence.outlasts_its_dates:
        message = "is so long that a round's dates would be over when its bidding closes"
        raise InvalidInput(Fault(message, field="bidding_minutes"))
    if timing != _timing(schedule):
        schedule.next_run_at = schedule.recurrence.next_after(utc_now()) if schedule.enabled else None
        if schedule.enabled and schedule.period and schedule.next_run_at is None:
            raise InvalidInput(Fault("is over before the schedule's next round would sell any of it", field="period"))


def _timing(schedule: Schedule) -> tuple[object, ...]:
    """All that decides when the next round opens."""
    dates = schedule.period and (
        schedule.period,
        schedule.service_day_offset,
        schedule.period_days,
        schedule.bidding_minutes,
    )
    return schedule.cron, schedule.timezone, schedule.enabled, dates
