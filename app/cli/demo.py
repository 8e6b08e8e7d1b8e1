"""`railbid serve --demo`: three rounds on the made-up railway in `examples/`, and keys for every role."""

import json
import os
import re
import shlex
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.accounts import service as accounts
from app.audit.tables import AuditEntry
from app.bids.reading import checked_bid
from app.bids.service import submit_bid
from app.callers import SYSTEM, Caller, Role
from app.clearings.service import request_clearing
from app.context import Context
from app.database import utc_now
from app.networks.service import create_network
from app.networks.tables import StoredNetwork
from app.resources import resource_folder
from app.rounds.schemas import RoundIn
from app.rounds.service import close_round, create_round, frame_of
from app.rounds.tables import Round, RoundStatus
from app.timetabling import RailbidError, parse_network

DATABASE_URL = "sqlite:///railbid-demo.db"
KEY_FILE = Path("railbid-demo.env")
LATE_BIDDER = "Quarry Freight"  # has yet to bid in the open round
OPERATORS = ("Estuary Metro", "Northern Express", "Moor Line", "Swift Open Access", LATE_BIDDER)
REGULATOR = "Rail Regulator"
SEASON = timedelta(weeks=13, days=-1)  # from a Monday to a Sunday


@dataclass(frozen=True)
class Demo:
    keys: list[tuple[Role, str, str]]  # with the account's name and the secret
    open_round_id: int

    def welcome(self) -> list[str]:
        return [
            "",
            "All of the demo's data is made up. Its keys:",
            *(f"  {role:<10} {name:<23} {secret}" for role, name, secret in self.keys),
            "",
            f"Round {self.open_round_id} is open. To have the address, the round and the keys in a shell:",
            f"  . ./{KEY_FILE}",
        ]


def prepare(context: Context, url: str) -> Demo:
    """On a later start the rounds and keys are still there, and a new round opens if none is open."""
    configured = context.settings.manager_key.get_secret_value() if context.settings.manager_key else None
    with context.database.write() as session:
        is_new = session.scalar(select(StoredNetwork.id)) is None
        first_actor = select(AuditEntry.actor_role).filter_by(action="network.created").order_by(AuditEntry.id)
        if not is_new and session.scalar(first_actor) != "system":
            raise RailbidError("--demo needs a database of its own, and this one is in use; unset RAILBID_DATABASE_URL")
        made = accounts.ensure_manager_key(session, configured)
        keys = _keys(session, [secret for secret in (configured, made, *_saved_secrets()) if secret])
        if is_new:
            _add_past_rounds(session)
        is_open = (Round.status == RoundStatus.OPEN) & (Round.closes_at > utc_now())
        round_id = session.scalar(select(func.max(Round.id)).where(is_open)) or _add_open_round(session)
        demo = Demo(keys, round_id)
        _save(demo, url)
    return demo


def _keys(session: Session, known: list[str]) -> list[tuple[Role, str, str]]:
    working = {key.account_id: secret for secret in reversed(known) if (key := accounts.key_by_secret(session, secret))}
    wanted = [(Role.MANAGER, accounts.FIRST_MANAGER), (Role.REGULATOR, REGULATOR)]
    keys = []
    for role, name in [*wanted, *((Role.OPERATOR, name) for name in OPERATORS)]:
        account = accounts.account_named(session, name, role) or accounts.create_account(session, SYSTEM, name, role)
        keys.append((role, name, working.get(account.id) or accounts.issue_key(session, SYSTEM, account)[1]))
    return keys


def _add_past_rounds(session: Session) -> None:
    create_network(session, SYSTEM, parse_network(_example("network.json")))
    season, start = _example("season.json"), utc_now().date() + timedelta(days=28 - utc_now().weekday())
    terms = {"service_date": None, "period": {"start": start, "end": start + SEASON}, "closures": season["closures"]}
    first = _add_round(session, "Spring timetable", OPERATORS, season["weekdays"], auto_publish=True, **terms)
    close_round(session, SYSTEM, first)
    request_clearing(session, SYSTEM, first, {}, automatic=True)
    request_clearing(session, SYSTEM, first, {"engine": "qarlp", "time_limit_seconds": 1})
    by_tariff = {"objective": "trains", "pricing": "tariff", "tariff": {"per_train": 40, "per_km": 2.5}}
    close_round(session, SYSTEM, _add_round(session, "Summer timetable", OPERATORS, mechanism=by_tariff))


def _add_open_round(session: Session) -> int:
    closes_at = utc_now().replace(minute=0, second=0, microsecond=0) + timedelta(days=7)
    bidders = tuple(name for name in OPERATORS if name != LATE_BIDDER)
    return _add_round(session, "Autumn timetable", bidders, closes_at=closes_at)


def _add_round(
    session: Session, name: str, bidders: tuple[str, ...], weekdays: dict[str, list[str]] | None = None, **terms: Any
) -> int:
    """`weekdays` gives the trains of a period their days, by id."""
    months_ahead = 2 + 3 * session.scalars(select(func.count(Round.id))).one()
    network_id = session.scalar(select(func.min(StoredNetwork.id)))
    service_date = utc_now().date() + timedelta(days=30 * months_ahead)
    fields = {**_example("round.json"), "name": name, "network_id": network_id, "service_date": service_date, **terms}
    round_, _ = create_round(session, SYSTEM, RoundIn.model_validate(fields))
    for bidder in bidders:
        account = accounts.account_named(session, bidder, Role.OPERATOR)
        assert account is not None
        caller = Caller(account.id, account.name, Role.OPERATOR, key_id=0)
        trains = _example(f"bids/{bidder.lower().replace(' ', '-')}.json")["trains"]
        for train in trains:
            if weekdays and train["id"] in weekdays:
                train["days"] = {"weekdays": weekdays[train["id"]]}
        submit_bid(session, caller, checked_bid(round_.id, frame_of(session, round_), caller, trains))
    return round_.id


def _example(name: str) -> Any:
    return json.loads((resource_folder("examples") / name).read_bytes())


def _saved_secrets() -> list[str]:
    return re.findall(r"_KEY=(\S+)", KEY_FILE.read_text(errors="replace")) if KEY_FILE.is_file() else []


def _save(demo: Demo, url: str) -> None:
    secrets = {name: secret for _, name, secret in demo.keys}
    variables = {
        "RAILBID_URL": url,
        "RAILBID_KEY": secrets[accounts.FIRST_MANAGER],
        "ROUND": str(demo.open_round_id),
        "MANAGER_KEY": secrets[accounts.FIRST_MANAGER],
        "REGULATOR_KEY": secrets[REGULATOR],
        "OPERATOR_KEY": secrets[LATE_BIDDER],
        **{f"{name.upper().replace(' ', '_')}_KEY": secrets[name] for name in OPERATORS},
    }
    try:
        with os.fdopen(os.open(KEY_FILE, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as file:
            file.writelines(f"export {name}={shlex.quote(value)}\n" for name, value in variables.items())
    except OSError as error:
        raise RailbidError(f"cannot write {KEY_FILE}: {error.strerror}; start the demo in another folder") from None
