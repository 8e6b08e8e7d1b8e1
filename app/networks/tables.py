from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class StoredNetwork(Base):
    """Never changes, so a round keeps the network that it was made with."""

    __tablename__ = "networks"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str | None]
    station_count: Mapped[int]
    section_count: Mapped[int]
    document_sha256: Mapped[str] = mapped_column(ForeignKey("documents.sha256"))
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
