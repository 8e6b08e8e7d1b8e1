"""Small tools for tables of whole numbers."""

from typing import Any

import numpy as np

Array = Any  # of NumPy


def whole(numbers: object) -> Array:
    return np.array(numbers, np.int64)


def divide_up(amount: Array, divisor: int) -> Array:
    return -(-amount // divisor)


def ranges(starts: Array, ends: Array) -> Array:
    """All of range(starts[i], ends[i]), one after another."""
    counts = np.maximum(ends - starts, 0).astype(np.int64)
    return np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())


def spread(starts: Array, ends: Array) -> tuple[Array, Array]:
    """The same, after the i of each number."""
    return np.repeat(np.arange(len(starts)), np.maximum(ends - starts, 0)), ranges(starts, ends)


def groups(keys: Array) -> list[Array]:
    """The indices of equal keys, in order of key."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else []


def find(ordered: Array, keys: Array) -> Array:
    """The place of each key in an ordered array, or -1."""
    at = np.searchsorted(ordered, keys)
    return np.where(np.append(ordered, -1)[at] == keys, np.where(at < len(ordered), at, -1), -1)


def firsts(keys: Array) -> Array:
    """Whether each is the first with its key."""
    first = np.zeros(len(keys), bool)
    first[np.unique(keys, return_index=True)[1]] = True
    return first


def components(count: int, one: Array, other: Array) -> Array:
    """The lowest member of each node's component, for the edges from `one` to `other`."""
    root = np.arange(count)
    while (apart := root[one] != root[other]).any():
        one, other = root[one[apart]], root[other[apart]]
        np.minimum.at(root, np.maximum(one, other), np.minimum(one, other))
        while ((above := root[root]) != root).any():
            root = above
    return root
