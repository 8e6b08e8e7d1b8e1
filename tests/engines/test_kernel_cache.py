"""Kernels are compiled once, and again when what was kept is damaged. That rests on Numba's private parts.

The engines are imported inside the tests, so that a part that has moved is named even when it breaks their import.
"""

import inspect
import os
import pkgutil
import subprocess
import sys

import numba
import pytest

# What kernel_cache.py, jit.py and pointers.py use of `numba.core`, with the parameters that they pass or override.
PRIVATE_PARTS = {
    "base:BaseContext.get_dummy_value": "self",
    "base:BaseContext.make_array": "self, typ",
    "base:BaseContext.make_tuple": "self, builder, typ, values",
    "base:BaseContext.pack_value": "self, builder, ty, value, ptr",
    "base:BaseContext.refresh": "self",
    "base:BaseContext.unpack_value": "self, builder, ty, ptr",
    "caching:NullCache.load_overload": "self, sig, target_context",
    "caching:NullCache.save_overload": "self, sig, cres",
    "cgutils:make_anonymous_struct": "builder, values",
    "cgutils:unpack_tuple": "builder, tup",
    "codegen:JITCPUCodegen.magic_tuple": "self",
    "codegen:JITCPUCodegen.set_env": "self, env_name, env",
    "codegen:JITCodeLibrary": "codegen, name",
    "codegen:JITCodeLibrary._finalize_final_module": "self",
    "codegen:JITCodeLibrary._finalized": None,
    "codegen:JITCodeLibrary._optimize_final_module": "self",
    "codegen:JITCodeLibrary.codegen": None,
    "codegen:JITCodeLibrary.enable_object_caching": "self",
    "compiler:CompileResult._rebuild": (
        "target_context, libdata, fndesc, env, signature, objectmode, lifted, typeann, reload_init, referenced_envs"
    ),
    "compiler:CompileResult._reduce": "self",
    "compiler:CompileResult.codegen": None,
    "compiler:Compiler.define_pipelines": "self",
    "cpu:CPUContext.codegen": "self",
    "cpu:CPUTargetOptions._nrt": None,
    "cpu:CPUTargetOptions.no_cfunc_wrapper": None,
    "cpu:CPUTargetOptions.no_cpython_wrapper": None,
    "serialize:dumps": "obj",
    "types:BaseTuple.from_types": "tys, pyclass",
    "types:Type.mangling_args": None,
    "typing.templates:AbstractTemplate": None,
    "typing.templates:infer_global": None,
}
# What only an instance has, or what Numba must go on calling: the function, and the words in its source.
PRIVATE_USES = [
    ("bytecode:FunctionIdentity.from_function", "self.func_qualname ="),
    ("codegen:JITCodeLibrary.__init__", "self._final_module ="),
    ("codegen:JITCodeLibrary.finalize", "self._finalize_final_module()"),
    ("codegen:JITCodeLibrary.finalize", "self._optimize_final_module()"),
    ("compiler:Compiler.__init__", "self.state.library ="),
    ("compiler:Compiler.__init__", "self.state.targetctx ="),
    ("compiler:Compiler.compile_extra", "self.state.func_id ="),
    ("dispatcher:Dispatcher.compile", "self._cache.load_overload(sig, self.targetctx)"),
    ("dispatcher:Dispatcher.compile", "self._cache.save_overload(sig, cres)"),
]


def moved(part, how):
    advice = "Adapt the engines' kernel_cache.py, jit.py or pointers.py before you raise the cap in pyproject.toml."
    return f"In Numba {numba.__version__}, numba.core.{part} {how}. {advice}"


def find(part):
    try:
        return pkgutil.resolve_name(f"numba.core.{part}")
    except (ImportError, AttributeError):
        pytest.fail(moved(part, "is gone"))


class TestNumbasPrivateParts:
    @pytest.fixture
    def compiled_kernels(self):
        """In place of the folder's own, which fails first if a part has moved."""

    @pytest.mark.parametrize("part", PRIVATE_PARTS)
    def test_a_part_is_there_and_takes_what_we_give_it(self, part):
        found = find(part)
        if given := PRIVATE_PARTS[part]:
            signature, count = inspect.signature(found), len(given.split(", "))
            taken = [
                name
                for place, (name, parameter) in enumerate(signature.parameters.items())
                if place < count or parameter.default is parameter.empty
            ]
            assert ", ".join(taken) == given, moved(part, f"takes {signature}, not ({given})")

    @pytest.mark.parametrize(("part", "words"), PRIVATE_USES)
    def test_numba_still_uses_a_part(self, part, words):
        if words not in inspect.getsource(find(part)):
            pytest.fail(moved(part, f"no longer says `{words}`"))


def test_only_the_first_run_compiles(tmp_path):
    script = (
        "from app.timetabling import SolveOptions; from app.timetabling.engines.allocation import prepare;"
        "import os; prepare(SolveOptions(), lambda: (print('compiling', flush=True), os._exit(0)))"
    )

    def says(**environment):
        run = subprocess.run(
            [sys.executable, "-c", script], env=os.environ | environment, capture_output=True, check=True
        )
        return run.stdout.decode().strip()

    assert says(NUMBA_CACHE_DIR=str(tmp_path)) == "compiling"
    assert says() == ""


def test_kernels_are_kept_elsewhere_when_their_folder_cannot_be_made(tmp_path, monkeypatch):
    from app.timetabling.engines import kernel_cache

    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file" / "folder"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert kernel_cache.cache_folder.__wrapped__().is_relative_to(tmp_path / "railbid")


def doubled(number):
    return 2 * number


@pytest.mark.parametrize(
    "damage",
    [lambda _: b"", lambda kept: kept[:-100], lambda kept: bytes(len(kept)), lambda kept: kept[:-9] + b"?" + kept[-8:]],
    ids=["emptied", "cut short", "zeroed", "one byte changed"],
)
def test_a_damaged_kernel_is_compiled_again(tmp_path, monkeypatch, damage):
    from app.timetabling.engines import jit, kernel_cache

    def compiles():
        kernel = jit.entry(doubled)
        assert kernel(21) == 42
        return bool(kernel.stats.cache_misses)

    monkeypatch.setattr(kernel_cache, "cache_folder", lambda: tmp_path)
    assert [compiles(), compiles()] == [True, False]
    (kept,) = tmp_path.iterdir()
    kept.write_bytes(damage(kept.read_bytes()))
    assert [compiles(), compiles()] == [True, False]
