"""A round's life: scheduled, open, closed, and then published or cancelled."""

import secrets
from datetime import date, datetime
from typing import Any

from sqlalchemy import Row
from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import Caller
from app.database import find, utc_now
from app.documents.service import load_network
from app.errors import Conflict
from app.events import announce
from app.networks.service import lock_track, network_in_service
from app.rounds.closures import add_closures, lay_closures_again, lift_closures, relay_closures
from app.rounds.events import ClosuresSettled, RoundCancelled, RoundMoved, TermsChanging
from app.rounds.patches import read_patch
from app.rounds.schemas import Effects, RoundChange, RoundIn, RoundTerms
from app.rounds.tables import BEFORE_CLOSE, UNENDED, Round, RoundStatus
from app.timetabling import Fault, InvalidInput, Network, Period, Problem, limits, parse_mechanism
from app.timetabling.model.fields import quoted

RoundState = Round | Row[*tuple[Any, ...]]  # a round, or some of its columns
_ALWAYS_CHANGEABLE = {"name", "break_even_for_operators"}


def create_round(session: Session, actor: Caller, terms: RoundIn) -> tuple[Round, Effects]:
    round_ = Round(
        name=terms.name,
        status=RoundStatus.SCHEDULED,
        network=network_in_service(session, terms.network_id),
        **{field: terms.column(field) for field in RoundTerms.model_fields},
    )
    _check_deadline(round_)
    _check_dates(round_.service_date, round_.period)
    session.add(round_)
    session.flush()
    given = terms.model_dump(mode="json", exclude_unset=True, exclude={"closures", "mechanism"})
    record(session, actor, "round.created", round_.id, **given, mechanism=round_.mechanism)
    hits = add_closures(session, actor, round_, terms.closures) if terms.closures else []
    if round_.opens_at is None or round_.opens_at <= utc_now():
        open_round(session, actor, round_.id)
    return round_, Effects(hits)


def change_round(session: Session, actor: Caller, round_id: int, patch: Any) -> tuple[Round, Effects]:
    """`patch` is an unchecked `RoundChange`."""
    round_ = find(session, Round, round_id, lock=True)
    change = read_patch(RoundChange, patch, {field: getattr(round_, field) for field in RoundChange.model_fields})
    changed = {field for field in change.model_fields_set if change.column(field) != getattr(round_, field)}
    if changed - _ALWAYS_CHANGEABLE:
        require_status(round_, *BEFORE_CLOSE, to="change its terms")
    if "opens_at" in changed:
        require_status(round_, RoundStatus.SCHEDULED, to="change when it opens")
    announce(session, TermsChanging(round_, {field: change.column(field) for field in changed}))
    if has_new_dates := changed & {"service_date", "period"}:
        lift_closures(session, round_)
    for field in changed - {"network_id"}:
        setattr(round_, field, change.column(field))
    if changed & {"opens_at", "closes_at"}:
        _check_deadline(round_)
    _check_dates(round_.service_date, round_.period)
    if changed:
        record(session, actor, "round.changed", round_id, **change.model_dump(mode="json", include=changed))
    if "opens_at" in changed and round_.opens_at is None:
        open_round(session, actor, round_id)
    withdrawn = _move(session, actor, round_, change.network_id) if "network_id" in changed else []
    hits = lay_closures_again(session, actor, round_) if has_new_dates else []
    if "network_id" in changed and not has_new_dates:
        announce(session, ClosuresSettled(round_))
    return round_, Effects(hits, withdrawn)


def _move(session: Session, actor: Caller, round_: Round, network_id: int) -> list[str]:
    """To a newer version of its network. Gives the operators whose bids no longer fit."""
    newer, old = network_in_service(session, network_id), network_of_round(session, round_)
    if newer.railway_id != round_.network.railway_id or newer.version < round_.network.version:
        message = f"network {network_id} is not a newer version of network {round_.network_id}"
        raise InvalidInput(Fault(message, field="network_id"))
    if round_.closes_at is not None and round_.closes_at <= utc_now():  # nobody could mend a bid
        raise Conflict(f"Bidding in round {round_.id} ended at {_written(round_.closes_at)}.", code="round_closed")
    lock_track(session, newer)
    round_.network = newer
    relay_closures(session, round_, old)
    session.flush()
    announce(session, moved := RoundMoved(round_, actor))
    return moved.withdrawn_bids


