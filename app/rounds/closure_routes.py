from typing import Annotated

from fastapi import Body
from pydantic import SkipValidation
from sqlalchemy.orm import Session

from app.api import Db, Id, Manager, Write, api_router
from app.database import find
from app.rounds import closures
from app.rounds.schemas import ChangedRound, ClosureChange, ClosuresIn, Effects
from app.rounds.tables import Round

router = api_router("Closures")


@router.post("/rounds/{round_id}/closures", status_code=201)
def add_closures(round_id: Id, body: ClosuresIn, caller: Manager, write: Write) -> ChangedRound:
    """Those of a dated round bind every round on those hours, and can be added even once it is published."""

    def add(session: Session) -> ChangedRound:
        round_ = find(session, Round, round_id, lock=True)
        return ChangedRound.after(
            round_, Effects(closures.add_closures(session, caller, round_, body.closures)), caller
        )

    return write.once(add)


@router.patch("/rounds/{round_id}/closures/{closure_id}")
def change_closure(
    round_id: Id, closure_id: Id, body: Annotated[SkipValidation[ClosureChange], Body()], caller: Manager, database: Db
) -> ChangedRound:
    with database.write() as session:
        round_ = find(session, Round, round_id, lock=True)
        hits = closures.change_closure(session, caller, round_, closure_id, body)
        return ChangedRound.after(round_, Effects(hits), caller)


@router.delete("/rounds/{round_id}/closures/{closure_id}", status_code=204)
def remove_closure(round_id: Id, closure_id: Id, caller: Manager, database: Db) -> None:
    with database.write() as session:
        closures.remove_closure(session, caller, find(session, Round, round_id, lock=True), closure_id)
