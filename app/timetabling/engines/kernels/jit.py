"""How kernels are compiled, and where the machine code is kept."""

import atexit
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import cgutils
from numba.extending import intrinsic

Kernel = Callable[..., Any]

# Without the runtime there is no reference counting, which would cost more than the work itself.
_OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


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
def cache_folder() -> str:
    """A writable folder named after all the kernels' source, since Numba misses a change in another file."""
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    for home in _cache_homes():
        folder = home / f"kernels-{hashlib.sha256(sources).hexdigest()[:16]}"
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return str(folder)
    scratch = tempfile.mkdtemp(prefix="railbid-")
    atexit.register(shutil.rmtree, scratch, ignore_errors=True)
    return scratch


def entry(function: Kernel) -> Kernel:
    """A kernel that Python calls. It is cached with everything that it calls."""
    chosen, numba.config.CACHE_DIR = numba.config.CACHE_DIR, cache_folder()
    try:
        return numba.njit(cache=True, **_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = chosen


def kernel(function: Kernel) -> Kernel:
    """A kernel that only other kernels call."""
    return numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function)


def inline(function: Kernel) -> Kernel:
    """A small kernel that is compiled into its callers."""
    return numba.njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function)


@intrinsic
def move_items(typing_context: Any, array: Any, target: Any, source: Any, count: Any) -> Any:
    """`array[target:target + count] = array[source:source + count]` as one memmove."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        items = context.make_array(signature.args[0])(context, builder, arguments[0])
        to, origin = (builder.gep(items.data, [index]) for index in arguments[1:3])
        cgutils.raw_memmove(builder, to, origin, arguments[3], items.itemsize)
        return context.get_dummy_value()

    return numba.void(array, numba.int64, numba.int64, numba.int64), generate
