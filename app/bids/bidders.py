"""Who stands behind a round's bids today. The round itself keeps the names under which they were made."""

from collections.abc import Container
from datetime import datetime

from pydantic import Field, computed_field
from sqlalchemy.orm import Session

from app.accounts.tables import Account
from app.api import Schema
from app.bids.service import standing_bids
from app.bids.tables import Bid


class Bidder(Schema):
    operator_id: int
    operator: str = Field(description="Its name throughout this round.")
    present_name: str
    retired_at: datetime | None

    @computed_field(description="What has become of it since it bid, in words. Null if nothing has.")  # type: ignore[prop-decorator]
    @property
    def note(self) -> str | None:
        changes = [f"is now called {self.present_name}"] if self.present_name != self.operator else []
        changes += ["has been retired"] if self.retired_at else []
        return f"{self.operator} {' and '.join(changes)}." if changes else None


def bidder_of(session: Session, bid: Bid) -> Bidder:
    account = session.get_one(Account, bid.operator_id)
    return Bidder(
        operator_id=account.id, operator=bid.operator_name, present_name=account.name, retired_at=account.retired_at
    )


def retired_winners(session: Session, round_id: int, winners: Container[str]) -> list[str]:
    """A warning for each of them that could no longer sign in to see its paths or give them back."""
    retired = (
        standing_bids(round_id).join(Account, Account.id == Bid.operator_id).where(Account.retired_at.is_not(None))
    )
    names = session.scalars(retired.with_only_columns(Bid.operator_name).order_by(Bid.operator_name))
    return [f"{name} has been retired, and yet is granted paths and charged." for name in names if name in winners]
