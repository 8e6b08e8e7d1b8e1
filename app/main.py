"""The HTTP application. It starts no threads: `railbid serve` runs the background work beside it."""

from pkgutil import resolve_name

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from app import __version__, registry
from app.api.openapi import complete_openapi
from app.api.problem_details import handle_errors
from app.context import Context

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
    app.state.context = context
    handle_errors(app)
    for router in registry.ROUTERS:
        app.include_router(resolve_name(router))
    for extension in registry.APP_EXTENSIONS:
        resolve_name(extension)(app)
    complete_openapi(app)
    return app
