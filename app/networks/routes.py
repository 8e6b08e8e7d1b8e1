from typing import Annotated

from fastapi import Body, Response
from fastapi.responses import JSONResponse
from pydantic import SkipValidation
from sqlalchemy import select

from app.api import LARGE_BODY, AnyRole, Db, Id, Manager, Page, Paging, Write, api_router, page_of
from app.database import find
from app.documents.service import load_document
from app.networks import service
from app.networks.schemas import EXAMPLE_NETWORK, NetworkOut, WholeNetwork
from app.networks.tables import StoredNetwork
from app.timetabling import Network, parse_network

router = api_router("Networks")


@router.post("/networks", status_code=201, dependencies=[LARGE_BODY])
def create_network(
    body: Annotated[SkipValidation[Network], Body(examples=[EXAMPLE_NETWORK])], caller: Manager, write: Write
) -> NetworkOut:
    """A network never changes. For a different layout, create another."""
    network = parse_network(body)
    return write.once(lambda session: NetworkOut.model_validate(service.create_network(session, caller, network)))


@router.get("/networks")
def list_networks(caller: AnyRole, database: Db, paging: Paging) -> Page[NetworkOut]:
    with database.read() as session:
        return page_of(session, select(StoredNetwork), StoredNetwork.id, paging, NetworkOut.model_validate)


@router.get("/networks/{network_id}", response_model=WholeNetwork)
def read_network(network_id: Id, caller: AnyRole, database: Db) -> Response:
    with database.read() as session:
        stored = find(session, StoredNetwork, network_id)
        document = load_document(session, stored.document_sha256)
    return JSONResponse({**NetworkOut.model_validate(stored).model_dump(mode="json"), **document})
