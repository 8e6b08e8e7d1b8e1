"""Giving back and revoking published paths. Each is a record of its own, beside a result that never changes."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import reduce
from operator import or_

from sqlalchemy.orm import Session

from app.accounts.service import account_named
from app.audit.service import record
from app.bids.service import as_known_in_round
from app.callers import Caller, Role
from app.clearings.service import published_clearing, result_of
from app.database import find
from app.errors import Conflict, Forbidden
from app.money import Refund, Refunds, refund_cents
from app.networks.service import lock_track
from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.returns.schemas import ReturnIn, ReturnOut
from app.rounds.service import day_of
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, RunningDays, TrainResult
from app.timetabling.model.days import day_mask
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import from_cents, quoted
from app.timetabling.model.trains import TrainKey, event_times
from app.track.sales import days_gone, returned_days
from app.track.tables import PathReturn, ReturnKind


def give_back(session: Session, caller: Caller, round_id: int, asked: ReturnIn) -> ReturnOut:
    round_ = find(session, Round, round_id, lock=True)
    lock_track(session, round_.network)
    made = draft_return(session, caller, round_, asked)
    session.add(made)
    session.flush()
    shown, is_revoked = ReturnOut.of(made, round_), made.kind == ReturnKind.REVOCATION
    details = shown.model_dump(mode="json", include={"operator", "train", "dates", "reason", "refund"})
    record(session, caller, "path.revoked" if is_revoked else "path.returned", round_id, return_id=made.id, **details)
    if is_revoked:
        when = f" ({_in_words(round_, reduce(or_, made.days.values()))})" if round_.dates else ""
        refund = f"{from_cents(made.refund_cents):,} {round_.currency or ''}".strip()
        message = f"Your path {made.train} in {round_.name} is revoked{when}, and {refund} refunded: {made.reason}"
        tell(session, made.operator, NoticeKind.REVOCATION, round_id, message, made.days)
    return shown


def draft_return(session: Session, caller: Caller, round_: Round, asked: ReturnIn) -> PathReturn:
    """The record that `asked` would make."""
    variants, returned = _variants(session, caller, round_, asked), returned_days(session, round_)
    sold = {train.id: day_mask(train.days, round_.dates) for train in variants}
    held = {train.id: sold[train.id] & ~returned.get(train.key, 0) for train in variants}
    gone = (sold[train.id] & days_gone(round_, event_times(train.calls or [])[0]) for train in variants)
    wanted = _wanted_days(round_, caller, asked, *(reduce(or_, days) for days in (sold.values(), held.values(), gone)))
    kind = ReturnKind.RETURN if caller.is_operator else ReturnKind.REVOCATION
    given = {train.id: days for train in variants if (days := held[train.id] & wanted)}
    return PathReturn(
        round_id=round_.id,
        kind=kind,
        operator=variants[0].operator,
        train=asked.train,
        variants={variant: f"{days:x}" for variant, days in given.items()},
        reason=asked.reason,
        refund_cents=sum(
            refund_cents(t, round_.dates, [Refund(given.get(t.id, 0), _share(round_, kind))]) for t in variants
        ),
    )


def refunds_of(round_: Round, returns: Sequence[PathReturn]) -> Refunds:
    given_up: dict[TrainKey, Counter[str]] = defaultdict(Counter)
    for made in returns:
        for variant, days in made.days.items():
            given_up[made.operator, variant][made.kind] |= days
    return {
        key: [Refund(days, _share(round_, kind)) for kind, days in kinds.items()] for key, kinds in given_up.items()
    }


def _share(round_: Round, kind: str) -> Decimal:
    return Decimal(repr(round_.return_refund_share) if kind == ReturnKind.RETURN else 1)


def _variants(session: Session, caller: Caller, round_: Round, asked: ReturnIn) -> list[TrainResult]:
    trains, operator = result_of(session, published_clearing(session, round_.id)).trains, _owner(session, caller, asked)
    name = operator and as_known_in_round(session, operator, round_.id).name
    granted = [train for train in trains if train.scheduled and name in (None, train.operator)]
    found = [train for train in granted if asked.train in (train.id, train.bid_id)]
    if not found:
        message = f"round {round_.id} granted no train {quoted(asked.train)}" + (f" of {name}" if name else "")
        raise InvalidInput(Fault(message + suggestion(asked.train, (train.id for train in granted)), field="train"))
    if len(owners := sorted({train.operator for train in found})) > 1:
        message = f"is missing, and {' and '.join(owners[:5])} each have a train {quoted(asked.train)}"
        raise InvalidInput(Fault(message, field="operator"))
    return found


def _owner(session: Session, caller: Caller, asked: ReturnIn) -> Caller | None:
    account = account_named(session, asked.operator, Role.OPERATOR) if asked.operator else None
    if caller.is_operator:
        if asked.operator and (account is None or account.id != caller.id):
            raise Forbidden("An operator can give back only its own paths.")
        return caller
    if asked.operator and account is None:
        raise InvalidInput(Fault(f"there is no operator {quoted(asked.operator)}", field="operator"))
    return Caller(account.id, account.name, Role.OPERATOR, key_id=0) if account else None


def _wanted_days(round_: Round, caller: Caller, asked: ReturnIn, sold: int, held: int, gone: int) -> int:
    """Dates on which the path has already left are refunded only if the manager names them."""
    wanted = _mask_of(round_, asked.dates) if asked.dates else held & ~gone
    if wanted & ~sold:
        raise InvalidInput(Fault(f"{asked.train} has no path on {_in_words(round_, wanted & ~sold)}", field="dates"))
    if not held or wanted & ~held:
        when = f" on {_in_words(round_, wanted & ~held)}" if held else ""
        raise Conflict(f"{asked.train} has already been given back or revoked{when}.", code="already_returned")
    if not wanted or (caller.is_operator and wanted & gone):
        passed = _in_words(round_, (wanted or held) & gone)
        message = (
            f"the path of {asked.train} on {passed} is in the past: it has left, in {round_.railway_timezone} time"
        )
        raise InvalidInput(Fault(message, field="dates"))
    return wanted


def _mask_of(round_: Round, dates: Sequence[date]) -> int:
    return sum({day_of(round_, day, field="dates") for day in dates})


def _in_words(round_: Round, days: int) -> str:
    assert round_.dates is not None
    dates = round_.dates.dates_of(days)
    return str(dates[0] if len(dates) == 1 else RunningDays.of_mask(days, round_.dates))
