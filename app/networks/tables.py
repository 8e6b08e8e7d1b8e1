from datetime import datetime
from zoneinfo import ZoneInfo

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
    estimated_count: Mapped[int] = mapped_column(server_default="0")  # of its sections
    document_sha256: Mapped[str] = mapped_column(ForeignKey("documents.sha256"))
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    retired_at: Mapped[datetime | None]
    timezone: Mapped[str | None]  # the whole railway's, kept by its first version

    versions: Mapped[list["StoredNetwork"]] = relationship(
        primaryjoin="StoredNetwork.railway_id == remote(foreign(StoredNetwork.railway_id))", order_by=id, viewonly=True
    )

    @property
    def railway(self) -> "StoredNetwork":
        """Its first version."""
        return self if self.version == 1 else self.versions[0]

    @property
    def railway_timezone(self) -> str:
        return self.railway.timezone or "UTC"

    @property
    def cautions(self) -> list[str]:
        """For whoever sells paths on it."""
        caution = (
            f"On {self.estimated_count:,} of its network's {self.section_count:,} sections, the "
            "tracks and headways are "
            "an importer's estimate. Paths sold there may not exist until someone has confirmed or corrected them."
        )
        return [caution] if self.estimated_count else []

    def local(self, instant: datetime) -> datetime:
        """By the railway's clocks, which its timetables follow."""
        return instant.astimezone(ZoneInfo(self.railway_timezone))

    @property
    def newest(self) -> "StoredNetwork":
        """The last version of its railway that is in service, unless that is older than this one."""
        return next((other for other in reversed(self.versions) if other.id > self.id and not other.retired_at), self)
