"""Cases small enough to work out by hand."""

from decimal import Decimal

import pytest

from app.timetabling import SolveOptions, replay, solve, verify
from app.timetabling.mechanisms.charges import apportion
from app.timetabling.mechanisms.goals import objective_of
from tests.support.small_railway import EXACT, charges, flexible, problem, train

# One long train against two short ones, each of which it meets.
CONTEST = (
    train("Long", fee=300, operator="Express", route="ABC", service="intercity", passengers=100),
    train("West", fee=100, operator="West", service="local", passengers=150),
    train("East", "08:10", 120, operator="East", route="BC", service="local", passengers=60),
)
TARIFF = {"per_train": 5, "per_km": 2}


@pytest.mark.parametrize(
    ("mechanism", "expected", "objective"),
    [
        ({}, {"Long": 300}, 300),
        ({"tariff": {"services": {"intercity": {"per_train": 300.01}}}}, {"West": 100, "East": 120}, 220),
        ({"objective": "trains"}, {"West": 100, "East": 120}, 2),
        ({"pricing": "tariff"}, {"Long": 0}, 0),
        ({"pricing": "tariff", "tariff": TARIFF}, {"West": 25, "East": 25}, 50),
        ({"pricing": "tariff", "tariff": {"per_km": 2}}, {"Long": 40}, 40),  # a tie, which the greater value wins
        ({"pricing": "tariff", "tariff": {"per_train": 110}}, {"Long": 110}, 110),
        ({"pricing": "vcg"}, {"Long": 220}, 300),
        ({"pricing": "vcg", "tariff": TARIFF}, {"Long": 45 + 75 + 95}, 255),
        ({"objective": "priority", "priority": {"services": {"intercity": 2.5}}}, {"Long": 300}, 2.5),
        ({"objective": "priority", "priority": {"services": {"intercity": 1.9}}}, {"West": 100, "East": 120}, 2),
        ({"objective": "priority", "priority": {"basis": "train_km"}}, {"Long": 300}, 20),
        ({"objective": "priority", "priority": {"basis": "passenger_km"}}, {"West": 100, "East": 120}, 2100),
    ],
)
def test_who_wins_and_what_they_pay(mechanism, expected, objective):
    result = solve(problem(*CONTEST, mechanism=mechanism), EXACT)
    assert charges(result) == expected
    assert (result.objective, result.bound, result.gap, result.optimal) == (objective, objective, 0, True)


def test_a_bid_is_itemised_into_fee_and_discounts():
    mover = train("T", "08:03", run=8, **flexible(2, 5, rate=1.255))
    result = solve(problem(train("U", fee=500), mover), EXACT)
    items = result.trains[1].charge_items.to_document()
    assert items == {"fee": 100, "shift_discount": -2.51, "extra_discount": -2.51, "tariff": 0, "scarcity_charge": 0}
    assert result.trains[1].charge == Decimal("94.98")


def test_under_vcg_one_pays_for_moving_a_rival_and_shares_it_by_surplus():
    trains = (
        train("A", fee=110),
        train("B", "09:00", 110),
        train("C", "10:00", 110),
        train("Moved", operator="South", **flexible(5, rate=0.2)),
    )
    result = solve(problem(*trains, mechanism={"pricing": "vcg", "tariff": {"per_train": 10}}), EXACT)
    assert charges(result) == {"A": 10.34, "B": 10.33, "C": 10.33, "Moved": 10}
    assert result.trains[0].charge_items.scarcity_charge == Decimal("0.34")
    assert {one.charge_is_approximate for one in result.trains} == {False}


def test_under_vcg_an_operator_does_not_pay_for_displacing_itself():
    result = solve(problem(train("A", fee=200), train("B"), mechanism={"pricing": "vcg"}), EXACT)
    assert charges(result) == {"A": 0}


def test_a_stopped_vcg_solve_has_valid_charges_marked_approximate_and_replays():
    parsed, phases = problem(*CONTEST, mechanism={"pricing": "vcg", "tariff": TARIFF}), []
    result = solve(parsed, EXACT, lambda progress: phases.append(progress.phase), lambda: "solving" in phases)
    assert verify(parsed, result) == []
    assert {one.charge_is_approximate for one in result.trains if one.scheduled} == {True}
    assert replay(parsed, result).trains == result.trains


@pytest.mark.parametrize("pricing", ["pay_as_bid", "tariff", "vcg"])
def test_no_trains_is_a_proven_nothing(pricing):
    result = solve(problem(mechanism={"pricing": pricing}), SolveOptions(threads=1))
    assert (result.trains, result.objective, result.gap, result.optimal, result.revenue) == ([], 0, 0, True, 0)


@pytest.mark.parametrize(
    ("cents", "weights", "shares"), [(100, [1, 1, 1], [34, 33, 33]), (10, [1, 2, 4], [1, 3, 6]), (0, [0, 0], [0, 0])]
)
def test_leftover_cents_go_to_the_largest_remainders(cents, weights, shares):
    assert apportion(cents, weights) == shares


def test_priorities_become_the_smallest_whole_numbers_whatever_noise_the_lengths_carry():
    mechanism = {"objective": "priority", "priority": {"basis": "train_km", "services": {"local": 1.5}}}
    objective = objective_of(problem(*CONTEST, mechanism=mechanism, section={"length_km": 0.1 + 0.2}))
    assert (objective.goal.tiers[0].prizes, objective.unit) == ([4, 3, 3], Decimal("0.15"))


def test_tariffs_count_to_the_cent_over_the_longest_period_and_beside_one_that_nobody_can_pay():
    trains = [train(f"T{n}", f"{n // 6}:{n % 6}0", 10**9) for n in range(123)] + [train("X", "22:00", service="dear")]
    tariff = {"per_train": 999_999_999.99, "services": {"dear": {"per_km": 10**9}}}
    longest = {"start": "2027-01-01", "end": "2028-02-04"}
    result = solve(problem(*trains, period=longest, mechanism={"pricing": "tariff", "tariff": tariff}), EXACT)
    assert (result.objective, result.revenue, result.optimal) == (49_199_999_999_508, 49_199_999_999_508, True)


@pytest.mark.parametrize("passengers", [0.04, 3.14159])
def test_a_tiny_priority_runs_when_a_huge_one_cannot(passengers):
    """It is near or below the fifteenth digit of their total."""
    huge = train("Huge", route="BC", service="royal", passengers=100_000)
    mechanism = {"objective": "priority", "priority": {"basis": "passenger_km", "services": {"royal": 1e9}}}
    closed = [{"from": "B", "to": "C", "start": "07:00", "end": "09:00"}]
    uneven = problem(huge, train("Tiny", passengers=passengers), mechanism=mechanism, closures=closed)
    result = solve(uneven, EXACT)
    assert charges(result) == {"Tiny": 100}
    assert "objective" in str(verify(uneven, result.model_copy(update={"objective": 1000})))
