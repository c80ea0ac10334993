"""Traces that are fetched a block at a time, so that a line's size does not matter."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from threading import Lock
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from ..feedback import silenced
from ..threads import threaded

T = TypeVar("T")
BLOCK_SAMPLES = 2**20
_SAMPLES_AT_ONCE = 2**24  # over all threads: migrating them takes some 50 bytes each
_SHORT_SAMPLES = 2**21  # are sooner read whole than in pieces
_KEPT_OPEN = 3  # a line, and those that it is made from


def side_by_side(lines: Iterable[Traces], room_samples: int = _SAMPLES_AT_ONCE // 2) -> int:
    """How many of these lines may be worked on at once. A long one shares out its own blocks."""
    return room_samples // max((math.prod(traces.shape) for traces in lines), default=1)


class _Remaker:
    """Reads traces that are made afresh when wanted. Only the last few stay in memory."""

    _open: WeakKeyDictionary[_Remaker, Traces] = WeakKeyDictionary()  # noqa: RUF012
    _lock = Lock()

    def __init__(self, remake: Callable[[], Traces]) -> None:
        self.remake = remake

    def __call__(self, start: int, stop: int) -> np.ndarray:
        with self._lock:
            traces = self._open.pop(self, None)
        if traces is None:
            with silenced():  # it was all said the first time
                traces = self.remake()
        with self._lock:
            self._open[self] = traces
            for stale in list(self._open)[:-_KEPT_OPEN]:
                del self._open[stale]
        return traces.read(start, stop)


@dataclass(frozen=True, eq=False)
class _Held:
    array: np.ndarray

    def __call__(self, start: int, stop: int) -> np.ndarray:
        return self.array[start:stop]


@dataclass(frozen=True, eq=False)
class _Mapped:
    source: Traces
    function: Callable[[np.ndarray], np.ndarray]

    def __call__(self, start: int, stop: int) -> np.ndarray:
        return self.function(self.source[start:stop])


@dataclass(frozen=True)
class Traces:
    """A (trace, sample) array of float32 that is read or computed on demand.

    It is indexed like an array, and `np.asarray` reads it whole. `read(start, stop)` gives those
    traces. If it has a `remake`, that goes to other processes in place of its samples.
    """

    shape: tuple[int, int]
    read: Callable[[int, int], np.ndarray]
    min_block: int = 1
    remake: Callable[[], Traces] | None = None

    @classmethod
    def of(cls, array: np.ndarray) -> Traces:
        return cls((array.shape[0], array.shape[1]), _Held(array))

    @property
    def is_in_memory(self) -> bool:
        return isinstance(self.read, _Held)

    def __len__(self) -> int:
        return self.shape[0]

    def __repr__(self) -> str:
        return f"<{self.shape[0]} traces of {self.shape[1]} samples>"

    def __reduce__(self) -> tuple[Any, ...]:
        if self.remake is None:
            return Traces.of, (np.asarray(self),)
        return Traces, (self.shape, _Remaker(self.remake), self.min_block, self.remake)

    def released(self) -> Traces:
        """The same traces, holding no memory until they are read."""
        return replace(self, read=_Remaker(self.remake)) if self.remake else self

    def __getitem__(self, key: Any) -> np.ndarray:
        rows, *rest = key if isinstance(key, tuple) else (key,)
        if isinstance(rows, slice) and not rest:
            start, stop, step = rows.indices(len(self))
            if step == 1 and stop > start:
                return np.asarray(self.read(start, stop), dtype=np.float32)
        if rows is Ellipsis or rows is None:
            return np.asarray(self)[key]
        wanted = np.arange(len(self))[rows]
        numbers, place = np.unique(wanted, return_inverse=True)
        size, parts = self._block_size, [np.empty((0, self.shape[1]), np.float32)]
        for in_block in np.split(numbers, np.flatnonzero(np.diff(numbers // size)) + 1):
            parts += (
                [self[in_block[0] : in_block[-1] + 1][in_block - in_block[0]]]
                if len(in_block)
                else []
            )
        found = np.concatenate(parts)
        if isinstance(rows, slice):
            return found[place][(slice(None), *rest)]
        return found[(place.reshape(np.shape(wanted)), *rest)]

    @property
    def _block_size(self) -> int:
        return max(BLOCK_SAMPLES // self.shape[1], self.min_block)

    def __array__(self, dtype: Any = None, copy: Any = None) -> np.ndarray:
        whole = np.empty(self.shape, dtype or np.float32)

        def fill(start: int, block: np.ndarray) -> None:
            whole[start : start + len(block)] = block

        list(self.each_block(fill))
        return whole

    def each_block(self, work: Callable[[int, np.ndarray], T], multiple: int = 1) -> Iterator[T]:
        """`work` on the number of each block's first trace and its samples, on the free cores."""
        size = max(self._block_size // multiple, 1) * multiple
        return threaded(
            lambda start: work(start, self[start : start + size]),
            range(0, len(self), size),
            _SAMPLES_AT_ONCE // (size * self.shape[1]),
        )

    def blocks(self, multiple: int = 1) -> Iterator[tuple[int, np.ndarray]]:
        """Each block with the number of its first trace, showing progress."""
        return self.each_block(lambda start, block: (start, block), multiple)

    def groups(self, edges: np.ndarray) -> Iterator[slice]:
        """Runs of the groups of traces that start at these edges, a block's worth at a time."""
        count = len(edges) - 1
        size = max(self._block_size * count // len(self), 1)
        return (slice(start, min(start + size, count)) for start in range(0, count, size))

    def map(self, function: Callable[[np.ndarray], np.ndarray], samples: int = 0) -> Traces:
        """Apply a function that treats each trace on its own."""
        shape = (len(self), samples or self.shape[1])
        return Traces(shape, _Mapped(self, function), self.min_block)

    def raised(self, rows: np.ndarray, samples: int) -> Traces:
        """So many samples of each trace, from its own row on. They are zero outside the record."""

        def read(start: int, stop: int) -> np.ndarray:
            at = rows[start:stop, None] + np.arange(samples)
            inside = (at >= 0) & (at < self.shape[1])
            return np.take_along_axis(self[start:stop], at * inside, axis=1) * inside

        return Traces((len(self), samples), read, self.min_block)

    def map_with_margin(self, function: Callable[[np.ndarray], np.ndarray], margin: int) -> Traces:
        """Apply a function that needs `margin` neighbouring traces on either side."""

        def read(start: int, stop: int) -> np.ndarray:
            first = max(start - margin, 0)
            return function(self[first : stop + margin])[start - first : stop - first]

        return Traces(self.shape, read, max(self.min_block, 4 * margin))

    def spread(self, count: int = 256) -> np.ndarray:
        """About `count` traces from all along the line, to estimate its properties from."""
        if len(self) <= 2 * count:
            return self[:]
        if isinstance(self.read, _Mapped):  # one call for all is much the cheaper
            return np.asarray(self.read.function(self.read.source.spread(count)), np.float32)
        starts = np.linspace(0, len(self) - 8, count // 8).round().astype(int)
        source = self[:] if math.prod(self.shape) <= _SHORT_SAMPLES else self
        return np.concatenate([source[start : start + 8] for start in starts])
