"""Where the kernels' machine code is kept.

Numba's own cache misses a change in a kernel that another file holds, and fails on a file that a power cut emptied.
Here a file is named after all the source that went into it, and starts with its own digest.
"""

import atexit
import hashlib
import inspect
import os
import pickle
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps

ENGINES = Path(__file__).parent
DIGEST_BYTES = hashlib.sha256().digest_size


def _cache_homes() -> Iterator[Path]:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        yield Path(chosen)
    with suppress(RuntimeError):  # a user with no home
        yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "railbid"
    if hasattr(os, "getuid"):
        private = Path(tempfile.gettempdir()) / f"railbid-{os.getuid()}"
        with suppress(OSError):
            private.mkdir(mode=0o700, exist_ok=True)
            if private.lstat().st_uid == os.getuid():  # the cache is code: never load another user's
                yield private


@cache
def cache_folder() -> Path:
    """The first of the possible folders that can be written to."""
    for home in _cache_homes():
        with suppress(OSError):
            (folder := home / "kernels").mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return folder
    scratch = tempfile.mkdtemp(prefix="railbid-")
    atexit.register(shutil.rmtree, scratch, ignore_errors=True)
    return Path(scratch)


def _sources(kernels: Path) -> bytes:
    paths = [ENGINES / "jit.py", ENGINES / "pointers.py"]
    paths += [*sorted(ENGINES.glob("layout/kernels/*.py")), *sorted(kernels.glob("*.py"))]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).digest()


class KernelCache(NullCache):
    def __init__(self, function: Callable[..., Any]) -> None:
        self._name, self._sources = function.__name__, _sources(Path(inspect.getfile(function)).parent)

    def _path(self, arguments: Any, codegen: Any) -> Path:
        made_of = self._sources, arguments, codegen.magic_tuple(), numba.__version__, np.__version__, sys.version
        return cache_folder() / f"{self._name}-{hashlib.sha256(repr(made_of).encode()).hexdigest()[:24]}"

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """None, so that Numba compiles, if the file is missing or damaged."""
        target_context.refresh()
        with suppress(OSError):
            kept = self._path(sig, target_context.codegen()).read_bytes()
            if kept[:DIGEST_BYTES] == hashlib.sha256(kept[DIGEST_BYTES:]).digest():
                return CompileResult._rebuild(target_context, *pickle.loads(kept[DIGEST_BYTES:]))
        return None

    def save_overload(self, sig: Any, cres: Any) -> None:
        """A full disk costs the next run its compiling, and no more."""
        code = dumps(cres._reduce())
        with suppress(OSError):
            self._path(sig, cres.codegen).write_bytes(hashlib.sha256(code).digest() + code)
