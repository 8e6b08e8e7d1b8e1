"""What one process of the service holds."""

import threading
from dataclasses import dataclass, field
from typing import Self

from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter, RateLimiter

from app.database import Database
from app.settings import Settings


@dataclass(frozen=True)
class Context:
    settings: Settings
    database: Database
    stopping: threading.Event = field(default_factory=threading.Event)  # set as soon as shutdown begins
    rate_limiter: RateLimiter = field(default_factory=lambda: FixedWindowRateLimiter(MemoryStorage()))

    @classmethod
    def open(cls, settings: Settings) -> Self:
        """Connects to nothing yet."""
        return cls(settings, Database(settings.database_url, settings.database_connections))

    def close(self) -> None:
        self.stopping.set()
        self.database.close()
