"""Arrays as bare pointers, for use inside kernels.

Numba passes an array to a function as seven words and tests each index for being negative. A kernel that hands twenty
arrays down to the next spends much of its time on that. `lean` leaves each array a pointer and a length.
"""

import operator
from typing import Any

import numba
from numba.core import cgutils, types
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import intrinsic, lower_builtin, models, register_model


class Pointer(types.Type):
    """A list of items with `[]` and `len`, and no negative indices."""

    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"Pointer({dtype})")

    @property
    def mangling_args(self) -> tuple[str, tuple[Any]]:
        return "Pointer", (self.dtype,)


@register_model(Pointer)
class _Model(models.StructModel):
    def __init__(self, manager: Any, kind: Pointer) -> None:
        super().__init__(manager, kind, [("data", numba.types.CPointer(kind.dtype)), ("size", types.intp)])


@infer_global(operator.getitem)
class _Read(AbstractTemplate):
    def generic(self, args: Any, _: Any) -> Any:
        return args[0].dtype(args[0], types.intp) if isinstance(args[0], Pointer) else None


@infer_global(operator.setitem)
class _Write(AbstractTemplate):
    def generic(self, args: Any, _: Any) -> Any:
        return types.none(args[0], types.intp, args[0].dtype) if isinstance(args[0], Pointer) else None


@infer_global(len)
class _Length(AbstractTemplate):
    def generic(self, args: Any, _: Any) -> Any:
        return types.intp(args[0]) if isinstance(args[0], Pointer) else None


def _address(builder: Any, pointer: Any, index: Any) -> Any:
    return builder.gep(builder.extract_value(pointer, 0), [index], inbounds=True)


@lower_builtin(operator.getitem, Pointer, types.Integer)
def _read(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return context.unpack_value(builder, signature.return_type, _address(builder, *arguments))


@lower_builtin(operator.setitem, Pointer, types.Integer, types.Any)
def _write(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    context.pack_value(builder, signature.args[2], arguments[2], _address(builder, *arguments[:2]))
    return context.get_dummy_value()


@lower_builtin(len, Pointer)
def _length(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.extract_value(arguments[0], 1)


@intrinsic
def lean(typing_context: Any, group: Any) -> Any:
    """A named tuple with each of its contiguous lists as a `Pointer`."""
    kinds = [
        Pointer(kind.dtype) if isinstance(kind, types.Array) and (kind.ndim, kind.layout) == (1, "C") else kind
        for kind in group
    ]

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        fields = cgutils.unpack_tuple(builder, arguments[0])
        for index, (before, after) in enumerate(zip(group, kinds, strict=True)):
            if before != after:
                array = context.make_array(before)(context, builder, fields[index])
                fields[index] = cgutils.make_anonymous_struct(builder, (array.data, array.nitems))
        return context.make_tuple(builder, signature.return_type, fields)

    return numba.types.BaseTuple.from_types(kinds, group.instance_class)(group), generate
