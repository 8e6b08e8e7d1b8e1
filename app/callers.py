"""Who acts: a role, and the account behind a request."""

from dataclasses import dataclass
from enum import StrEnum


class Role(StrEnum):
    MANAGER = "manager"
    OPERATOR = "operator"
    REGULATOR = "regulator"


@dataclass(frozen=True)
class Caller:
    """The account behind a request, and the key that it used."""

    id: int
    name: str
    role: Role
    key_id: int
    was_renamed: bool = False

    @property
    def is_operator(self) -> bool:
        return self.role == Role.OPERATOR


SYSTEM = Caller(0, "Railbid", Role.MANAGER, 0)  # acts for the manager when nobody has asked
