"""Small numerical tools that several subjects share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .feedback import cancellable

_SD_PER_MAD = 1.4826  # of a normal distribution


def clipped(values: np.ndarray, low: float, high: float) -> np.ndarray:
    """`np.clip`, whose checks take longer than the work on a small array."""
    return np.minimum(np.maximum(values, low), high)


def robust_sd(values: np.ndarray) -> float:
    """Standard deviation from the median absolute deviation."""
    return float(_SD_PER_MAD * np.nanmedian(np.abs(values - np.nanmedian(values))))


def running_integral(values: np.ndarray, along: np.ndarray) -> np.ndarray:
    """Trapezoidal integral from the first sample to each sample, along the last axis."""
    areas = 0.5 * (values[..., 1:] + values[..., :-1]) * np.diff(along)
    return np.concatenate([np.zeros_like(values[..., :1]), np.cumsum(areas, axis=-1)], axis=-1)


def parabola_vertex(before: np.ndarray, at: np.ndarray, after: np.ndarray) -> np.ndarray:
    """Offset in samples, within ±0.5, of the peak of the parabola through three samples."""
    curvature = np.asarray(before - 2 * at + after, dtype=float)
    offset = 0.5 * (before - after) / np.where(curvature < 0, curvature, -np.inf)
    return np.clip(offset, -0.5, 0.5)


def group_means(group: np.ndarray, values: np.ndarray, count: int = 0) -> np.ndarray:
    """Mean of the finite values with each whole-number label; NaN for a label with none."""
    known = np.isfinite(values)
    sums = np.bincount(group, np.where(known, values, 0.0), count)
    counts = np.bincount(group, known, count)
    return sums / np.where(counts > 0, counts, np.nan)


def runs(mask: np.ndarray) -> np.ndarray:
    """Start and stop index of each stretch of True, a row a stretch."""
    return np.flatnonzero(np.diff(np.r_[0, mask, 0])).reshape(-1, 2)


def nearest_true(mask: np.ndarray) -> np.ndarray:
    """For each place, the index of the nearest one that is True."""
    true = np.flatnonzero(mask)
    return true[np.searchsorted((true[1:] + true[:-1]) / 2, np.arange(len(mask)))]


def members(labels: np.ndarray) -> dict[str, np.ndarray]:
    """The row numbers of each label, in order of first appearance."""
    labels, codes = np.asarray(labels), dict[str, int]()
    starts = np.flatnonzero(np.r_[True, labels[1:] != labels[:-1]][: len(labels)])  # of each run
    heads = [codes.setdefault(label, len(codes)) for label in cancellable(labels[starts])]
    code = np.repeat(np.array(heads, dtype=int), np.diff(starts, append=len(labels)))
    order = np.argsort(code, kind="stable")
    return dict(zip(codes, np.split(order, np.cumsum(np.bincount(code))[:-1])))


def known_median(values: np.ndarray) -> float:
    """NaN if no value is finite, where `np.nanmedian` would warn."""
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def unset_zeros(values: np.ndarray, beyond: float) -> np.ndarray:
    """Which are zeros that stand for "none", since all other values are `beyond` this from zero."""
    others = np.abs(values[np.abs(values) > 0])
    return (values == 0) & bool(len(others) and others.min() > beyond)


def sample_rows(rows: np.ndarray, position: np.ndarray) -> np.ndarray:
    """Each row interpolated at its own fractional sample numbers; zero outside the row."""
    last = rows.shape[1] - 1
    low = np.clip(np.floor(position), 0, last - 1).astype(np.intp)
    weight = (position - low).astype(rows.real.dtype)
    low = low + (last + 1) * np.arange(len(rows))[:, None]
    flat = rows.ravel()
    values = flat[low] * (1 - weight) + flat[low + 1] * weight
    return values * ((position >= 0) & (position <= last))


def stacked(parts: Sequence[Mapping[str, np.ndarray]]) -> dict[str, np.ndarray]:
    """Several sets of the same columns, one below the other."""
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
