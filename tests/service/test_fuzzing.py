"""Schemathesis over every documented route as every role, on PostgreSQL, which refuses more than SQLite does.

The service runs in this process with no background work, so nothing that is made up here is solved or sent anywhere.
FUZZ_EXAMPLES=200 searches deeper than a routine run.
"""

import os
import re
from contextlib import closing

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings, strategies
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.service.lived_in import CLOSED, OPEN, PUBLISHED, fill, serving

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "5"))
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]


@pytest.fixture(scope="module")
def lived_in(shared_app, postgres, postgres_template):
    url = postgres.create_database(template=postgres_template)
    api = serving(shared_app, url)
    with closing(api.context):
        return url, list(fill(api).values())


@pytest.fixture(scope="module")
def schema(shared_app):
    loaded = schemathesis.openapi.from_dict(shared_app.openapi())
    loaded.app = shared_app
    return loaded


@pytest.mark.parametrize("method", ["GET", "POST", "PATCH", "DELETE"])
def test_no_request_gets_a_500_or_a_reply_outside_the_schema(shared_app, postgres, lived_in, schema, method):
    template, keys = lived_in
    operations = [found.ok() for found in schema.get_all_operations() if found.ok().method.upper() == method]
    assert operations
    for operation in operations:
        url = postgres.create_database(template=template)
        with closing(serving(shared_app, url).context):
            fuzz(operation, keys)
        postgres.drop_database(url)


def fuzz(operation, keys):
    cases = strategies.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode])

    @settings(
        max_examples=EXAMPLES,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(cases, strategies.sampled_from([PUBLISHED, OPEN, CLOSED, None]))
    def run(case, round_id):
        if round_id:  # a drawn id seldom names anything
            names = re.findall(r"\{(\w+)\}", operation.path)
            case.path_parameters = {name: round_id if name == "round_id" else 1 for name in names}
        for key in keys:
            case.call_and_validate(headers={"Authorization": f"Bearer {key}"}, checks=CHECKS)

    run()
