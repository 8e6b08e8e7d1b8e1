"""Two servers that differ only in a rival's sealed bid give the same reply on every route to all who may not see it."""

import io
import re
import sqlite3
import zipfile
from contextlib import closing, contextmanager

import pytest
from fastapi.testclient import TestClient
from pydantic import SecretStr

from app.wiring import wire_context
from tests.service.every_route import DAY, QUERIES, requests_for, routes_of
from tests.service.lived_in import serving
from tests.support.api import answer, train

NEIGHBOUR, ROUND, FOLLOW_UP = 1, 2, 3
QUICK = {"engine": "search", "time_limit_seconds": 0.1}
MOVABLE = {"max_shift_minutes": 10, "shift_penalty_per_minute": 1}
ONCE = {"every_minutes": 60, "until": "08:30"}  # a series, whose ids hold the requested times
OWN_BID = [train("Kept", "08:00", 900), train("Lost", "10:01", 5), train("Moved", "11:01", 90, **MOVABLE)]
# Both are granted the same paths. All else differs: fees, flexibility, requested times, and the trains that lose.
RIVALS_BIDS = (
    [
        train("R1", "10:00", 5000),
        train("R2", "11:00", 5000),
        train("R3", "08:03", 400, repeat=ONCE),
        train("R4", "18:45", 50),
    ],
    [
        train("R1", "10:00", 7000, passengers=300),
        train("R2", "11:00", 6000, max_extra_minutes=4, extra_penalty_per_minute=50),
        train("R3", "08:01", 300, max_shift_minutes=2, shift_penalty_per_minute=3, repeat=ONCE),
        train("R4", "18:45", 60, **MOVABLE),  # in a period, its reach splits it into variants at Sunday's closure
        train("Loser", "08:00", 7),
        train("Closed out", "20:00", 80),
        train("Late", "36:00", 60),
    ],
)
EVENING = {"from": "A", "to": "B", "start": "19:00", "end": "21:00"}
LATER = {**EVENING, "start": "19:30"}
ONE_DATE = {"service_date": DAY, "closures": [EVENING]}
A_WEEK = {
    "period": {"start": DAY, "end": "2031-03-09"},
    "closures": [{**EVENING, "days": {"weekdays": ["sun"]}}, {**EVENING, "start": "35:00", "end": "37:00"}],
}
OF_ROUNDS = "/rounds|/notices|/audit|/deliveries"
BY_CHANCE = re.compile(rb'\d{4}-\d\d-\d\dT[\d:.]+Z|\b(rb|whsec|msg)_[\w+/=-]+|"(hint|seed)":[^,]+')
REFUSED_UNREAD = (404, 422)


def comparable(reply):
    content = reply.content
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            content = b"".join(map(archive.read, sorted(archive.namelist())))
    is_page = "text/html" in reply.headers.get("Content-Type", "")  # megabytes of script, and nothing by chance
    return (
        reply.status_code,
        content if is_page else BY_CHANCE.sub(b"", content),
        reply.headers.get("Content-Disposition"),
    )


def copy(source, target):
    with closing(sqlite3.connect(source)) as reading, closing(sqlite3.connect(target)) as writing:
        reading.backup(writing)


class Twins:
    """The two servers share the routes and the clients."""

    def __init__(self, servers):
        self.servers, self.api, self.reached = servers, servers[0], set()

    def __iter__(self):
        """Lets each server answer in turn, and yields its database's file."""
        for server in self.servers:
            server.app.state.context = wire_context(server.context)
            yield server.context.database.url.database

    @contextmanager
    def as_they_were(self):
        for database in self:
            copy(database, f"{database}.before")
        yield
        for database in self:
            copy(f"{database}.before", database)

    def differences(self, client, role, round_id=ROUND, within=""):
        """`within` picks routes by their path."""
        requests = [pair for pair in requests_for(self.api.app, role, round_id) if re.search(within, pair[0])]
        first, second = (dict(self._replies(database, client, requests)) for database in self)
        return [f"{role}: {request}" for request in first if first[request] != second[request]]

    def _replies(self, database, client, requests):
        """After each request that changes something, the database is put back."""
        copy(database, f"{database}.kept")
        with TestClient(self.api.app, headers=client.headers) as asking:
            for route, request in requests:
                reply = asking.request(**request)
                self.reached |= set() if reply.status_code in REFUSED_UNREAD else {route}
                yield f"{request['method']} {request['url']} {request['params']}", comparable(reply)
                if request["method"] != "GET" and reply.is_success:
                    copy(f"{database}.kept", database)


