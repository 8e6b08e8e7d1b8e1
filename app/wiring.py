"""The parts that the service is made of. Only this module knows them all, and it hands down what lower ones need."""

from collections.abc import Callable, Sequence
from typing import Any

from fastapi import FastAPI

from app.accounts import routes as account_routes
from app.accounts.service import AccountRetired, caller_with
from app.api import health
from app.api.access import Credentials
from app.api.idempotency import forget_old_replies
from app.audit import routes as audit_routes
from app.audit.tables import AuditEntry
from app.bids import routes as bid_routes
from app.bids.service import BidsArriving, as_known_in_round, keep_terms_that_were_bid_on, withdraw_bids_of_retired
from app.billing import routes as billing_routes
from app.capacity import bid_check, break_even_routes, explanation_routes, running_routes
from app.capacity import routes as capacity_routes
from app.capacity.job import BREAK_EVEN
from app.clearings import check_routes, direction_routes, event_routes, hit_routes, outcome_routes
from app.clearings import routes as clearing_routes
from app.clearings.checks import CHECKS, note_end_of_checks
from app.clearings.hits import list_hits
from app.clearings.job import CLEARING, note_end_of_clearing
from app.clearings.service import cancel_clearings_of_round
from app.context import Context
from app.dashboard import departure_routes, diagram_routes, map_routes, pages, session_routes, way_routes
from app.dashboard.sessions import key_id_from_cookie
from app.events import Listener
from app.files import conversion_routes, download_routes, upload_routes
from app.jobs.broker import wake_workers
from app.jobs.leases import sweep
from app.jobs.pruning import prune_jobs
from app.jobs.service import JobEnded
from app.monitoring import routes as monitoring_routes
from app.monitoring.requests import RequestLog
from app.networks import routes as network_routes
from app.networks.service import NetworkRetiring
from app.notices import routes as notice_routes
from app.returns import routes as return_routes
from app.rounds import closure_routes
from app.rounds import routes as round_routes
from app.rounds.events import (
    ClosuresLaid,
    ClosuresLifting,
    ClosuresSettled,
    HitsAsked,
    RoundCancelled,
    RoundMoved,
    TermsChanging,
)
from app.schedules import routes as schedule_routes
from app.schedules.automation import close_due_rounds, open_due_rounds, publish_due_clearings
from app.schedules.service import keep_network_of_schedules, make_due_rounds
from app.studies import routes as study_routes
from app.studies.job import STUDY, STUDY_PART
from app.track import routes as track_routes
from app.track import version_routes
from app.track.hit_notices import tell_who_is_hit, tell_who_was_hit
from app.track.rechecking_bids import check_bids_again
from app.track.room import count_before_lifting, keep_rounds_clearable, make_room_for_bids
from app.webhooks import routes as webhook_routes
from app.webhooks.outbox import queue_messages, send_due_messages
from app.webhooks.pruning import prune_deliveries

# In the order of the API's documentation.
ROUTERS = [
    health.router,
    account_routes.router,
    network_routes.router,
    version_routes.router,
    round_routes.router,
    closure_routes.router,
    track_routes.router,
    hit_routes.router,
    bid_routes.router,
    bid_check.router,
    clearing_routes.router,
    direction_routes.router,
    check_routes.router,
    outcome_routes.router,
    billing_routes.router,
    return_routes.router,
    notice_routes.router,
    explanation_routes.router,
    break_even_routes.router,
    capacity_routes.router,
    running_routes.router,
    study_routes.router,
    audit_routes.router,
    upload_routes.router,
    conversion_routes.router,
    download_routes.router,
    pages.router,
    session_routes.router,
    diagram_routes.router,
    way_routes.router,
    departure_routes.router,
    map_routes.router,
    event_routes.router,
    schedule_routes.router,
    webhook_routes.router,
    monitoring_routes.router,
]

LISTENERS: Sequence[Listener[Any]] = [
    Listener(AccountRetired, withdraw_bids_of_retired),
    Listener(AuditEntry, queue_messages),
    Listener(BidsArriving, make_room_for_bids),
    Listener(ClosuresLaid, tell_who_is_hit),
    Listener(ClosuresLifting, tell_who_was_hit),
    Listener(ClosuresLifting, count_before_lifting),
    Listener(ClosuresSettled, keep_rounds_clearable),
    Listener(HitsAsked, list_hits),
    Listener(JobEnded, note_end_of_clearing),
    Listener(JobEnded, note_end_of_checks),
    Listener(NetworkRetiring, keep_network_of_schedules),
    Listener(RoundCancelled, cancel_clearings_of_round),
    Listener(RoundMoved, check_bids_again),
    Listener(TermsChanging, keep_terms_that_were_bid_on),
]

JOB_KINDS = {kind.name: kind for kind in (BREAK_EVEN, STUDY, STUDY_PART, CLEARING, CHECKS)}

# With the seconds between its runs. Each has its own thread in every `railbid serve`.
PERIODIC_TASKS: dict[Callable[[Context], None], float] = {
    sweep: 1,
    open_due_rounds: 0.5,
    close_due_rounds: 0.5,
    publish_due_clearings: 0.5,
    forget_old_replies: 3600,
    prune_jobs: 3600,
    prune_deliveries: 3600,
    make_due_rounds: 1,
    wake_workers: 1,
    send_due_messages: 0.5,
}


def wire_context(context: Context) -> Context:
    """Every process that changes the database needs this."""
    context.database.listeners = LISTENERS
    return context


def wire_app(app: FastAPI) -> None:
    app.state.credentials = Credentials(caller_with, key_id_from_cookie, as_known_in_round)
    app.state.job_kinds = list(JOB_KINDS)
    for router in ROUTERS:
        app.include_router(router)
    pages.install(app)
    app.add_middleware(RequestLog)
