"""`--no-skips` makes a skipped test fail, for machines that should have everything."""

import pytest

from tests.support.reference import ABSENT


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that lacks a server, browser or program")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    # The reference data is no part of the project, so no script can install it.
    if report.skipped and item.config.getoption("--no-skips") and ABSENT not in str(report.longrepr):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"
    return report
