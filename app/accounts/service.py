"""Accounts and their keys. A key is shown once and stored only as its hash."""

import hashlib
import secrets
import unicodedata
from dataclasses import dataclass

from sqlalchemy import bindparam, exists, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from app.accounts.tables import Account, ApiKey, FormerName
from app.audit.service import record
from app.callers import SYSTEM, Caller, Role
from app.database import find, insert_if_absent, utc_now
from app.errors import Conflict, NotFound
from app.events import announce
from app.timetabling.model.fields import quoted

FIRST_MANAGER = "Infrastructure manager"

# Every request runs one of these, and building a statement costs more than running it.
_WAS_RENAMED = exists().where(FormerName.account_id == Account.id)
_CALLERS = (
    select(Account.id, Account.name, Account.role, ApiKey.id, _WAS_RENAMED)
    .join_from(Account, ApiKey)
    .where(ApiKey.revoked_at.is_(None))
)
_CALLER_BY_HASH = _CALLERS.where(ApiKey.sha256 == bindparam("key"))
_CALLER_BY_KEY_ID = _CALLERS.where(ApiKey.id == bindparam("key"))


@dataclass(frozen=True)
class AccountRetired:
    account_id: int
    actor: Caller


def create_account(session: Session, actor: Caller, name: str, role: Role) -> Account:
    is_new = insert_if_absent(session, Account, name=name, folded_name=_folded(name), role=role)
    if session.get(FormerName, (role, _folded(name))) is not None or not is_new:
        raise _name_taken(name, role)
    account = session.scalars(select(Account).filter_by(role=role, folded_name=_folded(name))).one()
    record(session, actor, "account.created", account_id=account.id, name=name, role=role)
    return account


def account_named(session: Session, name: str, role: Role) -> Account | None:
    """By its present name or a former one."""
    named = {"role": role, "folded_name": _folded(name)}
    formerly = Account.id.in_(select(FormerName.account_id).filter_by(**named))
    return session.scalar(select(Account).filter_by(**named)) or session.scalar(select(Account).where(formerly))


def change_account(
    session: Session, actor: Caller, account_id: int, role: Role, name: str | None, retired: bool | None
) -> Account:
    _lock_manager_keys(session)
    account = find(session, Account, account_id, lock=True)
    if account.role != role:
        raise NotFound(f"There is no {role} {account_id}.")
    if name is not None and name != account.name:
        _rename(session, actor, account, name)
    if retired and not account.retired_at:
        _retire(session, actor, account)
    elif retired is False and account.retired_at:
        account.retired_at = None
        record(session, actor, "account.restored", account_id=account.id, name=account.name, role=role)
    return account


def _rename(session: Session, actor: Caller, account: Account, name: str) -> None:
    role, former = Role(account.role), account.name
    if account_named(session, name, role) not in (None, account):
        raise _name_taken(name, role)
    insert_if_absent(session, FormerName, role=role, folded_name=account.folded_name, account_id=account.id)
    account.name, account.folded_name = name, _folded(name)
    try:
        session.flush()
    except IntegrityError:  # an account was made just now
        raise _name_taken(name, role) from None
    record(session, actor, "account.renamed", account_id=account.id, name=name, former_name=former, role=role)


def _retire(session: Session, actor: Caller, account: Account) -> None:
    if all(key.account_id == account.id for key in _manager_keys(session)):
        raise Conflict("No other manager has a key. Make one first.", code="last_manager_key")
    for key in session.scalars(select(ApiKey).filter_by(account_id=account.id, revoked_at=None)).all():
        _revoke(session, actor, key)
    account.retired_at = utc_now()
    record(session, actor, "account.retired", account_id=account.id, name=account.name, role=account.role)
    announce(session, AccountRetired(account.id, actor))


def _name_taken(name: str, role: Role) -> Conflict:
    return Conflict(f"The name {quoted(name)} is taken by another {role}, or was its name before.", code="name_taken")


def issue_key(session: Session, actor: Caller, account: Account) -> tuple[ApiKey, str]:
    """A new key, and its secret."""
    if find(session, Account, account.id, lock=True).retired_at:
        raise Conflict(f"{quoted(account.name)} has been retired. Bring it back first.", code="account_retired")
    secret = "rb_" + secrets.token_urlsafe(32)
    return _add_key(session, actor, account, secret, hint=secret[-4:]), secret


