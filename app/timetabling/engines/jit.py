"""How kernels are compiled. They live in folders named `kernels`, and may call those of `layout`."""

from collections.abc import Callable
from typing import Any

import numba
from numba.core import cgutils
from numba.extending import intrinsic

from app.timetabling.engines.kernel_cache import KernelCache

Kernel = Callable[..., Any]

# Without the runtime there is no reference counting, which would cost more than the work itself.
_OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def entry(function: Kernel) -> Kernel:
    """A kernel that Python calls. It is cached with everything that it calls."""
    dispatcher = numba.njit(**_OPTIONS)(function)
    dispatcher._cache = KernelCache(function)
    return dispatcher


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
