"""The Docker files, as far as they can be checked with no engine: their commands and settings run as processes."""

import json
import re
import subprocess
import sys
import tomllib

import pytest
import yaml

from app.settings import Settings
from tests.operations.checks import QUICK, assert_one_result, request_clearing
from tests.support.deployment import ROOT, Deployment
from tests.support.servers import HOST, wait_for

COMPOSE = (ROOT / "docker-compose.yml").read_text()
SERVICES = yaml.safe_load(COMPOSE)["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text()


def test_no_secret_has_a_default():
    uses = re.findall(r"\$\{(\w*(?:PASSWORD|KEY))(:?.)", COMPOSE)
    assert set(uses) == {(name, ":?") for name in ("POSTGRES_PASSWORD", "REDIS_PASSWORD", "RAILBID_MANAGER_KEY")}


def test_only_the_api_is_published_and_on_loopback():
    published = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert published == {"api": ["${RAILBID_LISTEN:-127.0.0.1:8000}:8000"]}


def test_whatever_keeps_running_has_a_health_check_and_waits_for_the_migration():
    assert [name for name, service in SERVICES.items() if "healthcheck" not in service] == ["migrate"]
    for name in ("api", "worker"):
        assert SERVICES[name]["depends_on"]["migrate"] == {"condition": "service_completed_successfully"}


def test_the_image_compiles_and_runs_as_an_ordinary_user():
    user, compiling = re.search(r"^USER (\d+)$", DOCKERFILE, re.M), re.search(r"^RUN railbid (.+)$", DOCKERFILE, re.M)
    assert int(user[1]) > 0
    assert user.start() < compiling.start()
    done = subprocess.run([sys.executable, "-m", "app.cli", compiling[1]], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.endswith("The engines are compiled.\n"), done.stderr
    assert json.loads(re.search(r"^CMD (.+)$", DOCKERFILE, re.M)[1]) == SERVICES["api"]["command"][:3]


def test_the_build_context_holds_all_of_the_wheel():
    wheel = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]["targets"]["wheel"]
    kept = re.findall(r"^!(.+)$", (ROOT / ".dockerignore").read_text(), re.M)
    assert {path.split("/")[0] for path in [*wheel["packages"], *wheel.get("force-include", ())]} <= set(kept)


@pytest.mark.parametrize("name", Settings.model_fields)
def test_every_setting_is_in_the_manual(name):
    assert f"`RAILBID_{name.upper()}`" in (ROOT / "docs" / "deployment.md").read_text()


def test_the_services_clear_a_round_as_plain_processes(own_postgres, own_redis, tmp_path):
    own_postgres.execute("CREATE DATABASE railbid")
    with own_redis.client() as client:
        client.config_set("requirepass", "redis-secret")
    with Deployment(tmp_path, manager_key=None, solver_threads=None) as deployment:
        here = {
            r"\$\{POSTGRES_PASSWORD.*?}": "postgres-secret",
            r"\$\{REDIS_PASSWORD.*?}": "redis-secret",
            r"\$\{RAILBID_MANAGER_KEY.*?}": deployment.manager_key,
            r"\$\{\w+:-(.*?)}": r"\1",
            "postgres:5432": f"{HOST}:{own_postgres.port}",
            "redis:6379": f"{HOST}:{own_redis.port}",
            r"0\.0\.0\.0": HOST,
            r'(?<=[":])8000(?=["/])': str(deployment.port),
        }
        text = COMPOSE
        for pattern, replacement in here.items():
            text = re.sub(pattern, replacement, text)
        services = yaml.safe_load(text)["services"]

        def run(name, command=None):
            settings = {key.removeprefix("RAILBID_").lower(): v for key, v in services[name]["environment"].items()}
            assert settings.keys() <= Settings.model_fields.keys()
            return deployment.run(*command or services[name]["command"], **settings)

        assert [migration.wait() for migration in [run("migrate"), run("migrate")]] == [0, 0]
        api, worker = run("api"), run("worker")
        api_check = [sys.executable, *services["api"]["healthcheck"]["test"][2:]]
        wait_for(lambda: subprocess.run(api_check, capture_output=True, env={}).returncode == 0, "health", pause=0.5)
        assert run("worker", services["worker"]["healthcheck"]["test"][2:]).wait() == 0
        assert_one_result(deployment, *request_clearing(deployment, QUICK))
        assert (api.stop(), worker.stop()) == (0, 0)
        assert "-secret" not in api.output + worker.output
