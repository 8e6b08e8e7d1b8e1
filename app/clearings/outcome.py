"""What each reader may see of a result: the timetable, the charges, and which bids went in."""

from collections import defaultdict
from decimal import Decimal
from typing import Any

from sqlalchemy.orm import Session

from app.bids.reading import canonical_json, receipt_hash
from app.bids.service import listed_for, standing_bids
from app.bids.tables import Bid
from app.callers import Caller
from app.clearings.schemas import Receipt
from app.clearings.service import result_hash
from app.clearings.tables import Clearing
from app.documents.service import load_document, load_parsed
from app.timetabling.model.fields import json_number

Document = dict[str, Any]


def timetable_for(session: Session, clearing: Clearing, reader: Caller) -> list[Document]:
    """It holds no money. An operator sees its rivals' granted paths, but not what they asked for."""
    services = load_parsed(session, clearing.problem_sha256, _services)
    rows = []
    for train in load_document(session, result_hash(clearing))["trains"]:
        is_rival = reader.is_operator and train["operator"] != reader.name
        if train["scheduled"] or not is_rival:
            row = {field: train.get(field) for field in ("operator", "id", "scheduled", "calls")}
            moves = {field: None if is_rival else train.get(field) for field in ("shift_minutes", "extra_minutes")}
            rows.append({**row, "service": services[train["operator"], train["id"]], **moves})
    return rows


def statements_for(session: Session, clearing: Clearing, reader: Caller) -> list[Document]:
    statements = load_parsed(session, result_hash(clearing), _statements)
    return [statement for statement in statements if not reader.is_operator or statement["operator"] == reader.name]


def receipts_for(session: Session, clearing: Clearing, reader: Caller) -> list[Receipt]:
    hashes = load_parsed(session, clearing.problem_sha256, _bid_hashes)
    bids = session.scalars(standing_bids(clearing.round_id).where(listed_for(reader)).order_by(Bid.operator_id))
    return [
        Receipt(operator=name, revision=bid.revision, sha256=hashes[name], clearing_id=clearing.id)
        for bid in bids
        if (name := bid.operator.name) in hashes
    ]


def _by_operator(trains: list[Document]) -> dict[str, list[Document]]:
    groups = defaultdict(list)
    for train in trains:
        groups[train["operator"]].append(train)
    return groups


def _services(problem: Document) -> dict[tuple[str, str], str | None]:
    return {(train["operator"], train["id"]): train.get("service") for train in problem["trains"]}


def _bid_hashes(problem: Document) -> dict[str, str]:
    return {name: receipt_hash(canonical_json(trains)) for name, trains in _by_operator(problem["trains"]).items()}


def _statements(result: Document) -> list[Document]:
    return [
        {
            "operator": operator,
            "currency": result.get("currency"),
            "total": json_number(sum((Decimal(str(train["charge"])) for train in trains), Decimal(0))),
            "approximate": any(train.get("charge_is_approximate") for train in trains),
            "trains_requested": len(trains),
            "trains_scheduled": sum(train["scheduled"] for train in trains),
            "trains": [_charge(train) for train in trains],
        }
        for operator, trains in sorted(_by_operator(result["trains"]).items())
    ]


def _charge(train: Document) -> Document:
    line = {field: train.get(field) for field in ("id", "scheduled", "value", "charge", "charge_items")}
    return {**line, "charge_is_approximate": bool(train.get("charge_is_approximate"))}
