"""How kernels are compiled. They live in folders named `kernels`, and may call those of `layout`.

Left to itself, Numba makes machine code of every function together with all that it calls, so the innermost is
compiled a dozen times. Here only an entry is made into machine code, as one program with the kernels under it.
"""

from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

import numba
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler

from app.timetabling.engines.kernel_cache import KernelCache

Kernel = Callable[..., Any]

# Without the runtime there is no reference counting, which would cost more than the work itself.
_OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


class _Part(JITCodeLibrary):
    """Code that waits to be linked into an entry."""

    codegen = SimpleNamespace(set_env=lambda *_: None)

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


class _Program(JITCodeLibrary):
    """An entry. Its kernels are private to it, so LLVM may drop the arguments that they do not use."""

    def _optimize_final_module(self) -> None:
        for function in self._final_module.functions:
            if function.linkage.name == "linkonce_odr":
                function.linkage = "internal"
        super()._optimize_final_module()


def _compiler(library: type) -> type:
    class Into(Compiler):
        def define_pipelines(self) -> Any:
            self.state.library = library(self.state.targetctx.codegen(), self.state.func_id.func_qualname)
            self.state.library.enable_object_caching()
            return super().define_pipelines()

    return Into


def entry(function: Kernel) -> Kernel:
    """A kernel that Python calls. It is cached with everything that it calls."""
    dispatcher = numba.njit(pipeline_class=_compiler(_Program), **_OPTIONS)(function)
    dispatcher._cache = KernelCache(function)
    return dispatcher


def kernel(function: Kernel) -> Kernel:
    """A kernel that only other kernels call. Left unsaid, `forceinline` is inherited from the first caller."""
    return numba.njit(pipeline_class=_compiler(_Part), no_cpython_wrapper=True, forceinline=False, **_OPTIONS)(function)


def inline(function: Kernel) -> Kernel:
    """A small kernel that is compiled into its callers."""
    return numba.njit(pipeline_class=_compiler(_Part), no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function)
