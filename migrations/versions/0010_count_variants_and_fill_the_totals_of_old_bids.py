"""Count bids as they are split into variants, and work out the totals that 0007 left at 0"""

import json
import math
from decimal import Decimal

import sqlalchemy as sa
from alembic import op

from app.timetabling import Period, RunningDays

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    op.create_table(
        "bid_splits",
        sa.Column("round_id", sa.Integer(), nullable=False),
        sa.Column("operator_id", sa.Integer(), nullable=False),
        sa.Column("bid_sha256", sa.Text(), nullable=False),
        sa.Column("closures_sha256", sa.Text(), nullable=False),
        sa.Column("size", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["round_id"], ["rounds.id"], name=op.f("fk_bid_splits_round_id")),
        sa.ForeignKeyConstraint(["operator_id"], ["accounts.id"], name=op.f("fk_bid_splits_operator_id")),
        sa.PrimaryKeyConstraint("round_id", "operator_id", name=op.f("pk_bid_splits")),
    )
    _fill_totals(op.get_bind())


def _fill_totals(connection: sa.Connection) -> None:
    """One bid at a time, as each may be large. A round's period may have changed since a bid was withdrawn."""
    rounds = sa.table("rounds", sa.column("id"), sa.column("period", sa.JSON))
    periods = {round_id: Period(**dates) for round_id, dates in connection.execute(sa.select(rounds)) if dates}
    unfilled = sa.text("SELECT id, round_id FROM bids WHERE fee_total = 0 AND connection_count = 0")
    read = sa.text("SELECT trains_json FROM bids WHERE id = :id")
    write = sa.text("UPDATE bids SET fee_total = :fees, connection_count = :connections WHERE id = :id")
    for bid_id, round_id in connection.execute(unfilled).all():
        trains = json.loads(connection.scalar(read, {"id": bid_id}), parse_float=Decimal)
        fees = sum(train["fee"] * _day_count(train.get("days"), periods.get(round_id)) for train in trains)
        connections = sum(len(call.get("connections") or ()) for train in trains for call in train["calls"])
        connection.execute(write, {"id": bid_id, "fees": math.ceil(fees), "connections": connections})


def _day_count(days: object, period: Period | None) -> int:
    if period is None:
        return 1
    return period.length if days is None else RunningDays.model_validate(days).mask(period).bit_count()
