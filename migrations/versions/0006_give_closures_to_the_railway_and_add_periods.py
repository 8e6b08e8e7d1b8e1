"""Give closures an id and a table, keep sold paths with their round, and add periods and notices"""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    _move_closures()
    _move_sold_paths()
    with op.batch_alter_table("rounds") as batch_op:
        batch_op.drop_column("closures")
        batch_op.add_column(sa.Column("period", sa.JSON(none_as_null=True), nullable=True))
    with op.batch_alter_table("schedules", table_kwargs={"sqlite_autoincrement": True}) as batch_op:
        batch_op.add_column(sa.Column("period", sa.JSON(none_as_null=True), nullable=True))
        batch_op.add_column(sa.Column("period_days", sa.Integer(), nullable=True))
    op.create_table(
        "notices",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=False),
        sa.Column("round_id", sa.Integer(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("message", sa.Text(), nullable=False),
        sa.Column("trains", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["account_id"], ["accounts.id"], name=op.f("fk_notices_account_id")),
        sa.ForeignKeyConstraint(["round_id"], ["rounds.id"], name=op.f("fk_notices_round_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_notices")),
    )
    op.create_index(op.f("ix_notices_account_id"), "notices", ["account_id"])


def _move_closures() -> None:
    closures = op.create_table(
        "closures",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("round_id", sa.Integer(), nullable=False),
        sa.Column("document", sa.JSON(none_as_null=True), nullable=False),
        sa.ForeignKeyConstraint(["round_id"], ["rounds.id"], name=op.f("fk_closures_round_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_closures")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_closures_round_id"), "closures", ["round_id"])
    rounds = sa.table("rounds", sa.column("id"), sa.column("closures", sa.JSON()))
    for round_id, documents in op.get_bind().execute(sa.select(rounds).order_by(rounds.c.id)).all():
        op.bulk_insert(closures, [{"round_id": round_id, "document": document} for document in documents])


def _move_sold_paths() -> None:
    with op.batch_alter_table("rounds") as batch_op:
        batch_op.add_column(sa.Column("sold_paths_sha256", sa.Text(), nullable=True))
        batch_op.add_column(sa.Column("last_sold_second", sa.Integer(), nullable=True))
        batch_op.create_foreign_key(
            batch_op.f("fk_rounds_sold_paths_sha256"), "documents", ["sold_paths_sha256"], ["sha256"]
        )
    for column in ("sold_paths_sha256", "last_sold_second"):
        op.execute(
            f"UPDATE rounds SET {column} = "
            f"(SELECT clearings.{column} FROM clearings WHERE clearings.id = rounds.published_clearing_id)"
        )
    with op.batch_alter_table("clearings") as batch_op:
        batch_op.drop_column("sold_paths_sha256")
        batch_op.drop_column("last_sold_second")
