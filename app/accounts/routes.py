from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts import service
from app.accounts.schemas import AccountChange, AccountIn, AccountOut, KeyIn, KeyOut, Me, NewAccount, NewKey
from app.accounts.tables import Account, ApiKey
from app.api import AnyRole, Db, Id, Manager, Overseer, Page, Paging, Write, api_router, page_of
from app.callers import Role
from app.database import find

router = api_router("Accounts and keys")


@router.get("/me")
async def read_me(caller: AnyRole) -> Me:
    """The account that the key belongs to."""
    return Me.model_validate(caller)


def _add_account_routes(role: Role) -> None:
    @router.post(f"/{role}s", status_code=201, name=f"create_{role}")
    def create_account(body: AccountIn, caller: Manager, write: Write) -> NewAccount:
        """Makes the account and its first key."""

        def work(session: Session) -> NewAccount:
            account = service.create_account(session, caller, body.name, role)
            key, secret = service.issue_key(session, caller, account)
            return NewAccount(**dict(AccountOut.model_validate(account)), key_id=key.id, api_key=secret)

        return write.once(work, secret="api_key")

    @router.get(f"/{role}s", name=f"list_{role}s")
    def list_accounts(caller: Overseer, database: Db, paging: Paging) -> Page[AccountOut]:
        with database.read() as session:
            return page_of(session, select(Account).filter_by(role=role), Account.id, paging, AccountOut.model_validate)

    @router.patch(f"/{role}s/{{account_id}}", name=f"change_{role}")
    def change_account(account_id: Id, body: AccountChange, caller: Manager, database: Db) -> AccountOut:
        """Renames an account, retires it or brings it back. None is ever deleted."""
        with database.write() as session:
            account = service.change_account(session, caller, account_id, role, body.name, body.retired)
            return AccountOut.model_validate(account)


for _role in (Role.OPERATOR, Role.REGULATOR, Role.MANAGER):
    _add_account_routes(_role)


@router.get("/keys")
def list_keys(caller: AnyRole, database: Db, paging: Paging) -> Page[KeyOut]:
    """A manager sees every key, and others their own."""
    query = select(ApiKey) if caller.role == Role.MANAGER else select(ApiKey).filter_by(account_id=caller.id)
    with database.read() as session:
        return page_of(session, query, ApiKey.id, paging, KeyOut.of)


@router.post("/keys", status_code=201)
def issue_key(body: KeyIn, caller: Manager, write: Write) -> NewKey:
    """One more key for an account. Its other keys keep working."""

    def work(session: Session) -> NewKey:
        key, secret = service.issue_key(session, caller, find(session, Account, body.account_id))
        return NewKey.of(key, api_key=secret)

    return write.once(work, secret="api_key")


@router.post("/keys/{key_id}/rotate", status_code=201)
def rotate_key(key_id: Id, caller: AnyRole, write: Write) -> NewKey:
    """Revokes a key and issues its successor. A manager may rotate any key, and others their own."""

    def work(session: Session) -> NewKey:
        key, secret = service.rotate_key(session, caller, key_id)
        return NewKey.of(key, api_key=secret)

    return write.once(work, secret="api_key")


@router.delete("/keys/{key_id}")
def revoke_key(key_id: Id, caller: AnyRole, database: Db) -> KeyOut:
    """A manager may revoke any key, and others their own."""
    with database.write() as session:
        return KeyOut.of(service.revoke_key(session, caller, key_id))
