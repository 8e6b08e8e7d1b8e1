from collections import defaultdict

from app.timetabling import parse_problem, parse_result, verify
from tests.support.api import answer, train
from tests.support.reference import needs_reference, problem_document, refereed_value


def test_a_round_runs_from_bids_to_charges(api):
    round_id = api.open_round(currency="EUR")
    api.bid(round_id, "Valley Rail", [train("V1", fee=1000), train("V2", "09:00", fee=10)])
    moves = {"max_shift_minutes": 5, "shift_penalty_per_minute": 10.5}
    api.bid(round_id, "Hill Rail", [train("H1", "08:01", 500, **moves), train("H2", "09:00", fee=20.25)])
    clearing_id = api.publish(round_id)

    problem, result = (
        answer(api.regulator.get(f"/v1/clearings/{clearing_id}/{part}")) for part in ("problem", "result")
    )
    assert verify(parse_problem(problem), parse_result(result)) == []
    charges = answer(api.manager.get(f"/v1/rounds/{round_id}/charges"))
    assert {s["operator"]: (s["total"], s["currency"]) for s in charges["items"]} == {
        "Hill Rail": (499.25, "EUR"),
        "Valley Rail": (1000, "EUR"),
    }
    items = {line["id"]: line["charge_items"] for line in charges["items"][0]["trains"]}
    assert items["H1"] == {"fee": 500, "shift_discount": -21, "extra_discount": 0, "tariff": 0, "scarcity_charge": 0}
    timetable = answer(api.manager.get(f"/v1/rounds/{round_id}/timetable"))["items"]
    departures = {row["id"]: row["calls"] and row["calls"][0]["departure"] for row in timetable}
    assert departures == {"V1": "08:00", "V2": None, "H1": "08:03", "H2": "09:00"}
    clearing = answer(api.manager.get(f"/v1/clearings/{clearing_id}"))
    assert clearing["published"]
    assert (clearing["summary"]["trains_scheduled"], clearing["summary"]["revenue"]) == (3, 1499.25)


def test_a_round_with_no_bids_clears_to_nothing(api):
    round_id = api.open_round(service_date="2031-03-03")
    api.publish(round_id)
    assert answer(api.manager.get(f"/v1/rounds/{round_id}/charges"))["items"] == []
    assert answer(api.operator().get(f"/v1/rounds/{round_id}/timetable"))["items"] == []


@needs_reference
def test_a_weekday_on_the_northeast_corridor(sqlite_api):
    api, problem, bids = sqlite_api, problem_document("nec-weekday"), defaultdict(list)
    for document in problem["trains"]:
        bids[document["operator"]].append(document)
    round_id = api.open_round(problem["network"], closures=problem.get("closures"))
    assert sum(api.bid(round_id, operator, trains)["train_count"] for operator, trains in bids.items()) == 792
    clearing_id = api.publish(round_id, time_limit_seconds=10)

    result = answer(api.manager.get(f"/v1/clearings/{clearing_id}/result"))
    total = refereed_value(problem, result)
    assert total >= 1_100_000
    assert refereed_value(answer(api.manager.get(f"/v1/clearings/{clearing_id}/problem")), result) == total
    statements = answer(api.manager.get(f"/v1/rounds/{round_id}/charges"))["items"]
    assert len(statements) == 5
    assert sum(statement["total"] for statement in statements) == total
    assert len(answer(api.manager.get(f"/v1/rounds/{round_id}/timetable"))["items"]) == 792