def key_by_secret(session: Session, secret: str) -> ApiKey | None:
    """The key, unless it is unknown or revoked."""
    return session.scalar(select(ApiKey).where(ApiKey.sha256 == _hashed(secret), ApiKey.revoked_at.is_(None)))


def caller_with(session: Session, key: str | int) -> Caller | None:
    """The owner of a key, given by its secret or its id, unless it is unknown or revoked."""
    query, value = (_CALLER_BY_HASH, _hashed(key)) if isinstance(key, str) else (_CALLER_BY_KEY_ID, key)
    row = session.connection().execute(query, {"key": value}).first()
    return None if row is None else Caller(row[0], row[1], Role(row[2]), row[3], row[4])


def rotate_key(session: Session, caller: Caller, key_id: int) -> tuple[ApiKey, str]:
    _lock_manager_keys(session)
    key = _key_to_change(session, caller, key_id)
    if key.revoked_at is not None:
        raise Conflict(f"Key {key_id} has been revoked; the manager can issue another.", code="key_revoked")
    _revoke(session, caller, key)
    return issue_key(session, caller, key.account)


def revoke_key(session: Session, caller: Caller, key_id: int) -> ApiKey:
    _lock_manager_keys(session)
    key = _key_to_change(session, caller, key_id)
    if key.revoked_at is None:
        if _manager_keys(session) == [key]:
            raise Conflict(
                "This is the last manager's key. Rotate it, or issue another first.", code="last_manager_key"
            )
        _revoke(session, caller, key)
    return key


def ensure_manager_key(session: Session, configured: str | None) -> str | None:
    """See that a manager can get in. Returns the secret of a key if one had to be made.

    A configured key replaces the one configured before. Once revoked or rotated, it stays revoked.
    """
    manager = _lock_manager_keys(session)
    if configured and session.scalar(select(ApiKey).filter_by(sha256=_hashed(configured))) is None:
        for key in _manager_keys(session):
            if key.hint is None:
                _revoke(session, SYSTEM, key)
        manager.retired_at = None
        _add_key(session, SYSTEM, manager, configured, hint=None)
    if _manager_keys(session):
        return None
    manager.retired_at = None
    return issue_key(session, SYSTEM, manager)[1]


def _lock_manager_keys(session: Session) -> Account:
    """The first manager's row stands for them all. It is locked before any other account or key."""
    first = select(Account).filter_by(role=Role.MANAGER).order_by(Account.id).limit(1).with_for_update(key_share=True)
    if session.scalar(first) is None:
        insert_if_absent(session, Account, name=FIRST_MANAGER, folded_name=_folded(FIRST_MANAGER), role=Role.MANAGER)
    return session.scalars(first).one()


def _manager_keys(session: Session) -> list[ApiKey]:
    return list(session.scalars(select(ApiKey).filter_by(revoked_at=None).where(ApiKey.account.has(role=Role.MANAGER))))


def _key_to_change(session: Session, caller: Caller, key_id: int) -> ApiKey:
    key = find(session, ApiKey, key_id, lock=True)
    if caller.role != Role.MANAGER and key.account_id != caller.id:
        raise NotFound(f"There is no api key {key_id}.")
    return key


def _add_key(session: Session, actor: Caller, account: Account, secret: str, hint: str | None) -> ApiKey:
    key = ApiKey(account=account, sha256=_hashed(secret), hint=hint)
    session.add(key)
    session.flush()
    record(session, actor, "key.issued", key_id=key.id, account=account.name, role=account.role)
    return key


def _revoke(session: Session, actor: Caller, key: ApiKey) -> None:
    key.revoked_at = utc_now()
    record(session, actor, "key.revoked", key_id=key.id, account=key.account.name, role=key.account.role)


def _hashed(secret: str) -> str:
    """Keys are random and long, so a fast hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def _folded(name: str) -> str:
    # Normalising can make a name many times longer, and an index entry has a limit.
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())[:600]
