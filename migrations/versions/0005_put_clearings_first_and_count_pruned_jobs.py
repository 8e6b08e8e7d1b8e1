"""Put clearings first, and count pruned jobs"""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("jobs", sa.Column("urgent", sa.Boolean(), server_default=sa.false(), nullable=False))
    op.add_column("jobs", sa.Column("interruptions", sa.Integer(), server_default="0", nullable=False))
    op.execute("UPDATE jobs SET urgent = true WHERE kind = 'clearing'")
    op.create_table(
        "pruned_jobs",
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("jobs", sa.Integer(), nullable=False),
        sa.Column("retries", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("kind", "status", name=op.f("pk_pruned_jobs")),
    )
