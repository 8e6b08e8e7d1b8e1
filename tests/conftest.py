pytest_plugins = [
    "tests.support.servers",
    "tests.support.api",
    "tests.support.command_line",
]
