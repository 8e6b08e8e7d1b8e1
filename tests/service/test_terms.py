"""A change to a round or a schedule changes only what it names."""

import pytest

from tests.support.api import answer, train

TARIFF = {"per_train": 5, "services": {"freight": {"per_train": 9, "per_km": 1}, "local": {"per_km": 2}}}
TERMS = {"mechanism": {"pricing": "vcg", "tariff": TARIFF}, "clearing_options": {"engine": "milp"}}


@pytest.mark.parametrize(
    ("noun", "more"), [("rounds", {}), ("schedules", {"cron": "0 9 * * *", "bidding_minutes": 60})]
)
def test_fields_left_out_keep_their_value_at_every_depth(sqlite_api, noun, more):
    manager, url = sqlite_api.manager, f"/v1/{noun}/1"
    answer(manager.post(f"/v1/{noun}", json={"name": "N", "network_id": sqlite_api.network(), **TERMS, **more}))
    tariff = {"per_km": 3, "services": {"freight": {"per_km": None}, "local": None}}
    changed = answer(manager.patch(url, json={"mechanism": {"tariff": tariff}, "clearing_options": {"gap": 0.1}}))
    assert changed["mechanism"]["pricing"] == "vcg"
    freight = {"per_train": 9, "per_km": 0}
    assert changed["mechanism"]["tariff"] == {"per_train": 5, "per_km": 3, "services": {"freight": freight}}
    assert changed["clearing_options"] == {"engine": "milp", "gap": 0.1}
    assert "vcg needs" in answer(manager.patch(url, json={"mechanism": {"objective": "trains"}}), 422)["detail"]
    assert answer(manager.get(url))["mechanism"] == changed["mechanism"]


def test_terms_are_fixed_while_a_bid_stands(api):
    round_id = api.open_round()
    url, vcg = f"/v1/rounds/{round_id}", {"mechanism": {"pricing": "vcg"}, "currency": "CHF"}
    answer(api.manager.patch(url, json=vcg))
    api.bid(round_id, "Valley Rail", [train()])
    changes = [{"mechanism": {"pricing": "tariff"}}, {"step_seconds": 30}, {"currency": None}]
    changes += [
        {"service_date": "2031-01-01"},
        {"service_date": None, "period": {"start": "2031-01-01", "end": "2031-01-02"}},
    ]
    for change in changes:
        assert answer(api.manager.patch(url, json=change), 409)["code"] == "round_has_bids"
    assert answer(api.manager.patch(url, json={**vcg, "name": "Renamed"}))["name"] == "Renamed"
    answer(api.operator().delete(f"{url}/bids"))
    for change in changes:
        answer(api.manager.patch(url, json=change))


def test_break_even_fees_can_only_be_switched_off_once_a_bid_is_in(sqlite_api):
    round_id = sqlite_api.open_round()

    def switch(on):
        return sqlite_api.manager.patch(f"/v1/rounds/{round_id}", json={"break_even_for_operators": on}).status_code

    assert switch(True) == 200
    sqlite_api.bid(round_id, "Valley Rail", [train()])
    assert [switch(True), switch(False), switch(True)] == [200, 200, 409]
    answer(sqlite_api.manager.post(f"/v1/rounds/{round_id}/close"))
    assert switch(True) == 409


def test_a_date_in_the_past_gets_a_warning(sqlite_api):
    url = f"/v1/rounds/{sqlite_api.open_round(service_date='2021-03-03')}"
    assert answer(sqlite_api.manager.get(url))["warnings"] == ["The service date, 2021-03-03, is in the past."]
    assert answer(sqlite_api.manager.patch(url, json={"service_date": "2101-03-03"}))["warnings"] == []
