import json
import logging
import re
import sys

import pytest
from prometheus_client.parser import text_string_to_metric_families
from pydantic import SecretStr

from app.monitoring.logs import JsonFormatter, TextFormatter
from app.settings import read_settings
from app.timetabling import InvalidInput
from tests.support.api import answer, train
from workers.process import Outcome
from workers.runner import run_queued_jobs


def metrics(api):
    families = text_string_to_metric_families(api.anonymous.get("/metrics").text)
    return {(sample.name, *sample.labels.values()): sample.value for family in families for sample in family.samples}


def test_metrics_follow_the_queue(api):
    assert set(metrics(api).values()) == {0}
    round_id = api.open_round()
    api.bid(round_id, "Valley Rail", [train()])
    api.request_clearing(round_id)
    waiting = metrics(api)
    assert waiting["railbid_queue_depth",] == waiting["railbid_rounds", "closed"] == 1
    assert waiting["railbid_queue_oldest_seconds",] > 0

    run_queued_jobs(api.context, lambda *_: Outcome("crashed", reason="It crashed."))
    summary = answer(api.manager.get(f"/v1/clearings/{api.publish(round_id)}"))["summary"]
    expected = {
        ("railbid_queue_depth",): 0,
        ("railbid_jobs_finished_total", "clearing", "failed"): 1,
        ("railbid_jobs_finished_total", "clearing", "succeeded"): 1,
        ("railbid_job_retries_total",): 2,
        ("railbid_solve_seconds_count",): 1,
        ("railbid_solve_seconds_sum",): summary["seconds"],
        ("railbid_solve_seconds_bucket", "3600.0"): 1,
        ("railbid_clearing_gap_bucket", "0.0"): 1,
        ("railbid_rounds", "published"): 1,
    }
    assert {name: value for name, value in metrics(api).items() if name in expected} == expected


def test_a_key_can_guard_the_metrics(sqlite_api):
    sqlite_api.configure(metrics_key=SecretStr("for-prometheus"))
    clients = (sqlite_api.anonymous, sqlite_api.manager, sqlite_api.client("for-prometheus"))
    assert [client.get("/metrics").status_code for client in clients] == [401, 401, 200]


def test_ready_until_shutdown_begins(api):
    assert answer(api.anonymous.get("/readyz")) == {"status": "ready", "broker": "embedded"}
    api.context.stopping.set()
    assert answer(api.anonymous.get("/readyz"), 503)["code"] == "shutting_down"


def test_a_request_is_logged_under_the_id_in_its_reply(sqlite_api, caplog):
    account_id = answer(sqlite_api.manager.get("/v1/me"))["id"]
    with caplog.at_level(logging.INFO, "app.monitoring.requests"):
        response = sqlite_api.manager.get("/v1/rounds?limit=7")
        sqlite_api.anonymous.get("/healthz")
    (line,) = [json.loads(JsonFormatter().format(record)) for record in caplog.records]
    assert (line["path"], line["status"], line["account_id"]) == ("/v1/rounds", 200, account_id)
    assert line["request_id"] == response.headers["X-Request-Id"]


@pytest.mark.parametrize(
    "text",
    ["Bearer hunter2", "rb_hunter2" + "x" * 36, "whsec_hunter2" + "x" * 36, "redis://:hunter2@cache/0", 'my "hunter2"'],
)
def test_secrets_are_hidden_wherever_they_stand(text):
    record = logging.makeLogRecord({"msg": "saw %s\nand more", "args": (text,), "detail": {"deep": [text]}})
    line = JsonFormatter(['my "hunter2"']).format(record)
    assert "hunter2" not in line
    assert (line.count("[hidden]"), line.count("\n")) == (2, 0)


def test_people_get_a_plain_line_that_hides_the_same(sqlite_api, caplog):
    with caplog.at_level(logging.INFO, "app.monitoring.requests"):
        sqlite_api.manager.get("/v1/hunter2%0A%1B[2J")
    (line,) = map(TextFormatter(["hunter2"]).format, caplog.records)
    assert re.fullmatch(r"[\d:]{8} info +GET /v1/\[hidden]\\n\\x1b\[2J 404 in \d+ ms", line)


def test_an_exception_is_logged_without_the_data_it_quotes():
    try:
        int("fee 987654 EUR")
    except ValueError:
        line = JsonFormatter().format(logging.makeLogRecord({"msg": "failed", "exc_info": sys.exc_info()}))
    error = json.loads(line)["error"]
    assert "EUR" not in line
    assert error["type"] == "ValueError"
    assert error["stack"][-1].endswith("test_an_exception_is_logged_without_the_data_it_quotes")


@pytest.mark.parametrize(("name", "value"), [("broker_url", "cache:6379"), ("log_level", "loud")])
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(InvalidInput, match=f"RAILBID_{name.upper()}"):
        read_settings(**{name: value})
