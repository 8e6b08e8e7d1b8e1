from collections.abc import Iterable

from sqlalchemy.orm import Session

from app.accounts.service import account_named
from app.callers import Role
from app.notices.tables import Notice, NoticeKind


def tell(session: Session, operator: str, kind: NoticeKind, round_id: int, message: str, trains: Iterable[str]) -> None:
    account = account_named(session, operator, Role.OPERATOR)
    assert account is not None  # no account is ever deleted
    ids = list(dict.fromkeys(trains))
    session.add(Notice(account_id=account.id, round_id=round_id, kind=kind, message=message, trains=ids))
