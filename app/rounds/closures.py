"""Adding, changing and removing closures. Those of a dated round hold for the whole railway, whatever its status."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import Caller
from app.database import find
from app.documents.service import load_network
from app.errors import Conflict, NotFound
from app.events import announce
from app.networks.service import lock_track
from app.networks.version_mapping import VersionMapping
from app.rounds.events import ClosuresLaid, ClosuresLifting, ClosuresSettled, HitsAsked
from app.rounds.schemas import ClosureIn, Hit
from app.rounds.stretches import Stretch, routed
from app.rounds.tables import UNENDED, Round, RoundStatus, StoredClosure
from app.timetabling import Fault, InvalidInput, Network, limits
from app.timetabling.model.faults import validated


def add_closures(session: Session, actor: Caller, round_: Round, stretches: Sequence[Stretch]) -> list[Hit]:
    """`round_` is locked, here and below."""
    _begin(session, round_, adding=True)
    added = [StoredClosure(document=document) for document in _documents(session, round_, stretches, round_.closures)]
    round_.closures += added
    session.flush()
    record(session, actor, "round.changed", round_.id, closures_added=[_logged(closure) for closure in added])
    return _lay(session, actor, round_, added)


def change_closure(session: Session, actor: Caller, round_: Round, closure_id: int, change: Any) -> list[Hit]:
    _begin(session, round_)
    closure = _own_closure(session, round_, closure_id)
    before = _logged(closure)
    if isinstance(change, dict):
        has_moved = any(change.get(end, before[end]) != before[end] for end in ("from", "to"))
        change = {**closure.document, **({"via": []} if has_moved else {}), **change}
    others = [other for other in round_.closures if other is not closure]
    (document,) = _documents(session, round_, [validated(ClosureIn, change)], others)
    if {"id": closure.id, "via": [], **document} == before:
        return _hits(session, actor, round_, [closure])
    announce(session, ClosuresLifting(round_, [closure]))
    closure.document = document
    record(session, actor, "round.changed", round_.id, closure_changed=_logged(closure), before=before)
    return _lay(session, actor, round_, [closure])


def remove_closure(session: Session, actor: Caller, round_: Round, closure_id: int) -> None:
    _begin(session, round_)
    closure = _own_closure(session, round_, closure_id)
    announce(session, ClosuresLifting(round_, [closure]))
    round_.closures.remove(closure)
    record(session, actor, "round.changed", round_.id, closure_removed=_logged(closure))
    announce(session, ClosuresSettled(round_, only_removed=True))


def lift_closures(session: Session, round_: Round) -> None:
    """Before the round's dates change: its closures move with them."""
    _begin(session, round_)
    if round_.closures:
        announce(session, ClosuresLifting(round_, round_.closures))


def lay_closures_again(session: Session, actor: Caller, round_: Round) -> list[Hit]:
    """After `lift_closures`, on the round's new dates."""
    documents = _documents(session, round_, [closure.stretch for closure in round_.closures], [])
    for closure, document in zip(round_.closures, documents, strict=True):
        closure.document = document
    return _lay(session, actor, round_, round_.closures)


def relay_closures(session: Session, round_: Round, old: Network) -> None:
    """Onto the version of the network that the round now has."""
    mapping = VersionMapping(old, load_network(session, round_.network_sha256))
    for closure in round_.closures:
        routes = mapping.routes((stretch := closure.stretch).route)
        if len(routes) != 1:
            message = f"closure {closure.id}, {stretch}, does not fit that version; change or remove it first"
            raise InvalidInput(Fault(message, field="network_id"))
        closure.document = stretch.along(routes[0]).to_document()


def _begin(session: Session, round_: Round, *, adding: bool = False) -> None:
    if round_.dates is None and round_.status not in UNENDED:
        message = f"Round {round_.id} is {round_.status} and has no date, so its closures no longer matter."
        raise Conflict(message, code=f"round_{round_.status}")
    if adding and round_.status == RoundStatus.CANCELLED:
        raise Conflict(f"Round {round_.id} is cancelled; give the closures to another.", code="round_cancelled")
    lock_track(session, round_.network)


def _documents(
    session: Session, round_: Round, stretches: Sequence[Stretch], beside: Sequence[StoredClosure]
) -> list[dict[str, Any]]:
    room = limits.MAX_CLOSURES - sum(1 + len(closure.document.get("via", ())) for closure in beside)
    network, period = load_network(session, round_.network_sha256), round_.dates if round_.period else None
    return [stretch.to_document() for stretch in routed(stretches, network, period, room)]


def _own_closure(session: Session, round_: Round, closure_id: int) -> StoredClosure:
    closure = find(session, StoredClosure, closure_id)
    if closure.round_id != round_.id:
        raise NotFound(f"Closure {closure_id} was given to round {closure.round_id}; change or remove it there.")
    return closure


def _lay(session: Session, actor: Caller, round_: Round, closures: Sequence[StoredClosure]) -> list[Hit]:
    announce(session, ClosuresSettled(round_))
    if not closures:
        return []
    announce(session, ClosuresLaid(round_, closures))
    return _hits(session, actor, round_, closures)


def _hits(session: Session, reader: Caller, round_: Round, closures: Sequence[StoredClosure]) -> list[Hit]:
    announce(session, asked := HitsAsked(round_, closures, reader))
    return asked.hits


def _logged(closure: StoredClosure) -> dict[str, Any]:
    return {"id": closure.id, "via": [], **closure.document}
