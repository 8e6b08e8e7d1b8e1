"""Time bids by their arrival, and rename and retire accounts"""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "bids_under_way",
        sa.Column("token", sa.Text(), nullable=False),
        sa.Column("round_id", sa.Integer(), nullable=False),
        sa.Column("since", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("token", name=op.f("pk_bids_under_way")),
    )
    op.create_table(
        "former_names",
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("folded_name", sa.Text(), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["account_id"], ["accounts.id"], name=op.f("fk_former_names_account_id")),
        sa.PrimaryKeyConstraint("role", "folded_name", name=op.f("pk_former_names")),
    )
    op.create_index(op.f("ix_former_names_account_id"), "former_names", ["account_id"])
    op.add_column("accounts", sa.Column("retired_at", sa.DateTime(timezone=True)))

    op.add_column("bids", sa.Column("operator_name", sa.Text()))
    op.execute("UPDATE bids SET operator_name = (SELECT name FROM accounts WHERE accounts.id = bids.operator_id)")
    added = [
        sa.Column("withdrawn_at", sa.DateTime(timezone=True)),
        sa.Column("connection_count", sa.Integer(), server_default="0", nullable=False),
        sa.Column("fee_total", sa.BigInteger(), server_default="0", nullable=False),
    ]
    # SQLite copies the table, which lets the trains stay last: it reads a row's columns in order.
    kept = [column["name"] for column in sa.inspect(op.get_bind()).get_columns("bids")]
    order = (*(name for name in kept if name != "trains_json"), *(column.name for column in added), "trains_json")
    with op.batch_alter_table("bids", partial_reordering=[order]) as bids:
        bids.alter_column("operator_name", nullable=False)
        for column in added:
            bids.add_column(column)
