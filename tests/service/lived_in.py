"""A small database in which id 1 names something of each kind."""

from app.context import Context
from app.settings import Settings
from tests.support.api import Api, answer, train

PUBLISHED, CLOSED, OPEN = 1, 2, 3
SERVICE_DATE = "2031-03-03"


def serving(app, url):
    return Api(app, Context.open(Settings(database_url=url, broker_url=None, solver_threads=1)))


def fill(api):
    """Returns a key for each role."""
    terms = {
        "network_id": api.network(),
        "service_date": SERVICE_DATE,
        "currency": "EUR",
        "closures": [{"from": "A", "to": "B", "start": "01:00", "end": "04:00"}],
        "mechanism": {"tariff": {"per_km": 0.05}},
        "break_even_for_operators": True,
    }
    for _ in (PUBLISHED, CLOSED, OPEN):
        round_id = api.open_round(**terms)
        api.bid(round_id, "Valley Rail", [train("replaced")])
        api.bid(round_id, "Valley Rail", [train("T1", max_shift_minutes=5, shift_penalty_per_minute=1.5), train("T2")])
        api.bid(round_id, "Côte Express", [train("T1", fee=500.5), train("night", "23:55")])
    api.publish(PUBLISHED)
    api.clear(CLOSED)
    quick, asked = {"time_limit_seconds": 1}, {"operator": "Valley Rail", "train": "T2"}
    answer(api.manager.post("/v1/rounds/1/break-evens", json={**asked, **quick}))
    answer(api.manager.post("/v1/studies", json={"kind": "break-even", "round_id": 1, "options": quick, **asked}))
    api.run_jobs()
    schedule = {"name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60}
    answer(api.manager.post("/v1/schedules", json=schedule))
    answer(api.manager.post("/v1/webhooks", json={"url": "https://receiver.example/hook"}))
    clients = {"manager": api.manager, "operator": api.operator(), "regulator": api.regulator}
    return {role: client.headers["Authorization"].removeprefix("Bearer ") for role, client in clients.items()}
