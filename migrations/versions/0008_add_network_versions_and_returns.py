"""Give networks versions, and add returns with the share of a charge that they refund"""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.add_column("networks", sa.Column("railway_id", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("networks", sa.Column("version", sa.Integer(), nullable=False, server_default="1"))
    op.add_column("networks", sa.Column("retired_at", sa.DateTime(timezone=True), nullable=True))
    op.execute("UPDATE networks SET railway_id = id")
    op.create_index(op.f("ix_networks_railway_id"), "networks", ["railway_id"])
    op.add_column("rounds", sa.Column("return_refund_share", sa.Double(), nullable=False, server_default="0"))
    op.create_table(
        "returns",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("round_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("operator", sa.Text(), nullable=False),
        sa.Column("train", sa.Text(), nullable=False),
        sa.Column("variants", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("refund_cents", sa.BigInteger(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["round_id"], ["rounds.id"], name=op.f("fk_returns_round_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_returns")),
    )
    op.create_index(op.f("ix_returns_round_id"), "returns", ["round_id"])
