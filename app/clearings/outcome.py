"""A published clearing's timetable, and which bids went into it."""

from collections import defaultdict
from datetime import date
from typing import Any

from sqlalchemy.orm import Session

from app.bids.reading import canonical_json, receipt_hash
from app.bids.service import standing_bids
from app.bids.tables import Bid
from app.callers import Caller
from app.clearings.published import seen_by
from app.clearings.schemas import Receipt
from app.clearings.tables import Clearing
from app.database import find
from app.documents.service import load_parsed
from app.rounds.service import day_of
from app.rounds.tables import Round
from app.sealing.readers import bids_listed_for

Document = dict[str, Any]


def timetable_for(session: Session, clearing: Clearing, reader: Caller, on: date | None = None) -> list[Document]:
    """It holds no money. `on` keeps the trains whose own day that is."""
    wanted = -1 if on is None else day_of(find(session, Round, clearing.round_id), on)
    problem, result = seen_by(session, clearing, reader)
    asked, rows = {train.key: train for train in problem.trains}, []
    for outcome in result.trains:
        if (days := problem.day_mask(train := asked[outcome.key])) & wanted:
            fields = {"operator", "id", "scheduled", "shift_minutes", "extra_minutes", "days", "calls"}
            row = outcome.model_dump(mode="json", include=fields, exclude_none=True)
            rows.append(dict.fromkeys(sorted(fields)) | row | {"service": train.service, "day_count": days.bit_count()})
    return rows


def receipts_for(session: Session, clearing: Clearing, reader: Caller) -> list[Receipt]:
    hashes = load_parsed(session, clearing.problem_sha256, _bid_hashes)
    listed = standing_bids(clearing.round_id).where(bids_listed_for(reader, Bid.operator_id))
    return [
        Receipt(operator=name, revision=bid.revision, sha256=hashes[name], clearing_id=clearing.id)
        for bid in session.scalars(listed.order_by(Bid.operator_id))
        if (name := bid.operator_name) in hashes
    ]


def _bid_hashes(problem: Document) -> dict[str, str]:
    """A stored problem holds the bids as they were sent: variants are split on reading."""
    bids = defaultdict(list)
    for train in problem["trains"]:
        bids[train["operator"]].append(train)
    return {name: receipt_hash(canonical_json(trains)) for name, trains in bids.items()}
