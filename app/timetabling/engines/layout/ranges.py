"""Index arithmetic that the layout's parts share."""

import numpy as np

from app.timetabling.engines.layout.kernels.tables import Array


def ranges(starts: Array, ends: Array) -> Array:
    """All of range(start, end), one after another."""
    counts = (ends - starts).astype(np.int64)
    return np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())


def groups(keys: Array) -> list[Array]:
    """The indices of equal keys, in order of key."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else []
