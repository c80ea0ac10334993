"""Kriging of any number of soundings onto any number of points, with no seams.

A quadtree cuts the map into patches that each hold a bounded number of soundings. All points of
a patch share one factorisation. Patches overlap, and are blended with weights that fall smoothly
to zero at their edges, so the surface is smooth where a neighbourhood search would leave steps.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.linalg import cholesky, get_blas_funcs, solve_triangular
from scipy.linalg.blas import dtrsm
from scipy.spatial import cKDTree

from ..blas import single_threaded_blas
from ..feedback import checkpoint, steps
from .covariance import Covariance
from .soundings import Soundings

PATCH_SOUNDINGS = 96
_OVERLAP = 0.4  # how far a patch reaches beyond its square, in half-widths
_AROUND = 10  # soundings of each scale taken from outside a patch
_BLOCK = 2**16  # matrix entries made at a time, to stay in the cache
_NOISY = 1e-3  # of the sill: beside this much noise, rounding the covariance to float32 is nothing
_Patch = tuple[np.ndarray, float, np.ndarray, np.ndarray]
_MOST_LUMPS, _MOST_FOR_SUM = 2500, 1500  # of cells and of soundings, in one dense problem


@dataclass(frozen=True)
class Estimate:
    """`shared_sd` is the part of `sd` that all points have in common."""

    value: np.ndarray
    sd: np.ndarray
    shared_sd: np.ndarray


def _in_halves(offset_m: np.ndarray, half_m: float) -> np.ndarray:
    """Which points the lower and the upper half of a square reach, along one axis."""
    return np.abs(offset_m - [[-half_m / 2], [half_m / 2]]) < (1 + _OVERLAP) * half_m / 2


def _patches(data_m: np.ndarray, targets_m: np.ndarray, limit: int) -> Iterator[_Patch]:
    """Centre, half-width, soundings and targets of each patch that has a target."""
    low, high = data_m.min(axis=0), data_m.max(axis=0)
    # The squares depend on the soundings alone, so that a point's value does not depend on the
    # extent.
    middle, half_m = (low + high) / 2, 0.6 * float((high - low).max())
    while np.abs(targets_m - middle).max() > half_m:
        half_m *= 2
    axes = [np.ascontiguousarray(points.T) for points in (data_m, targets_m)]
    waiting: list[Any] = [
        (middle, half_m, np.arange(len(data_m)), np.arange(len(targets_m), dtype=np.int32))
    ]
    while waiting:
        checkpoint()
        centre, half_m, *members = waiting.pop()
        if len(members[0]) <= limit:
            yield centre, half_m, members[0], members[1]
            continue
        sides = [
            [_in_halves(axis.take(rows) - mid, half_m) for axis, mid in zip(xy, centre)]
            for xy, rows in zip(axes, members)
        ]
        for east, north in np.ndindex(2, 2):
            inside, targets = (rows[x[east] & y[north]] for rows, (x, y) in zip(members, sides))
            if len(targets):
                waiting.append(
                    (centre + (np.array([east, north]) - 0.5) * half_m, half_m / 2, inside, targets)
                )


def _neighbours(data: Soundings, patches: list[_Patch]) -> Iterator[np.ndarray]:
    """For each patch, its own soundings and the nearest others of each scale."""
    centres, scale = np.array([patch[0] for patch in patches]), np.empty(len(data), dtype=int)
    scales, nearest = list(data.scales()), []
    for number, rows in enumerate(scales):
        scale[rows] = number
    within = np.array([np.bincount(scale[patch[2]], minlength=len(scales)) for patch in patches])
    for rows, most in zip(scales, within.max(axis=0)):
        checkpoint()
        ranks = np.arange(1, min(most + _AROUND, len(rows)) + 1)
        nearest.append(rows[cKDTree(data.points_m[rows]).query(centres, ranks, p=np.inf)[1]])
    for number, (piece, counts) in enumerate(zip(patches, within)):
        around = [rows[number, : count + _AROUND] for rows, count in zip(nearest, counts)]
        yield np.union1d(piece[2], np.concatenate(around))


def _solved(
    near: Soundings,
    model: Covariance,
    carried: np.ndarray,
    centre_m: np.ndarray,
    offset_m: np.ndarray,
    precision: Any,
) -> list[np.ndarray]:
    """At each offset from the centre: the kriged columns of `carried`, and the variance.

    The vague part of the covariance is large and cancels, so it is kept out of the big products,
    which can then be rounded.
    """
    matrix = model.among(near, centre_m, precision)
    factor = cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
    near_m, kept = near.points_m - centre_m, carried.shape[1]
    sides = np.column_stack([carried, model.vague(near_m, near.direction)])
    sides = dtrsm(1.0, factor, sides, lower=True)
    left, right = (np.asfortranarray(matrix, precision) for matrix in (factor, sides))
    trsm, gemm = get_blas_funcs(("trsm", "gemm"), (left,))
    products, explained = np.empty((len(offset_m), sides.shape[1])), np.empty(len(offset_m))
    size = max(_BLOCK // len(near), 1)
    for part in (slice(n, n + size) for n in range(0, len(offset_m), size)):
        checkpoint()
        towards = model.correlation(offset_m[part], near_m, None, near.direction, precision).T
        towards = trsm(model.sill, left, towards, lower=True, overwrite_b=True)
        products[part] = gemm(1.0, towards, right, trans_a=True)
        explained[part] = np.einsum("ij,ij->j", towards, towards)
    vague = model.vague(offset_m)
    whole = products + vague @ (sides[:, kept:].T @ sides)
    explained += np.einsum("ij,ij->i", vague, (products + whole)[:, kept:])
    return [*whole.T[:kept], model.at(offset_m) - explained]


@single_threaded_blas()  # the matrices are too small to share out
def krige(
    data: Soundings, model: Covariance, targets_m: np.ndarray, patch: int = PATCH_SOUNDINGS
) -> Estimate:
    """The best linear estimate of a surface at the targets, and its error.

    z = m + kᵀ K⁻¹ (d − m) and σ² = k₀ − kᵀ K⁻¹ k, where K is the covariance among the soundings d,
    and k that towards a target. The vague mean and trend in the covariance make it ordinary or
    universal kriging. It holds where one covariance suits the whole survey. Errors that the
    soundings share are added afterwards, so that they do not average away.

    Parameters
    ----------
    data : values and slopes at distinct places in m, with their errors
    model : as from `fitting.fit_covariance`
    targets_m : rows of east and north, in m
    patch : the most soundings in one patch of the map

    Sources
    -------
    Matheron 1963.
    """
    mean = float(data.value[~data.is_slope].mean())
    common_sd = np.sqrt(data.shared_sd**2 + model.common_variance(data))
    usual_sd = float(common_sd[~data.is_slope].mean())
    carried = np.column_stack(
        [data.value - mean * ~data.is_slope, (common_sd - usual_sd) * ~data.is_slope]
    )
    patches = list(
        _patches(data.points_m, targets_m, patch if len(data) > 4 * patch else len(data))
    )
    precision = np.float32 if model.noise(data).min() > _NOISY * model.sill else np.float64
    sums = np.zeros((4, len(targets_m)))
    for (centre, half_m, _, targets), rows in steps(zip(patches, _neighbours(data, patches))):
        offset_m = targets_m.take(targets, axis=0) - centre
        found = _solved(data.take(rows), model, carried[rows], centre, offset_m, precision)
        ramp = np.clip((1 + _OVERLAP - np.abs(offset_m) / half_m) / (2 * _OVERLAP), 1e-6, 1)
        weight = np.multiply(*(ramp**2 * (3 - 2 * ramp)).T)
        for total, part in zip(sums, (*found, 1)):
            total[targets] += part * weight
    value, shared_sd, variance = sums[:3] / sums[3]
    shared_sd = np.clip(shared_sd + usual_sd, common_sd[~data.is_slope].min(), common_sd.max())
    value += mean
    variance = np.maximum(variance, 0) + model.nugget + model.relative_nugget * value**2
    return Estimate(value, np.sqrt(variance + shared_sd**2), shared_sd)


def sd_of_sum(
    data: Soundings, model: Covariance, targets_m: np.ndarray, weight: np.ndarray
) -> float:
    """The kriging error of Σ weight × surface, with the correlation between the targets.

    Both sides are thinned to make it one dense problem, which errs on the large side.
    """
    origin_m = targets_m.min(axis=0)
    spacing_m = max(
        np.sqrt(np.prod(np.ptp(targets_m, axis=0)) / _MOST_LUMPS),
        np.ptp(targets_m, axis=0).max() / _MOST_LUMPS,
        1e-9,
    )
    cell = np.floor((targets_m - origin_m) / spacing_m).astype(int) @ [1, 4096]
    mass = np.bincount(cell, weight)
    used, centre = mass > 0, targets_m.mean(axis=0)
    lumps_m = (
        np.column_stack([np.bincount(cell, weight * axis)[used] for axis in targets_m.T])
        / mass[used, None]
        - centre
    )
    near = data.thinned(0, _MOST_FOR_SUM)
    factor = cholesky(model.among(near, centre), lower=True)
    towards, mass, variance = np.zeros(len(near)), mass[used], 0.0
    for first in range(0, len(mass), size := max(_BLOCK // len(mass), 1)):
        part = slice(first, first + size)
        towards += model.between(near.points_m - centre, lumps_m[part], near.direction) @ mass[part]
        # The lumps before these stand for those after them too.
        twice = np.r_[2 * mass[:first], mass[part]]
        variance += mass[part] @ model.between(lumps_m[part], lumps_m[: len(twice)]) @ twice
    explained = np.sum(solve_triangular(factor, towards, lower=True) ** 2)
    return float(np.sqrt(max(variance - explained, 0)))
