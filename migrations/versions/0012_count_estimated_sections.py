"""Count the sections of a network that an importer estimated"""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"


def upgrade() -> None:
    op.add_column("networks", sa.Column("estimated_count", sa.Integer(), nullable=False, server_default="0"))
