"""Everything that a clearing depends on."""

from decimal import Decimal
from itertools import pairwise

from pydantic import Field

from app.timetabling import limits
from app.timetabling.model.fields import Currency, Document, StepSeconds
from app.timetabling.model.mechanism import Mechanism
from app.timetabling.model.network import Closure, Network
from app.timetabling.model.trains import FixedPath, Train


class Problem(Document):
    """Make one with `parse_problem`, which also checks its parts against each other."""

    network: Network
    closures: list[Closure] = Field(default_factory=list, max_length=limits.MAX_CLOSURES)
    mechanism: Mechanism = Mechanism()
    step_seconds: StepSeconds = 60
    currency: Currency | None = None
    trains: list[Train] = Field(max_length=limits.MAX_TRAINS)
    fixed_paths: list[FixedPath] = Field(default_factory=list, max_length=4 * limits.MAX_TRAINS)

    def route_km(self, train: Train | FixedPath) -> Decimal | None:
        """The length of a train's route, or None when a section's is unknown."""
        lengths = [self.network.length_km(*ends) for ends in pairwise(train.route)]
        return None if None in lengths else sum(filter(None, lengths), Decimal(0))