def add_one_of_each(api):
    """So that id 1 names something on every route."""
    answer(api.operator().post("/v1/webhooks", json={"url": "https://receiver.example/hook"}))
    answer(api.manager.post(f"/v1/clearings/{api.publish(NEIGHBOUR, **QUICK)}/checks"))
    api.run_jobs()
    schedule = {"name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60}
    answer(api.manager.post("/v1/schedules", json=schedule))
    answer(api.operator().post(f"/v1/rounds/{NEIGHBOUR}/break-evens", json={"train": "Sold"}))
    answer(api.manager.post("/v1/studies", json={"kind": "compare", "round_id": NEIGHBOUR}))
    for question in ("break-evens", "studies"):
        answer(api.manager.post(f"/v1/{question}/1/cancel"))


@pytest.fixture
def twins(shared_app, sqlite_api, tmp_path, request):
    api = sqlite_api
    api.open_round(service_date="2031-03-04", break_even_for_operators=True)
    api.bid(NEIGHBOUR, "Valley Rail", [train("Sold", "12:00")])
    add_one_of_each(api)
    api.open_round(network_id=1, mechanism={"tariff": {"per_train": 2}}, **request.param)
    assert answer(api.operator("Rival Rail").get("/v1/me"))["id"] == QUERIES["operator_id"]
    api.bid(ROUND, "Valley Rail", OWN_BID)
    answer(api.regulator.get("/v1/me"))
    copy(api.context.database.url.database, tmp_path / "twin.db")
    twins = Twins([api, serving(shared_app, f"sqlite:///{tmp_path}/twin.db")])
    for _, server, bid in zip(twins, twins.servers, RIVALS_BIDS, strict=True):
        server.configure(metrics_key=SecretStr("the manager's own"))  # solve times and gaps do follow from the bids
        api.bid(ROUND, "Rival Rail", bid)
        answer(api.manager.post(f"/v1/rounds/{ROUND}/closures", json={"closures": [LATER]}))
    with closing(twins.servers[1].context):
        yield twins


def leaks_once_closed(twins, within):
    api, operator = twins.api, (twins.api.operator(), "operator")
    directed = [], [{"operator": "Rival Rail", "train": "Loser", "action": "reject", "reason": "Too slow"}]
    clearings = [
        server.clear(ROUND, **QUICK, directions=directions)
        for _, server, directions in zip(twins, twins.servers, directed, strict=True)
    ]
    leaks = [f"closed, {leak}" for leak in twins.differences(*operator, within=OF_ROUNDS)]
    for _, clearing_id in zip(twins, clearings, strict=True):
        answer(api.manager.post(f"/v1/clearings/{clearing_id}/publish"))
        api.bid(api.open_round(network_id=1, service_date=DAY), "Valley Rail", [train("Again", "08:02")])
    leaks += [f"published, {leak}" for leak in twins.differences(*operator, within=within)]
    return leaks + twins.differences(*operator, FOLLOW_UP, within="{round_id}")


@pytest.mark.parametrize("twins", [ONE_DATE], indirect=True, ids=["date"])
def test_a_sealed_bid_changes_no_reply_on_any_route(twins):
    api = twins.api
    readers = {"operator": api.operator(), "manager": api.manager, "regulator": api.regulator}
    leaks = [f"open, {leak}" for role, client in readers.items() for leak in twins.differences(client, role)]
    with twins.as_they_were():
        for _ in twins:
            answer(api.manager.post(f"/v1/rounds/{ROUND}/cancel"))
        leaks += [f"cancelled, {leak}" for leak in twins.differences(api.regulator, "regulator", within=OF_ROUNDS)]
    leaks += leaks_once_closed(twins, within="")
    assert not leaks, "\n".join(leaks)
    assert twins.differences(api.regulator, "regulator", within="/bids$"), (
        "whoever may see the bids can tell them apart"
    )
    missed = {
        f"{method} {route.path}" for role in readers for method, route in routes_of(api.app, role)
    } - twins.reached
    assert not missed, "every_route.py has no request that these take: " + ", ".join(sorted(missed))


@pytest.mark.parametrize("twins", [A_WEEK], indirect=True, ids=["period"])
def test_nor_does_it_in_a_period(twins):
    leaks = twins.differences(twins.api.operator(), "operator", within=OF_ROUNDS) + leaks_once_closed(twins, OF_ROUNDS)
    assert not leaks, "\n".join(leaks)
