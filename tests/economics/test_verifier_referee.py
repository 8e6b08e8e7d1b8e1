"""The verifier against an independent referee, on random timetables."""

import os
import random
from collections import Counter

import pytest

from app.timetabling import parse_problem, verify
from app.timetabling.rules.paths import Path
from tests.support.exhaustive import valid_timetables
from tests.support.random_problems import random_problem
from tests.support.reference import needs_reference, refereed_value
from tests.support.small_railway import result_of

PROBLEMS = int(os.environ.get("RAILBID_TEST_PROBLEMS", "200"))


def random_path(chance, problem, train):
    """Mostly within the train's own limits, so that the rules between trains get their turn."""
    step, slack = problem.step_seconds, chance.random() < 0.1
    shift, extra = (
        round(60 * minutes) // step + slack for minutes in (train.max_shift_minutes, train.max_extra_minutes)
    )
    start, runs = chance.randint(-shift, shift), len(train.calls) - 1
    waits = sorted(chance.choice((0, chance.randint(0, extra))) for _ in range(2 * runs - 1))
    if chance.random() < 0.03:
        chance.shuffle(waits)
    ends = zip(train.route, train.route[1:], strict=False)
    tracks = [chance.randint(1, problem.network.section_between[pair].tracks_each_way) for pair in ends]
    return Path(tuple(step * (start + wait) for wait in (0, *waits)), tuple(tracks))


def passes_referee(document, result):
    try:
        total = refereed_value(document, result.to_document())
    except AssertionError:
        return False
    days = sum(one.day_count or 1 for one in result.trains)
    assert total == pytest.approx(float(result.total_value), abs=0.00501 * days)
    return True


def random_results(problem, seed):
    chance = random.Random(seed)
    for _ in range(12):
        share = chance.choice((0.3, 0.5, 0.9))
        paths = [random_path(chance, problem, one) if chance.random() < share else None for one in problem.trains]
        yield paths, result_of(problem, paths)


@needs_reference
@pytest.mark.parametrize("period", [False, True])
def test_the_verifier_and_the_referee_agree(period):
    broken, valid = set(), 0
    for seed in range(PROBLEMS):
        document = random_problem(seed, trains=5, holds=seed % 2, period=period, driving=seed % 3 == 0)
        problem = parse_problem(document)
        for paths, result in random_results(problem, seed):
            faults = verify(problem, result)
            assert (faults == []) == passes_referee(document, result), (seed, paths, faults)
            broken |= {fault.message.split(":")[0] for fault in faults}
            valid += not faults
    assert broken >= {f"rule {number}" for number in range(1, 15)}
    assert valid > PROBLEMS


def test_the_verifier_and_exhaustive_search_agree_on_fixed_paths_in_a_period():
    verdicts = Counter()
    for seed in range(PROBLEMS // 3):
        problem = parse_problem(
            random_problem(seed, trains=2, flexibility=1, holds=True, period=True, fixed=3, driving=seed % 2)
        )
        valid = set(map(tuple, valid_timetables(problem)))
        for paths, result in random_results(problem, seed):
            faults = verify(problem, result)
            assert (faults == []) == (tuple(paths) in valid), (seed, paths, faults)
            verdicts[any("fixed path" in fault.message for fault in faults)] += 1
    assert min(verdicts[True], verdicts[False]) > 20
