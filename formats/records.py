"""Binary files that are a run of equal records, one a trace."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import checkpoint, warn
from ..geophysics.radar.radargram import MAX_SAMPLES, Traces
from .files import reading


def sample_count(value: float) -> int:
    """A header's samples per trace, refused before anything of that size is made."""
    if not 2 <= value <= MAX_SAMPLES or value != int(value):
        raise FirnlineError(
            "its header gives {:g} samples a trace, where 2 to {} are possible. The header is "
            "damaged, or the file is of another format.",
            [value, MAX_SAMPLES],
        )
    return int(value)


def time_axis_ns(samples: int, dt_ns: float, zero_sample: float = 0.0) -> np.ndarray:
    if not 1e-4 <= dt_ns <= 1e3:
        raise FirnlineError(
            "its header gives a sample interval of {:g} ns, which no radar has. Correct the "
            "header.",
            [dt_ns],
        )
    return (np.arange(samples) - (zero_sample if abs(zero_sample) < samples else 0.0)) * dt_ns


def finite(block: np.ndarray) -> np.ndarray:
    """Samples as float32, with zero for any that is not a number."""
    if block.dtype.kind in "iu":
        return block.astype(np.float32)
    with np.errstate(over="ignore", invalid="ignore"):
        return np.nan_to_num(block.astype(np.float32), copy=False, posinf=0, neginf=0)


@dataclass(frozen=True)
class Records:
    """`layout` is a structured dtype with the trace in its field "samples"."""

    path: Path
    offset: int
    layout: np.dtype
    count: int

    @classmethod
    def whole(cls, path: Path, offset: int, layout: np.dtype, claimed: float = np.nan) -> Records:
        """As many whole records as the file holds, whatever its header claims."""
        count, rest = divmod(max(path.stat().st_size - offset, 0), layout.itemsize)
        if not count:
            raise FirnlineError(
                "is too short for one trace of the {} bytes that its header claims. Copy the file "
                "again, or correct the header.",
                [layout.itemsize],
            )
        if rest:
            warn(
                "{} ends in the middle of a trace; its {} whole traces were read.",
                [path.name, count],
            )
        elif claimed > 0 and claimed != count:
            warn(
                "{} holds {} traces, not the {:g} of its header; all were read.",
                [path.name, count, claimed],
            )
        return cls(path, offset, layout, count)

    def read(self, start: int, stop: int) -> np.ndarray:
        with reading(self.path):
            offset = self.offset + int(start) * self.layout.itemsize
            return np.fromfile(self.path, self.layout, stop - start, offset=offset)

    def headers(self, *fields: str) -> dict[str, np.ndarray]:
        """These fields of every record, as floats."""
        size, parts = max(2**24 // self.layout.itemsize, 1), []
        for start in range(0, self.count, size):
            checkpoint()
            block = self.read(start, min(start + size, self.count))
            with np.errstate(invalid="ignore"):
                parts.append([block[field].astype(float) for field in fields])
        columns = (np.concatenate(column) for column in zip(*parts))
        return {field: np.where(np.isfinite(c), c, np.nan) for field, c in zip(fields, columns)}

    def traces(self, decode: Callable[[np.ndarray], np.ndarray] = finite) -> Traces:
        shape = self.layout["samples"].shape
        return Traces((self.count, shape[-1]), lambda a, b: decode(self.read(a, b)["samples"]))


def layout(size: int, **fields: tuple[int, object]) -> np.dtype:
    """A record of `size` bytes with the named fields, each given as (byte offset, dtype)."""
    offsets, formats = map(list, zip(*fields.values()))
    spec = {"names": list(fields), "offsets": offsets, "formats": formats, "itemsize": size}
    return np.dtype(spec)  # type: ignore[call-overload]
