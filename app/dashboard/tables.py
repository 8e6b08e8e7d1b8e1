from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.accounts.tables import ApiKey
from app.database import Base


class BrowserSession(Base):
    """A browser that has signed in with a key. Its cookie is stored only as a hash."""

    __tablename__ = "browser_sessions"

    sha256: Mapped[str] = mapped_column(primary_key=True)
    key_id: Mapped[int] = mapped_column(ForeignKey("api_keys.id"), index=True)
    expires_at: Mapped[datetime]

    key: Mapped[ApiKey] = relationship(lazy="joined", innerjoin=True)
