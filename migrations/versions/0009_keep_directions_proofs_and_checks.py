"""Keep a clearing's directions, proof and checks"""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    references = [
        ("proof_sha256", sa.Text(), "documents", "sha256"),
        ("worth_sha256", sa.Text(), "documents", "sha256"),
        ("start_from", sa.Integer(), "clearings", "id"),
        ("checks_job_id", sa.Integer(), "jobs", "id"),
    ]
    with op.batch_alter_table("clearings") as clearings:
        clearings.add_column(sa.Column("directions", sa.JSON(), server_default="[]", nullable=False))
        for name, kind, table, column in references:
            clearings.add_column(sa.Column(name, kind))
            clearings.create_foreign_key(op.f(f"fk_clearings_{name}"), table, [name], [column])
