"""Give a railway its time zone: that of its first schedule to name one"""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    op.add_column("networks", sa.Column("timezone", sa.Text()))
    op.execute(
        """UPDATE networks SET timezone = (
            SELECT schedules.timezone FROM schedules JOIN networks AS used ON used.id = schedules.network_id
            WHERE used.railway_id = networks.id AND schedules.timezone <> 'UTC' ORDER BY schedules.id LIMIT 1
        )"""
    )
