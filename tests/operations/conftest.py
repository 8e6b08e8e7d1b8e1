import pytest

from tests.support.deployment import Deployment
from tests.support.servers import Postgres, Redis, running


@pytest.fixture(scope="module")
def own_postgres():
    """Tests stop it, so it is not the one that the others share."""
    yield from running(Postgres)


@pytest.fixture(scope="module")
def own_redis():
    yield from running(Redis)


@pytest.fixture(scope="module")
def shared_deployment(own_postgres, own_redis, tmp_path_factory):
    settings = {"database_url": own_postgres.create_database(), "broker_url": own_redis.url}
    with Deployment(tmp_path_factory.mktemp("logs"), lease_seconds=3, webhook_allow_private=True, **settings) as scaled:
        scaled.migrate()
        scaled.start_api()
        yield scaled


@pytest.fixture
def scaled(shared_deployment, own_postgres, own_redis):
    """One API process on PostgreSQL and Redis, and no worker. Whatever a test starts ends with it."""
    already_running = len(shared_deployment.processes)
    yield shared_deployment
    for process in shared_deployment.processes[already_running:]:
        process.end()
    own_postgres.start()
    own_redis.start()
    for webhook in shared_deployment.get("/v1/webhooks")["items"]:
        shared_deployment.manager.delete(f"/v1/webhooks/{webhook['id']}")
    for round_ in shared_deployment.get("/v1/rounds?status=closed")["items"]:
        shared_deployment.post(f"/v1/rounds/{round_['id']}/cancel")
