from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy import select

from app.api import LARGE_BODY, AnyRole, Db, Id, Manager, Page, Paging, Write, api_router, page_of
from app.api.fields import Reference
from app.database import find
from app.documents.service import load_document
from app.networks import service
from app.networks.schemas import NetworkBody, NetworkChange, NetworkOut, NewNetwork, WholeNetwork, network_in
from app.networks.tables import StoredNetwork

router = api_router("Networks")


@router.post("/networks", status_code=201, dependencies=[LARGE_BODY])
def create_network(body: NetworkBody, caller: Manager, database: Db, write: Write) -> NewNetwork:
    """A new railway, which shares no track with any other. To correct one, add a version of it."""
    network = network_in(body)
    with database.read() as session:
        warnings = service.shared_section_warnings(session, network)
    return write.once(
        lambda session: NewNetwork.of(service.create_network(session, caller, network), warnings=warnings)
    )


@router.get("/networks")
def list_networks(
    caller: AnyRole,
    database: Db,
    paging: Paging,
    railway_id: Annotated[Reference | None, Query(description="Only the versions of this railway.")] = None,
) -> Page[NetworkOut]:
    query = select(StoredNetwork).filter_by(railway_id=railway_id) if railway_id else select(StoredNetwork)
    with database.read() as session:
        return page_of(session, query, StoredNetwork.id, paging, NetworkOut.model_validate)


@router.get("/networks/{network_id}", response_model=WholeNetwork)
def read_network(network_id: Id, caller: AnyRole, database: Db) -> Response:
    with database.read() as session:
        stored = find(session, StoredNetwork, network_id)
        document = load_document(session, stored.document_sha256)
        return JSONResponse({**document, **NetworkOut.model_validate(stored).model_dump(mode="json")})


@router.patch("/networks/{network_id}")
def change_network(network_id: Id, body: NetworkChange, caller: Manager, database: Db) -> NetworkOut:
    """Renames a version, retires it or brings it back."""
    with database.write() as session:
        return NetworkOut.model_validate(service.change_network(session, caller, network_id, body))
