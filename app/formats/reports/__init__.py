"""A study's findings as one HTML page that needs no network."""

import base64
import hashlib
from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader

from app.formats.reports.break_even import break_even_report
from app.formats.reports.cases import compare_report, sweep_report
from app.formats.reports.delays import delays_report
from app.formats.reports.paper import paper_report

_REPORTS = {
    "break-even": break_even_report,
    "compare": compare_report,
    "sweep": sweep_report,
    "paper": paper_report,
    "delays": delays_report,
}


def study_report(findings: dict[str, Any], subject: str | None = None) -> bytes:
    """`findings` is what `run_study` returns, and `subject` names the round or the file that was studied."""
    template = Environment(loader=PackageLoader(__package__, "."), autoescape=True).get_template("report.html")
    report = _REPORTS[findings["kind"]](findings)
    return template.render(
        report=report, subject=subject, findings=findings, scripts=_scripts(), policy=report_policy()
    ).encode()


@cache
def report_policy() -> str:
    """The content security policy of a report: its own two scripts may run, and nothing may be fetched."""
    digests = (base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in _scripts())
    scripts = " ".join(f"'sha256-{digest}'" for digest in digests)
    return f"default-src 'none'; script-src {scripts}; style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'"


@cache
def _scripts() -> tuple[str, str]:
    from plotly.offline import get_plotlyjs

    return get_plotlyjs(), files(__package__).joinpath("report.js").read_text(encoding="utf-8")
