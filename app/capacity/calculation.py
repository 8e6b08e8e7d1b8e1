"""What the child process of a break-even question runs."""

import json
from typing import Any

from app.timetabling import SolveOptions, parse_result
from app.timetabling.options import OnProgress
from app.timetabling.reading.parsing import parse_frozen
from app.timetabling.results import timetable_of
from app.timetabling.studies.break_even import break_even, find_train
from app.timetabling.studies.study import Effort, Output


def find_break_even(given: dict[str, Any], progress: OnProgress) -> Output:
    problem = parse_frozen(json.loads(given["problem_json"]))
    published = timetable_of(problem, parse_result(json.loads(given["result_json"])))
    index = find_train(problem, given["train"], given["operator"])
    return break_even(problem, index, Effort(SolveOptions(**given["options"]), progress), published)
