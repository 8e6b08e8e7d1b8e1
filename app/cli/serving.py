"""`railbid serve` and `railbid migrate`."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from app.cli.terminal import say
from app.timetabling.errors import RailbidError

if TYPE_CHECKING:
    from app.context import Context
    from app.settings import Settings


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on; 0.0.0.0 is all of them.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on; 0 takes a free one.")] = 8000,
    demo: Annotated[bool, typer.Option("--demo", help="Serve made-up rounds, and print keys for them.")] = False,
) -> None:
    """Serve the API and the dashboard. Settings are RAILBID_* environment variables."""
    from app.cli import demo as demonstration
    from app.cli import server
    from app.jobs.broker import check_broker
    from app.main import create_app
    from app.monitoring.logs import configure_logging
    from app.schema import require_current
    from app.settings import read_settings
    from workers.background import running

    settings = read_settings()
    if demo and "database_url" not in settings.model_fields_set:
        settings.database_url = demonstration.DATABASE_URL
    configure_logging(settings)
    if settings.broker_url:
        check_broker(settings.broker_url)
    with server.listen(host, port) as listener, opened(settings) as context:
        url = server.url_of(host, listener)
        app = create_app(context)
        require_current(context.database)
        if demo:
            prepared = demonstration.prepare(context, url)
            app.state.demo_keys, welcome = prepared.keys, prepared.welcome()
        else:
            welcome = _first_key_notice(context)
        with running(context):
            server.run(app, context, listener, "\n".join([f"Railbid is serving at {url} (API: {url}/docs)", *welcome]))


def migrate() -> None:
    """Bring the database of RAILBID_DATABASE_URL up to this version. Safe to run twice at once."""
    from app import schema
    from app.settings import read_settings

    with opened(read_settings()) as context:
        schema.migrate(context.database)
    say("The database is up to date.")


@contextmanager
def opened(settings: "Settings") -> Iterator["Context"]:
    """A context whose database errors come out as a plain message."""
    from sqlalchemy.exc import DBAPIError

    from app.context import Context
    from app.wiring import wire_context

    with closing(wire_context(Context.open(settings))) as context:
        try:
            yield context
        except DBAPIError as error:
            where = context.database.url.set(query={}).render_as_string(hide_password=True)
            raise RailbidError(f"cannot use the database {where}: {error.orig}") from None


def _first_key_notice(context: "Context") -> list[str]:
    from app.accounts.service import ensure_manager_key

    configured = context.settings.manager_key
    with context.database.write() as session:
        made = ensure_manager_key(session, configured.get_secret_value() if configured else None)
    return [f"The manager's key is shown this once. Keep it safe: {made}"] if made else []
