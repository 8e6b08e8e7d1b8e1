"""The verifier against an independent referee, on random timetables."""

import random

from app.timetabling import parse_problem, verify
from app.timetabling.engines.contract import Path
from tests.support.random_problems import random_problem
from tests.support.reference import needs_reference, refereed_value
from tests.support.small_railway import result_of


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
        refereed_value(document, result.to_document())
    except AssertionError:
        return False
    return True


@needs_reference
def test_the_verifier_and_the_referee_agree():
    broken, valid = set(), 0
    for seed in range(300):
        document = random_problem(seed, trains=5)
        document = {name: part for name, part in document.items() if name not in ("fixed_paths", "mechanism")}
        problem, chance = parse_problem(document), random.Random(seed)
        for _ in range(12):
            share = chance.choice((0.3, 0.5, 0.9))
            paths = [random_path(chance, problem, one) if chance.random() < share else None for one in problem.trains]
            result = result_of(problem, paths)
            if any(call.departure < 0 for one in result.trains if one.calls for call in one.calls[:1]):
                continue  # the referee misreads the minutes of a negative time
            faults = verify(problem, result)
            assert (faults == []) == passes_referee(document, result), (seed, paths, faults)
            broken |= {fault.message.split(":")[0] for fault in faults}
            valid += not faults
    assert broken >= {f"rule {number}" for number in range(1, 13)}
    assert valid > 300
