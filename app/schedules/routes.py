from typing import Annotated

from fastapi import Body
from pydantic import SkipValidation
from sqlalchemy import select

from app.api import Db, Id, Manager, Overseer, Page, Paging, Write, api_router, page_of
from app.database import find
from app.schedules import service
from app.schedules.schemas import ScheduleChange, ScheduleIn, ScheduleOut
from app.schedules.tables import Schedule

router = api_router("Schedules")


@router.post("/schedules", status_code=201)
def create_schedule(body: ScheduleIn, caller: Manager, write: Write) -> ScheduleOut:
    """Open a round at each time that `cron` names. It closes, clears and, if set, publishes by itself."""
    return write.once(lambda session: ScheduleOut.of(service.create_schedule(session, caller, body)))


@router.get("/schedules")
def list_schedules(caller: Overseer, database: Db, paging: Paging) -> Page[ScheduleOut]:
    with database.read() as session:
        return page_of(session, select(Schedule), Schedule.id, paging, ScheduleOut.of)


@router.get("/schedules/{schedule_id}")
def read_schedule(schedule_id: Id, caller: Overseer, database: Db) -> ScheduleOut:
    with database.read() as session:
        return ScheduleOut.of(find(session, Schedule, schedule_id))


@router.patch("/schedules/{schedule_id}")
def change_schedule(
    schedule_id: Id, body: Annotated[SkipValidation[ScheduleChange], Body()], caller: Manager, database: Db
) -> ScheduleOut:
    """A schedule that is enabled again makes no rounds for the time that it was off."""
    with database.write() as session:
        return ScheduleOut.of(service.change_schedule(session, caller, schedule_id, body))


@router.delete("/schedules/{schedule_id}", status_code=204)
def delete_schedule(schedule_id: Id, caller: Manager, database: Db) -> None:
    """The rounds that it has made stay, and run their course."""
    with database.write() as session:
        service.delete_schedule(session, caller, schedule_id)
