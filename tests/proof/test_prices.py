"""The search for prices and the checker, on random networks with every rule, against a listing of all timetables."""

import json
import math
import os
import random
from functools import cache

import numpy as np

from app.timetabling import InvalidInput, parse_problem
from app.timetabling.engines.bounds.candidates import LEFT_OUT
from app.timetabling.engines.bounds.pace import stakes_in
from app.timetabling.engines.bounds.pricing import Pricing
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.proof.check import checked_bound
from app.timetabling.proof.document import COLUMNS, MAX_KEY, MAX_PRICE, NO_PRICES, PRICED, parse_proof
from app.timetabling.proof.requests import Requests
from tests.support.exhaustive import best_scores
from tests.support.random_problems import random_problem

SEEDS = range(int(os.environ.get("RAILBID_TEST_PROBLEMS", "120")))
MECHANISMS = [
    {},
    {},
    {"objective": "trains"},
    {"pricing": "vcg", "tariff": {"per_train": 40}},
    {"objective": "priority", "priority": {"services": {"intercity": 2.5}}, "tariff": {"per_km": 3}},
]


@cache
def case(seed):
    """A problem, its best score, and prices with the bound that their finder claims."""
    chance = random.Random(seed)
    features = {name: chance.random() < 0.4 for name in ("holds", "period", "large", "driving")}
    trains = 3 if features["period"] else 4
    document = random_problem(seed, trains, fixed=chance.choice([0, 0, 2]), **features)
    problem = parse_problem({**document, "mechanism": chance.choice(MECHANISMS)})
    goal = objective_of(problem).goal
    best, requests = best_scores(problem, goal)[0], Requests(problem, goal)
    if not requests.runnable.any():
        return problem, best, NO_PRICES, 0
    part = np.where(requests.runnable, 0, LEFT_OUT)
    pricing = Pricing(requests, part, stakes_in(requests, part, requests.alone // 2), chance.choice([1, 1, 1, 2, 3]), 1)
    *_, bounds = pricing.improve(math.inf, 240)
    return problem, best, pricing.proof(), bounds.sum()


def test_the_checker_gives_the_finders_bound_and_it_is_true():
    for seed in SEEDS:
        problem, best, proof, claimed = case(seed)
        assert checked_bound(problem, parse_proof(json.loads(json.dumps(proof.to_document())))) == claimed >= best, seed


def test_every_kind_of_row_gets_a_price_and_most_of_the_gap_is_closed():
    closed, kinds = [], set()
    for problem, best, proof, claimed in map(case, SEEDS):
        kinds |= proof.tables.keys()
        if (asked := checked_bound(problem, NO_PRICES)) > best and proof.grid_steps == 1:
            closed.append((asked - claimed) / (asked - best))
    assert kinds >= set(PRICED) - {"queues", "stays"}  # those need a longer line
    assert np.median(closed) > 0.9


def damaged(document, chance):
    """Mostly still well formed, so that the checker has to judge the rows."""
    document = json.loads(json.dumps(document))
    for _ in range(chance.choice([1, 1, 2, 5])):
        name = chance.choice(list(COLUMNS) if chance.random() < 0.2 else list(document["tables"]))
        table = document["tables"].setdefault(name, {column: [] for column in COLUMNS[name]})
        column, rows, how = chance.choice(list(table)), len(table[COLUMNS[name][0]]), chance.random()
        if how < 0.1:
            document[chance.choice(["scale", "grid_steps"])] = chance.choice([1, 2, 3, 7, 3600])
        elif how < 0.15:
            chance.shuffle(document["trains"])
        elif how < 0.35 or not rows:
            for field, numbers in table.items():
                numbers.append(
                    document["scale"] * chance.choice([1, 5000]) if field == "price" else chance.randint(0, 2)
                )
        elif how < 0.5:
            row, copies = chance.randrange(rows), chance.choice([0, 2])
            for numbers in table.values():
                numbers[row : row + 1] = numbers[row : row + 1] * copies
        else:
            row, most = chance.randrange(rows), MAX_PRICE if column == "price" else MAX_KEY
            old = table[column][row]
            near = [old + 1, old - 1, old + 60, old - 60, old + 86400, 2 * old, 0]
            table[column][row] = chance.choice([*near, *near, most, -most])
    return document


def test_damaged_prices_give_a_true_bound_or_a_refusal():
    accepted = refused = 0
    for seed in SEEDS:
        problem, best, proof, _ = case(seed)
        for attempt in range(15 if proof.tables else 0):
            try:
                bound = checked_bound(
                    problem, parse_proof(damaged(proof.to_document(), random.Random(seed * 99 + attempt)))
                )
            except InvalidInput:
                refused += 1
            else:
                accepted += 1
                assert bound >= best, (seed, attempt)
    assert min(accepted, refused) > len(SEEDS)


def test_another_problems_prices_give_a_true_bound_or_a_refusal():
    for seed in SEEDS[1:]:
        (problem, best, *_), document = case(seed), case(seed - 1)[2].to_document()
        document["trains"] = [list(train.key) for train in problem.trains]
        try:
            assert checked_bound(problem, parse_proof(document)) >= best, seed
        except InvalidInput as refusal:
            assert "table " in str(refusal)
