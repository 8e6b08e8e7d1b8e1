"""Accounts and their keys. A key is shown once and stored only as its hash."""

import hashlib
import secrets
import unicodedata

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from app.accounts.tables import Account, ApiKey
from app.audit.service import record
from app.callers import SYSTEM, Caller, Role
from app.database import find, insert_if_absent, utc_now
from app.errors import Conflict, NotFound
from app.timetabling.model.fields import quoted

FIRST_MANAGER = "Infrastructure manager"

# Every request runs one of these, and building a statement costs more than running it.
_CALLERS = select(Account.id, Account.name, Account.role, ApiKey.id).join(ApiKey).where(ApiKey.revoked_at.is_(None))
_CALLER_BY_HASH = _CALLERS.where(ApiKey.sha256 == bindparam("key"))
_CALLER_BY_KEY_ID = _CALLERS.where(ApiKey.id == bindparam("key"))


def create_account(session: Session, actor: Caller, name: str, role: Role) -> Account:
    if not insert_if_absent(session, Account, name=name, folded_name=_folded(name), role=role):
        raise Conflict(f"The name {quoted(name)} is taken by another {role}.", code="name_taken")
    account = session.scalars(select(Account).filter_by(role=role, folded_name=_folded(name))).one()
    record(session, actor, "account.created", account_id=account.id, name=name, role=role)
    return account


def account_named(session: Session, name: str, role: Role) -> Account | None:
    return session.scalar(select(Account).filter_by(role=role, folded_name=_folded(name)))


def issue_key(session: Session, actor: Caller, account: Account) -> tuple[ApiKey, str]:
    """A new key, and its secret."""
    secret = "rb_" + secrets.token_urlsafe(32)
    return _add_key(session, actor, account, secret, hint=secret[-4:]), secret


def key_by_secret(session: Session, secret: str) -> ApiKey | None:
    """The key, unless it is unknown or revoked."""
    return session.scalar(select(ApiKey).where(ApiKey.sha256 == _hashed(secret), ApiKey.revoked_at.is_(None)))


def caller_with(session: Session, key: str | int) -> Caller | None:
    """The owner of a key, given by its secret or its id, unless it is unknown or revoked."""
    query, value = (_CALLER_BY_HASH, _hashed(key)) if isinstance(key, str) else (_CALLER_BY_KEY_ID, key)
    row = session.connection().execute(query, {"key": value}).first()
    return None if row is None else Caller(row[0], row[1], Role(row[2]), row[3])


def rotate_key(session: Session, caller: Caller, key_id: int) -> tuple[ApiKey, str]:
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
        _add_key(session, SYSTEM, manager, configured, hint=None)
    return None if _manager_keys(session) else issue_key(session, SYSTEM, manager)[1]


def _lock_manager_keys(session: Session) -> Account:
    """The first manager's row stands for them all."""
    insert_if_absent(session, Account, name=FIRST_MANAGER, folded_name=_folded(FIRST_MANAGER), role=Role.MANAGER)
    first = select(Account).filter_by(role=Role.MANAGER, folded_name=_folded(FIRST_MANAGER))
    return session.scalars(first.with_for_update(key_share=True)).one()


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
