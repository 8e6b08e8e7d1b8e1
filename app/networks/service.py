from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import Caller
from app.database import find
from app.documents.service import load_network, store_document
from app.networks.tables import StoredNetwork
from app.timetabling import Network


def create_network(session: Session, actor: Caller, network: Network) -> StoredNetwork:
    stored = StoredNetwork(
        name=network.name,
        station_count=len(network.stations),
        section_count=len(network.sections),
        document_sha256=store_document(session, network.to_document()),
    )
    session.add(stored)
    session.flush()
    record(session, actor, "network.created", network_id=stored.id, name=stored.name)
    return stored


def network_of(session: Session, network_id: int) -> Network:
    return load_network(session, find(session, StoredNetwork, network_id).document_sha256)


def lock_track(session: Session, network: StoredNetwork) -> None:
    """Whatever sells, closes or frees a railway's track takes turns from here, and so sees all that the others did.

    A round is locked before its track.
    """
    find(session, StoredNetwork, network.id, lock=True)
