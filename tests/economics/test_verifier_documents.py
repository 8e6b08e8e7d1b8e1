"""Results that are malformed, or whose money does not add up."""

import pytest

from app.timetabling import parse_result, verify
from tests.support.small_railway import calls, edited, flexible, granting, problem, train

PROBLEM = problem(train("T", route="ABC", **flexible(5, 5, rate=2)), train("U", "09:00"))
RESULT = granting(PROBLEM, T=[1, 1, 2, 2], U=None)


def first(**fields):
    return lambda data: data["trains"][0].update(fields)


def whole(**fields):
    return lambda data: data.update(fields)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda data: data["trains"].pop(), "train U of North: is missing"),
        (lambda data: data["trains"].append(data["trains"][0]), "is listed 2 times"),
        (first(id="X"), "was not requested"),
        (first(calls=None), "do not follow the requested route"),
        (first(calls=calls(route="AB")), "do not follow the requested route"),
        (first(calls=calls(route="AZC")), "do not follow the requested route"),
        (lambda data: data["trains"][0]["calls"][1].pop("arrival"), "call 2, arrival: is missing"),
        (lambda data: data["trains"][0]["calls"][1].pop("departure"), "call 2, departure: is missing"),
        (first(charge=95.99), "under pay_as_bid it must be 96.00"),
        (first(charge=96.01), "under pay_as_bid it must be 96.00"),
        (first(value=100), "the path is worth 96.00"),
        (first(shift_minutes=0), "shift_minutes"),
        (first(extra_minutes=0), "extra_minutes"),
        (first(charge_items={"fee": 100}), "add up to 100.00"),
        (lambda data: data["trains"][1].update(charge=1), "a rejected train pays nothing"),
        (whole(total_value=97), "total_value"),
        (whole(revenue=97), "revenue"),
        (whole(objective=97), "objective"),
        (whole(bound=95), "below the objective"),
        (whole(gap=0), "gap"),
        (whole(optimal=True), "optimal"),
    ],
)
def test_a_wrong_result_gets_a_fault_that_names_the_cause(change, expected):
    assert verify(PROBLEM, RESULT) == []
    assert expected in "\n".join(map(str, verify(PROBLEM, edited(RESULT, change))))


def test_a_bare_result_in_another_order_and_with_clock_times_past_midnight_is_enough():
    parsed = problem(train("T", "23:55"), train("U"))
    wrapped = [{"station": "A", "departure": "23:55"}, {"station": "B", "arrival": "00:05"}]
    trains = [
        {"operator": "North", "id": "U", "scheduled": False},
        {"operator": "North", "id": "T", "scheduled": True, "charge": 100, "calls": wrapped},
    ]
    assert verify(parsed, parse_result({"trains": trains})) == []


def test_a_path_must_be_worth_its_tariff():
    parsed = problem(train("T", **flexible(30)), mechanism={"tariff": {"per_train": 70, "per_km": 2}})
    assert verify(parsed, granting(parsed, T=10)) == []
    assert "less than its tariff of 90.00" in str(verify(parsed, granting(parsed, T=11))[0])


@pytest.mark.parametrize(
    ("pricing", "amounts", "valid"),
    [
        ("tariff", (10, 10), True),
        ("tariff", (10, 11), False),
        ("vcg", (19, 29), True),
        ("vcg", (9.91, 9.81), False),
        ("vcg", (109, 219), False),
        ("vcg", (24, 24), False),
    ],
)
def test_charges_follow_the_pricing(pricing, amounts, valid):
    parsed = problem(train("T"), train("U", "09:00", 200), mechanism={"pricing": pricing, "tariff": {"per_train": 10}})

    def charged(data):
        del data["revenue"]
        for one, amount in zip(data["trains"], amounts, strict=True):
            one.update(charge=amount, charge_items=None)

    assert (verify(parsed, edited(granting(parsed), charged)) == []) == valid


@pytest.mark.parametrize(("rate", "value"), [(0.01, "100.00"), (0.0101, "99.99"), (0.03, "99.99"), (0.0301, "99.98")])
def test_a_value_is_rounded_once_with_halves_up(rate, value):
    parsed = problem(train("T", **flexible(1, rate=rate)), step_seconds=30)
    result = granting(parsed, T=0.5)
    assert str(result.trains[0].value) == value
    assert verify(parsed, result) == []
