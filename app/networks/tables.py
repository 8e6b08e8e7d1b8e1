from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.database import Base, utc_now


class StoredNetwork(Base):
    """One version of a railway. Its stations and sections never change, so a result keeps those it was made on."""

    __tablename__ = "networks"

    id: Mapped[int] = mapped_column(primary_key=True)
    railway_id: Mapped[int] = mapped_column(index=True)  # the id of its first version
    version: Mapped[int]
    name: Mapped[str | None]
    station_count: Mapped[int]
    section_count: Mapped[int]
    document_sha256: Mapped[str] = mapped_column(ForeignKey("documents.sha256"))
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    retired_at: Mapped[datetime | None]

    versions: Mapped[list["StoredNetwork"]] = relationship(
        primaryjoin="StoredNetwork.railway_id == remote(foreign(StoredNetwork.railway_id))", order_by=id, viewonly=True
    )

    @property
    def newest(self) -> "StoredNetwork":
        """The last version of its railway that is in service, unless that is older than this one."""
        return next((other for other in reversed(self.versions) if other.id > self.id and not other.retired_at), self)
