"""What the child process of a clearing runs. It imports nothing of the service, so that it starts quickly."""

import json
from typing import Any

from app.timetabling import Result, SolveOptions, check_result, parse_result, solve_with_proof
from app.timetabling.model.result import TrainCounts
from app.timetabling.options import OnProgress
from app.timetabling.reading.parsing import parse_frozen

_SUMMARY_FIELDS = {"objective", "bound", "gap", "optimal", "total_value", "revenue", "seconds"}


def solve_problem(given: dict[str, Any], progress: OnProgress) -> dict[str, Any]:
    """The documents go back as text, so that storing them takes no parsing. The verifier has passed the result."""
    from app.timetabling.proof.document import parse_proof  # loads NumPy
    from app.timetabling.proof.worth import capacity_worth

    problem, options = parse_frozen(json.loads(given.pop("problem_json"))), SolveOptions(**given["options"])
    earlier = parse_result(json.loads(given.pop("start_json"))) if "start_json" in given else None
    result, proof = solve_with_proof(problem, options, progress, start_from=earlier)
    worth = [
        {"from": cell.from_, "to": cell.to, "hour": cell.hour, "amount": cell.amount}
        for cell in capacity_worth(problem, parse_proof(proof))
    ]
    documents = {"result": result.to_document(), "proof": proof, "worth": worth}
    texts = {name: json.dumps(data, separators=(",", ":"), ensure_ascii=False) for name, data in documents.items()}
    return {**texts, "summary": _summary(result)}


def _summary(result: Result) -> dict[str, Any]:
    return {
        **result.model_dump(mode="json", include=_SUMMARY_FIELDS),
        "trains_requested": len(result.trains),
        "trains_scheduled": sum(train.scheduled for train in result.trains),
        "train_counts": TrainCounts.of(result.trains).to_document(),
    }


def check_clearing(given: dict[str, Any], _progress: OnProgress) -> dict[str, Any]:
    problem, result = parse_frozen(json.loads(given["problem_json"])), parse_result(json.loads(given["result_json"]))
    proof, threads = json.loads(given.get("proof_json", "null")), given.get("options", {}).get("threads")
    return check_result(problem, result, proof, threads=threads).to_document()
