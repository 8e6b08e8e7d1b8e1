"""What the child process of a study runs."""

import json
from typing import Any

from app.timetabling import Problem, SolveOptions, parse_problem
from app.timetabling.options import OnProgress
from app.timetabling.studies import findings_of, parse_study
from app.timetabling.studies.study import Effort, Output


def run_part(given: dict[str, Any], progress: OnProgress) -> Output:
    part = parse_study(given["study"]).parts(_problem(given))[given["part"]]
    return part.run(Effort(SolveOptions(**given["options"]), progress))


def gather_findings(given: dict[str, Any], _progress: OnProgress) -> Output:
    return findings_of(parse_study(given["study"]), _problem(given), SolveOptions(**given["options"]), given["outputs"])


def _problem(given: dict[str, Any]) -> Problem | None:
    return parse_problem(json.loads(given["problem_json"])) if given["problem_json"] else None
