from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import Caller
from app.database import find, utc_now
from app.documents.service import load_network, load_parsed, store_document
from app.errors import Conflict
from app.events import announce
from app.networks.schemas import NetworkChange
from app.networks.tables import StoredNetwork
from app.timetabling import Fault, InvalidInput, Network

RAILWAYS_COMPARED = 100  # the newest, since each is read


@dataclass(frozen=True)
class NetworkRetiring:
    network_id: int


def create_network(session: Session, actor: Caller, network: Network) -> StoredNetwork:
    """The first version of a new railway."""
    stored = _store(session, network, railway_id=0, version=1)
    stored.railway_id = stored.id
    record(session, actor, "network.created", network_id=stored.id, name=stored.name)
    return stored


def create_version(
    session: Session, actor: Caller, network_id: int, network: Network, *, latest: bool = False, name: str | None = None
) -> StoredNetwork:
    """The next version of the railway to which `network_id` belongs, which with `latest` must be its last so far."""
    earlier = find(session, StoredNetwork, network_id)
    lock_track(session, earlier)
    of_railway = select(StoredNetwork).filter_by(railway_id=earlier.railway_id)
    versions = session.scalars(of_railway.order_by(StoredNetwork.version.desc())).all()
    last = versions[0]
    if latest and last.id != network_id:
        raise Conflict(
            f"This is based on version {earlier.version}, but version {last.version} (network {last.id}) has been "
            "saved since. Nothing was stored.",
            code="version_superseded",
        )
    named = network.model_copy(update={"name": name or _next_name(session, network.name, versions)})
    stored = _store(session, named, railway_id=earlier.railway_id, version=last.version + 1)
    details = {"railway_id": stored.railway_id, "version": stored.version}
    record(session, actor, "network.created", network_id=stored.id, name=stored.name, **details)
    return stored


def _next_name(session: Session, in_file: str | None, newest_first: Sequence[StoredNetwork]) -> str | None:
    """A file that still carries the name from before a renaming does not undo it."""
    present = next((version for version in newest_first if not version.retired_at), newest_first[0]).name
    if in_file in (None, present):
        return present
    others = (version for version in newest_first if version.name != in_file)
    was_dropped = any(load_parsed(session, version.document_sha256, _name_in) == in_file for version in others)
    return present if was_dropped else in_file


def change_network(session: Session, actor: Caller, network_id: int, change: NetworkChange) -> StoredNetwork:
    stored = find(session, StoredNetwork, network_id, lock=True)
    if change.name not in (None, stored.name):
        record(session, actor, "network.renamed", network_id=network_id, name=change.name, former_name=stored.name)
        stored.name = change.name
    if change.railway_timezone not in (None, stored.railway.timezone):
        set_timezone(session, actor, stored, change.railway_timezone)
    if change.retired not in (None, stored.retired_at is not None):
        if change.retired:
            announce(session, NetworkRetiring(network_id))
        stored.retired_at = utc_now() if change.retired else None
        record(session, actor, "network.retired" if change.retired else "network.restored", network_id=network_id)
    return stored


def set_timezone(session: Session, actor: Caller, network: StoredNetwork, timezone: str | None) -> None:
    network.railway.timezone = timezone
    record(session, actor, "network.timezone_set", network_id=network.railway_id, timezone=timezone)


def network_in_service(session: Session, network_id: int) -> StoredNetwork:
    """One that may be given to a round or a schedule."""
    with session.no_autoflush:  # whatever names it may not be stored yet
        stored = session.get(StoredNetwork, network_id)
    if stored is None:
        raise InvalidInput(Fault(f"there is no network {network_id}", field="network_id"))
    if stored.retired_at:
        raise InvalidInput(Fault(f"network {network_id} has been retired", field="network_id"))
    return stored


def network_of(session: Session, network_id: int) -> Network:
    return load_network(session, find(session, StoredNetwork, network_id).document_sha256)


def shared_section_warnings(session: Session, network: Network) -> list[str]:
    """For a network that is about to become a railway of its own."""
    newest = select(func.max(StoredNetwork.id)).filter_by(retired_at=None).group_by(StoredNetwork.railway_id)
    others = select(StoredNetwork).where(StoredNetwork.id.in_(newest)).order_by(StoredNetwork.id.desc())
    warnings = []
    for other in session.scalars(others.limit(RAILWAYS_COMPARED)).all():
        sections = load_parsed(session, other.document_sha256, _section_ends)
        if shared := [ends for ends in sections if ends in network.section_between]:
            warnings.append(
                f"{len(shared):,} of its sections, such as {'–'.join(shared[0])}, are also in network {other.id}"
                f"{f' ({other.name})' if other.name else ''}. Rounds on the two can sell the same track twice. "
                f"If they are one railway, retire this network and add it as a version of network {other.id}."
            )
    return warnings


def lock_track(session: Session, network: StoredNetwork) -> None:
    """Whatever sells, closes or frees a railway's track takes turns from here, and so sees all that the others did.

    A round is locked before its track.
    """
    find(session, StoredNetwork, network.railway_id, lock=True)


def _store(session: Session, network: Network, railway_id: int, version: int) -> StoredNetwork:
    stored = StoredNetwork(
        railway_id=railway_id,
        version=version,
        name=network.name,
        station_count=len(network.stations),
        section_count=len(network.sections),
        estimated_count=sum(bool(section.estimated) for section in network.sections),
        document_sha256=store_document(session, network.to_document()),
    )
    session.add(stored)
    session.flush()
    return stored


def _name_in(network: dict[str, Any]) -> str | None:
    return network.get("name")


def _section_ends(network: dict[str, Any]) -> list[tuple[str, str]]:
    return [(section["from"], section["to"]) for section in network["sections"]]
