pytest_plugins = [
    "tests.support.no_skips",
    "tests.support.servers",
    "tests.support.api",
    "tests.support.railway",
    "tests.support.command_line",
]
