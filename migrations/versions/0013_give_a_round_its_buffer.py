"""Give a round its buffer"""

import sqlalchemy as sa
from alembic import op

revision = "0013"
down_revision = "0012"


def upgrade() -> None:
    op.add_column("rounds", sa.Column("buffer_minutes", sa.Double(), nullable=False, server_default="0"))
