"""Dated rounds on network 1."""

import pytest

from tests.support.api import answer

MONDAY, TUESDAY, WEEK = "2031-03-03", "2031-03-04", {"start": "2031-03-03", "end": "2031-03-09"}


@pytest.fixture
def railway(sqlite_api):
    sqlite_api.network()
    return sqlite_api


def round_on(api, dates, *trains, **terms):
    field = "period" if isinstance(dates, dict) else "service_date"
    round_id = api.open_round(**{"network_id": 1, field: dates, **terms})
    if trains:
        api.bid(round_id, "Valley Rail", list(trains))
    return round_id


def granted(api, round_id):
    return {row["id"] for row in answer(api.manager.get(f"/v1/rounds/{round_id}/timetable"))["items"] if row["calls"]}


def notices(api, operator="Valley Rail"):
    return answer(api.operator(operator).get("/v1/notices"))["items"]
