from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base


class StoredDocument(Base):
    __tablename__ = "documents"

    sha256: Mapped[str] = mapped_column(primary_key=True)  # of the JSON text
    content: Mapped[bytes]  # that text, gzipped
