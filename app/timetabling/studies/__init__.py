"""The regulator's studies. Each is a list of independent parts, and a way to put their outputs together."""

from collections.abc import Callable
from typing import Any

from app import __version__
from app.timetabling.errors import InvalidInput
from app.timetabling.model.faults import validated
from app.timetabling.model.problem import Problem
from app.timetabling.options import OnProgress, ShouldStop, SolveOptions
from app.timetabling.studies.break_even import BreakEvenStudy
from app.timetabling.studies.compare import CompareStudy
from app.timetabling.studies.paper import PaperStudy
from app.timetabling.studies.study import Effort, Study
from app.timetabling.studies.sweep import SweepStudy

__all__ = ["BreakEvenStudy", "CompareStudy", "PaperStudy", "Study", "SweepStudy", "parse_study", "run_study"]

KINDS: dict[str, type[Study]] = {
    "break-even": BreakEvenStudy,
    "compare": CompareStudy,
    "sweep": SweepStudy,
    "paper": PaperStudy,
}


def parse_study(document: dict[str, Any]) -> Study:
    if document.get("kind") not in KINDS:
        raise InvalidInput(f"a study's kind is one of {', '.join(KINDS)}")
    return validated(KINDS[document["kind"]], document)


def run_study(
    study: Study,
    problem: Problem | None = None,
    options: SolveOptions | None = None,
    progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    on_part: Callable[[str, int, int], None] | None = None,
) -> dict[str, Any]:
    """The findings as JSON data. The time limit is for each part; `on_part` gets its name, number and their count."""
    effort = Effort(options or SolveOptions(), progress, should_stop)
    parts, outputs = study.parts(problem), []
    for number, part in enumerate(parts, start=1):
        if on_part:
            on_part(part.name, number, len(parts))
        outputs.append(part.run(effort))
    return findings_of(study, problem, effort.options, outputs)


def findings_of(
    study: Study, problem: Problem | None, options: SolveOptions, outputs: list[dict[str, Any]]
) -> dict[str, Any]:
    """The findings, with what it takes to run the study again."""
    subject: dict[str, Any] = {"network": problem.network.name, "currency": problem.currency} if problem else {}
    if problem and problem.period:
        subject["period"] = problem.period.to_document()
    record = {"study": study.to_document(), "options": options.to_document(), "version": __version__}
    return {"kind": study.kind, "warnings": [], **subject, **study.findings(problem, outputs), **record}
