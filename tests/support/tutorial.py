"""docs/tutorial.md, followed as a reader would."""

import os
import re
import subprocess
import sys
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "tutorial.md").read_text(encoding="utf-8")
# Each block of commands, and the block of output right below it, if there is one.
STEPS = re.findall(r"```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", PAGE, re.DOTALL)


def follow(folder):
    """Paste each block of commands into a shell in `folder`, and give what came of each."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {**os.environ, "PATH": path, "COLUMNS": "120", "PYTHONUTF8": "1"}
    return [
        subprocess.run(["bash", "-ec", commands], cwd=folder, env=environment, capture_output=True, encoding="utf-8")
        for commands, _ in STEPS
    ]
