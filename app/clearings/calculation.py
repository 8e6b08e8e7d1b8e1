"""What the child process of a clearing runs. It imports nothing of the service, so that it starts quickly."""

import json
from typing import Any

from app.timetabling import SolveOptions, parse_problem, solve
from app.timetabling.options import OnProgress


def solve_problem(given: dict[str, Any], progress: OnProgress) -> dict[str, Any]:
    """`solve` returns only a result that the verifier has passed."""
    problem = parse_problem(json.loads(given.pop("problem_json")))
    return solve(problem, SolveOptions.model_validate(given["options"]), progress).to_document()
