"""The child process of one attempt at a job.

It reads one line of JSON from its parent, and answers with lines of a word and JSON: any number of `progress`, then
one of `output`, `refused` or `crashed`.
"""

import ctypes
import json
import os
import signal
import sys
import threading
import traceback
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from app.timetabling import InvalidInput

OUT_OF_MEMORY = "The solver ran out of memory."
_PR_SET_PDEATHSIG = 1


def main() -> None:
    channel, lock = os.fdopen(os.dup(1), "wb"), threading.Lock()
    os.dup2(2, 1)  # what solvers print must not mix with the answers

    def send(word: str, data: Any) -> None:
        line = f"{word} {json.dumps(data, separators=(',', ':'), ensure_ascii=False, allow_nan=False)}\n"
        with lock:
            channel.write(line.encode(errors="replace"))
            channel.flush()

    try:
        order = json.loads(sys.stdin.buffer.readline())
        _end_with_parent()
        _yield_to_parent(order["memory_mb"])
        send("output", resolve_name(order["run"])(order["input"], lambda progress: send("progress", asdict(progress))))
    except InvalidInput as error:
        send("refused", str(error))
    except MemoryError:
        send("crashed", OUT_OF_MEMORY)
    except Exception as error:
        traceback.print_tb(error.__traceback__)  # this is logged, and the error's own text may quote a bid
        send("crashed", f"The solver crashed: {type(error).__name__}: {error}".removesuffix(".") + ".")
    os._exit(0)  # a solver's threads may linger


def _end_with_parent() -> None:
    """The parent never closes our input, so its end means that the parent has died."""
    # On Windows, loading NumPy hangs while a thread waits on standard input (numpy issue 24290). So we move the pipe.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def watch() -> None:
        os.read(pipe, 1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    if sys.platform == "linux":  # this works even while native code holds the interpreter's lock
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


def _yield_to_parent(memory_mb: int | None) -> None:
    """When processor time or memory runs short, the solve suffers and not the API."""
    if sys.platform == "win32":
        return
    import resource

    with suppress(OSError):
        os.nice(5)
        Path("/proc/self/oom_score_adj").write_text("1000")
    if memory_mb is not None:
        resource.setrlimit(resource.RLIMIT_DATA, (memory_mb << 20, memory_mb << 20))


if __name__ == "__main__":
    main()
