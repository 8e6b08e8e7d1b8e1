"""The HTTP application. It starts no threads: `railbid serve` runs the background work beside it."""

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from app import __version__
from app.api.openapi import complete_openapi
from app.api.problem_details import handle_errors
from app.context import Context
from app.wiring import wire_app, wire_context

DESCRIPTION = """Sealed-bid auctions of railway capacity.

Press **Authorize** and paste an API key. The examples work in this order: as the manager, create a network, an
operator and a round; as the operator, submit a bid; as the manager, close the round, request a clearing, publish it
and read the charges."""


def create_app(context: Context) -> FastAPI:
    app: FastAPI = FastAPIOffline(
        title="Railbid",
        version=__version__,
        description=DESCRIPTION,
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.context = wire_context(context)
    handle_errors(app)
    wire_app(app)
    complete_openapi(app)
    return app