def open_round(session: Session, actor: Caller, round_id: int) -> Round:
    """The seed is drawn before any bid exists, so that nobody can choose it to pick a winner."""
    round_ = find(session, Round, round_id, lock=True)
    require_status(round_, RoundStatus.SCHEDULED, to="open it")
    round_.status, round_.opened_at, round_.seed = RoundStatus.OPEN, utc_now(), secrets.randbelow(limits.MAX_SEED + 1)
    record(session, actor, "round.opened", round_id, seed=round_.seed)
    return round_


def close_round(session: Session, actor: Caller, round_id: int) -> Round:
    round_ = find(session, Round, round_id, lock=True)
    require_status(round_, RoundStatus.OPEN, to="close it")
    round_.status, round_.closed_at = RoundStatus.CLOSED, utc_now()
    record(session, actor, "round.closed", round_id)
    return round_


def cancel_round(session: Session, actor: Caller, round_id: int) -> Round:
    round_ = find(session, Round, round_id, lock=True)
    require_status(round_, *UNENDED, to="cancel it")
    round_.status = RoundStatus.CANCELLED
    record(session, actor, "round.cancelled", round_id)
    announce(session, RoundCancelled(round_id, actor))
    return round_


def require_status(round_: RoundState, *allowed: RoundStatus, to: str) -> None:
    if round_.status not in allowed:
        raise Conflict(
            f"Round {round_.id} ({quoted(round_.name)}) is {round_.status}; it must be {' or '.join(allowed)} to {to}.",
            code=f"round_{round_.status}",
        )


def require_bidding(round_: RoundState, arrived_at: datetime | None = None) -> None:
    """The deadline holds to the instant, whenever the scheduler comes to close the round."""
    require_status(round_, RoundStatus.OPEN, to="take or withdraw bids")
    if round_.closes_at is not None and round_.closes_at <= (arrived_at or utc_now()):
        raise Conflict(f"Bidding in round {round_.id} ended at {_written(round_.closes_at)}.", code="round_closed")


def network_of_round(session: Session, round_: RoundState) -> Network:
    return load_network(session, round_.network_sha256)


def frame_of(session: Session, round_: RoundState) -> Problem:
    """The round's terms as a problem with no trains, and with nothing yet that holds its track."""
    return Problem(
        network=network_of_round(session, round_),
        period=Period(**round_.period) if round_.period else None,
        mechanism=parse_mechanism(round_.mechanism),
        step_seconds=round_.step_seconds,
        buffer_minutes=round_.buffer_minutes,
        currency=round_.currency,
        trains=[],
    )


def day_of(round_: Round, day: date, field: str = "date") -> int:
    """One of the round's dates, as a mask."""
    if (dates := round_.dates) is None:
        raise InvalidInput(Fault(f"round {round_.id} has no date", field=field))
    if not (mask := dates.mask_of([day])):
        sold = f"{dates.start} to {dates.end}" if dates.length > 1 else f"{dates.start} alone"
        raise InvalidInput(Fault(f"{day} is not a date of round {round_.id}, which sells {sold}", field=field))
    return mask


def date_in_period(round_: Round, day: date | None) -> date | None:
    """Refuses a date that the round does not sell. A round with no period has none to choose from."""
    if day:
        day_of(round_, day)
    return day if round_.period else None


def _check_dates(service_date: date | None, period: object) -> None:
    if service_date and period:
        raise InvalidInput(Fault("cannot stand beside a service_date; give only one of them", field="period"))


def _check_deadline(round_: Round) -> None:
    if round_.closes_at is None:
        return
    if round_.closes_at <= utc_now():
        raise InvalidInput(Fault(f"{_written(round_.closes_at)} has already passed", field="closes_at"))
    if round_.opens_at is not None and round_.closes_at <= round_.opens_at:
        raise InvalidInput(Fault(f"must be after opens_at, {_written(round_.opens_at)}", field="closes_at"))


def _written(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M:%S} UTC"
