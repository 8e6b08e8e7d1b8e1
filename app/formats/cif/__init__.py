"""Britain's schedule files: `files` opens them, `extract` keeps what is in force, and `importing` makes the problem."""
