from app import __version__
from app.api.access import PUBLIC
from app.api.fields import Schema
from app.api.routing import api_router

router = api_router("Service", prefix="")


class Health(Schema):
    status: str = "ok"
    version: str = __version__


@router.get("/healthz", dependencies=[PUBLIC])
async def check_health() -> Health:
    """200 once the process can serve. It does not ask the database."""
    return Health()
