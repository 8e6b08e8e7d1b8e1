"""`railbid worker` and `railbid compile`."""

from typing import Annotated

import typer

from app.cli.progress import compiling_notice
from app.cli.serving import opened
from app.timetabling import Fault, InvalidInput, RailbidError


def worker(
    check: Annotated[
        bool, typer.Option("--check", help="Only see that the database and the broker answer, and exit.")
    ] = False,
) -> None:
    """Run clearings and studies for a deployment with a broker, one at a time. Start as many as you like."""
    from app.jobs.broker import check_broker, is_reachable
    from app.monitoring.logs import configure_logging
    from app.schema import require_current
    from app.settings import read_settings
    from workers.celery_worker import run_worker

    settings = read_settings()
    if not settings.broker_url:
        message = "must be set for a worker; without a broker, `railbid serve` runs the jobs itself"
        raise InvalidInput(Fault(message, field="RAILBID_BROKER_URL"))
    configure_logging(settings)
    check_broker(settings.broker_url)
    with opened(settings) as context:
        require_current(context.database)
        if not check:
            raise typer.Exit(run_worker(context, settings.broker_url))
        if not is_reachable(settings.broker_url):
            raise RailbidError("the broker at RAILBID_BROKER_URL does not answer")
    print("The database and the broker answer.")


def compile_kernels() -> None:
    """Compile the engines now, so that the first solve need not. NUMBA_CACHE_DIR says where they are kept."""
    from app.timetabling.engines.allocation import prepare

    with compiling_notice() as on_compiling:
        prepare(on_compiling=on_compiling)
    print("The engines are compiled.")
