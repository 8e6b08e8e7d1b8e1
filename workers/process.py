"""Run a job's function in a child process, which can be stopped, and can crash, without harm to the worker."""

import json
import logging
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import IO, Any, Literal

from workers.child import OUT_OF_MEMORY

LONGEST_REASON = 2_000
# How native libraries say that an allocation failed.
_SIGNS_OF_NO_MEMORY = (
    "bad_alloc",
    "memoryerror",
    "allocate memory",
    "memory allocation",
    "allocation failed",
    "failed to map segment",
    "can't start new thread",
    "out of memory",
)

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Order:
    run: str  # module:function
    input: Any
    memory_mb: int | None


@dataclass(frozen=True)
class Outcome:
    kind: Literal["output", "refused", "crashed", "stopped"]
    output: bytes = b""  # JSON text
    reason: str = ""


OnProgress = Callable[[dict[str, Any]], None]
Execute = Callable[[Order, OnProgress, Callable[[], bool]], Outcome]


def run_in_child(order: Order, on_progress: OnProgress, should_stop: Callable[[], bool]) -> Outcome:
    # The child finds the modules that we find, and gets none of our secrets.
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("RAILBID_")}
    environment["PYTHONPATH"] = os.pathsep.join(filter(None, sys.path))
    answers: list[Outcome] = []
    with tempfile.TemporaryFile() as complaints:
        child = subprocess.Popen(
            [sys.executable, "-P", "-m", "workers.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=complaints,
            env=environment,
            start_new_session=True,  # Ctrl-C is for the worker, which hands the job back
        )
        talk = threading.Thread(target=_talk, args=(child, order, on_progress, answers), daemon=True)
        try:
            talk.start()
            while talk.is_alive():
                if should_stop():
                    return Outcome("stopped")
                talk.join(0.05)
            with suppress(subprocess.TimeoutExpired):
                child.wait(5)
        finally:
            child.kill()
            child.wait()
            talk.join()
            for pipe in filter(None, (child.stdin, child.stdout)):
                with suppress(OSError):
                    pipe.close()
        outcome = answers[0] if answers else Outcome("crashed", reason=_cause_of_death(child.returncode))
        return _explained(outcome, _tail(complaints), order) if outcome.kind == "crashed" else outcome


def _talk(child: "subprocess.Popen[bytes]", order: Order, on_progress: OnProgress, answers: list[Outcome]) -> None:
    assert child.stdin and child.stdout
    with suppress(OSError):  # the child has died, and its exit status says why
        child.stdin.write(json.dumps(vars(order)).encode() + b"\n")
        child.stdin.flush()
    for line in child.stdout:
        word, _, data = line.partition(b" ")
        if not data.endswith(b"\n"):
            return
        if word == b"progress":
            on_progress(json.loads(data))
        elif word == b"output":
            answers.append(Outcome("output", output=data[:-1]))
        else:
            reason = json.loads(data).replace("\0", "?")[:LONGEST_REASON]
            answers.append(Outcome("refused" if word == b"refused" else "crashed", reason=reason))


def _cause_of_death(status: int) -> str:
    if status >= 0:
        return f"The solver exited with status {status} and no result."
    if -status == signal.SIGKILL:
        return "The solver was killed (SIGKILL), most likely because the machine ran out of memory."
    return f"The solver crashed with signal {-status} ({signal.strsignal(-status)})."


def _explained(crash: Outcome, complaints: str, order: Order) -> Outcome:
    if complaints:
        log.warning("The solver's last words:\n%s", complaints)
    short = any(sign in complaints.lower() for sign in _SIGNS_OF_NO_MEMORY)
    limit = f" Its memory is limited to {order.memory_mb:,} MB." if order.memory_mb else ""
    return Outcome("crashed", reason=(OUT_OF_MEMORY if short else crash.reason) + limit)


def _tail(file: IO[bytes], size: int = 4_000) -> str:
    file.seek(max(0, file.seek(0, os.SEEK_END) - size))
    return file.read().decode(errors="replace").strip()
