"""The parts that the service is made of. They are named as text, so that the core imports none of them."""

ROUTERS = [
    "app.api.health:router",
    "app.accounts.routes:router",
    "app.networks.routes:router",
    "app.rounds.routes:router",
    "app.bids.routes:router",
    "app.clearings.routes:router",
    "app.clearings.outcome_routes:router",
    "app.explanations.routes:router",
    "app.break_evens.routes:router",
    "app.capacity.routes:router",
    "app.studies.routes:router",
    "app.audit.routes:router",
    "app.files.upload_routes:router",
    "app.files.download_routes:router",
    "app.dashboard.pages:router",
    "app.dashboard.session_routes:router",
    "app.dashboard.diagram_routes:router",
    "app.clearings.event_routes:router",
    "app.schedules.routes:router",
    "app.webhooks.routes:router",
    "app.monitoring.routes:router",
]

TABLES = [
    "app.accounts.tables",
    "app.api.tables",
    "app.audit.tables",
    "app.bids.tables",
    "app.break_evens.tables",
    "app.clearings.tables",
    "app.dashboard.tables",
    "app.documents.tables",
    "app.jobs.tables",
    "app.networks.tables",
    "app.rounds.tables",
    "app.studies.tables",
    "app.schedules.tables",
    "app.webhooks.tables",
]

JOB_KINDS = {
    "break_even": "app.break_evens.job:BREAK_EVEN",
    "study": "app.studies.job:STUDY",
    "study_part": "app.studies.job:STUDY_PART",
    "clearing": "app.clearings.job:CLEARING",
    "solve": "app.jobs.solving:SOLVE",
}

# f(session, audit_entry), inside the transaction of each event, in whichever process it happens.
EVENT_LISTENERS: list[str] = [
    "app.webhooks.outbox:queue_messages",
]

# f(context), with the seconds between its runs. Each has its own thread in every `railbid serve`.
PERIODIC_TASKS = {
    "app.jobs.leases:sweep": 1.0,
    "app.rounds.automation:open_due_rounds": 0.5,
    "app.rounds.automation:close_due_rounds": 0.5,
    "app.rounds.automation:publish_due_clearings": 0.5,
    "app.api.idempotency:forget_old_replies": 3600.0,
    "app.schedules.service:make_due_rounds": 1.0,
    "app.jobs.broker:wake_workers": 1.0,
    "app.webhooks.outbox:send_due_messages": 0.5,
}

# f(request, session) -> the id of an API key or None, for a request with no Authorization header.
CREDENTIAL_READERS = ["app.dashboard.sessions:key_id_from_cookie"]

# f(app), once the routers are in place.
APP_EXTENSIONS = [
    "app.dashboard.pages:install",
    "app.monitoring.requests:log_requests",
]
