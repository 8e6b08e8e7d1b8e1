pytest_plugins = [
    "tests.support.no_skips",
    "tests.support.servers",
    "tests.support.api",
    "tests.support.command_line",
]


def pytest_make_parametrize_id(val, argname):
    """Archives hold the time at which they were made, and parallel runners must agree on the tests' names."""
    return argname if isinstance(val, bytes) else None
