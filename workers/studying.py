"""What the child process runs for a study or a break-even fee."""

import json
from typing import Any

from app.timetabling import Problem, SolveOptions, parse_problem, parse_result
from app.timetabling.options import OnProgress
from app.timetabling.results import timetable_of
from app.timetabling.studies import findings_of, parse_study
from app.timetabling.studies.break_even import break_even, find_train
from app.timetabling.studies.study import Effort, Output


def run_part(given: dict[str, Any], progress: OnProgress) -> Output:
    part = parse_study(given["study"]).parts(_problem(given))[given["part"]]
    return part.run(Effort(SolveOptions(**given["options"]), progress))


def gather_findings(given: dict[str, Any], _progress: OnProgress) -> Output:
    return findings_of(parse_study(given["study"]), _problem(given), SolveOptions(**given["options"]), given["outputs"])


def find_break_even(given: dict[str, Any], progress: OnProgress) -> Output:
    problem = parse_problem(json.loads(given["problem_json"]))
    published = timetable_of(problem, parse_result(json.loads(given["result_json"])))
    index = find_train(problem, given["train"], given["operator"])
    return break_even(problem, index, Effort(SolveOptions(**given["options"]), progress), published)


def _problem(given: dict[str, Any]) -> Problem | None:
    return parse_problem(json.loads(given["problem_json"])) if given["problem_json"] else None
