"""What rounds do by themselves. Every `railbid serve` runs these steps; each is taken once, under a row lock."""

import logging
from collections.abc import Callable

from sqlalchemy import Select, select
from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from app.callers import SYSTEM
from app.clearings.publication import publish_if_allowed, rehearse
from app.clearings.service import request_clearing
from app.clearings.tables import Clearing
from app.context import Context
from app.database import Database, find, utc_now
from app.rounds.arrivals import NOTED_WITHIN, awaits_bids
from app.rounds.service import close_round, open_round
from app.rounds.tables import Round, RoundStatus

log = logging.getLogger(__name__)


def open_due_rounds(context: Context) -> None:
    due = select(Round.id).where(Round.status == RoundStatus.SCHEDULED, Round.opens_at <= utc_now())
    for_each(context, due.order_by(Round.id), _open)


def close_due_rounds(context: Context) -> None:
    due = select(Round.id).where(Round.status == RoundStatus.OPEN, Round.closes_at <= utc_now() - NOTED_WITHIN)
    for_each(context, due.order_by(Round.id), _close)


def publish_due_clearings(context: Context) -> None:
    due = select(Clearing.id).filter_by(awaits_publication=True).order_by(Clearing.id)
    for_each(context, due, publish_if_allowed, before=rehearse)


def _open(session: Session, round_id: int) -> None:
    round_ = find(session, Round, round_id, lock=True)
    if round_.status == RoundStatus.SCHEDULED and round_.opens_at and round_.opens_at <= utc_now():
        open_round(session, SYSTEM, round_id)


def _close(session: Session, round_id: int) -> None:
    round_ = find(session, Round, round_id, lock=True)
    deadline = round_.closes_at if round_.status == RoundStatus.OPEN else None
    if deadline and deadline <= utc_now() - NOTED_WITHIN and not awaits_bids(session, round_id, deadline):
        close_round(session, SYSTEM, round_id)
        if round_.auto_clear:
            request_clearing(session, SYSTEM, round_id, {}, automatic=True)


def for_each(
    context: Context,
    due: Select[int],
    step: Callable[[Session, int], None],
    before: Callable[[Database, int], None] | None = None,
) -> None:
    """A transaction for each row, so that one which fails does not hold up the rest."""
    with context.database.read() as session:
        ids = session.scalars(due).all()
    for row_id in ids:
        try:
            if before:
                before(context.database, row_id)
            with context.database.write() as session:
                step(session, row_id)
        except OperationalError:
            raise
        except Exception:
            log.exception("The automatic step %s failed for id %d", step.__name__, row_id)
