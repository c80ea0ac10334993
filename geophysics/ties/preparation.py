"""Make two logs comparable: on one step, without their trends, and of one spread."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, median_filter, uniform_filter1d

from ..firn.column import SURFACE_DENSITY_KG_M3
from ..firn.densification import fit_shape, shape_prior, staged_density
from ..logs import Log
from ..numerics import group_means
from ..radar.signal import analytic

_TREND_STEPS = 41  # what varies more slowly is the trend, and is not shared between cores
_TALL = 10.0  # spreads: taller peaks are cut down, or any two great eruptions would make a tie
DESCRIPTIONS = {
    "peaks": "its peaks over a running median, scaled by the local spread",
    "density": "its departures from a fitted densification curve, scaled by the local spread",
    "anomalies": "its departures from a running mean, scaled by the local spread",
    "envelope": "the peaks of its envelope over a running median, scaled by the local spread",
}
_GAP_STEPS = 5  # so many times the usual step is a gap in the log
_LEAST_LOGGED, _LEAST_SPREAD = 0.2, 0.02  # shares, so that gaps and flat stretches are not blown up


@dataclass(frozen=True)
class Series:
    """Values at `start_m` + n × `step_m`, of about unit spread, and zero where `known` is false."""

    start_m: float
    step_m: float
    values: np.ndarray
    known: np.ndarray

    @property
    def depth_m(self) -> np.ndarray:
        return self.start_m + self.step_m * np.arange(len(self.values))

    def place(self, depth_m: np.ndarray) -> np.ndarray:
        return (depth_m - self.start_m) / self.step_m


def evenly_spaced(log: Log, step_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Means over each step, or interpolated where samples are sparser; and which are
    not in a gap.
    """
    number = np.round((log.depth_m - log.depth_m[0]) / step_m).astype(int)
    depth_m = log.depth_m[0] + step_m * np.arange(number[-1] + 1)
    counts = np.bincount(number)
    values = np.where(counts > 1, group_means(number, log.values), log.at(depth_m))
    gaps_m = np.diff(log.depth_m)
    usual_m = median_filter(gaps_m, 21, mode="mirror")
    inside = np.clip(np.searchsorted(log.depth_m, depth_m) - 1, 0, len(gaps_m) - 1)
    return values, (counts > 0) | (gaps_m <= np.maximum(_GAP_STEPS * usual_m, 2 * step_m))[inside]


def prepare(log: Log, how: str, step_m: float, blur_m: float = 0.0) -> Series:
    """`how` is a key of `DESCRIPTIONS`. `blur_m` matches the other log's coarser resolution."""
    if how == "density":
        coarse = log.binned(max(log.spacing_m, 0.25))
        shape = fit_shape(
            coarse.depth_m,
            np.clip(coarse.values, 100, 1000),
            shape_prior(None, SURFACE_DENSITY_KG_M3),
        )[0]
        log = Log(log.depth_m, log.values - staged_density(log.depth_m, shape))
    if how == "envelope":
        fine_m = max(log.spacing_m, np.ptp(log.depth_m) / 2**20)
        values = evenly_spaced(log, fine_m)[0]
        log = Log(
            log.depth_m[0] + fine_m * np.arange(len(values)),
            np.abs(analytic(values - values.mean())),
        )
    values, known = evenly_spaced(log, step_m)
    if blur_m > step_m / 2:
        values = gaussian_filter1d(values, blur_m / step_m)
    window = (
        int(
            min(
                max(_TREND_STEPS, 10 * blur_m / step_m, 12 * log.spacing_m / step_m),
                len(values) / 3,
            )
        )
        | 1
    )
    if how in ("peaks", "envelope"):
        values = values - median_filter(values, window, mode="mirror")
    else:
        values = values - gaussian_filter1d(values, window / 2)
    size = np.abs(values * known)
    wide = 5 * window
    spread = uniform_filter1d(
        np.minimum(size, 4 * uniform_filter1d(size, wide)), wide
    ) / np.maximum(uniform_filter1d(1.0 * known, wide), _LEAST_LOGGED)
    values = values / (1.3 * np.maximum(spread, _LEAST_SPREAD * size.mean()) + 1e-300)
    # Dips in conductivity are breaks in the core, and only its peaks are shared between cores.
    values = np.maximum(values, 0) if how in ("peaks", "envelope") else values
    values = _TALL * np.arcsinh(values / _TALL)
    values = (values - values[known].mean()) * known
    return Series(float(log.depth_m[0]), step_m, values / (values[known].std() + 1e-300), known)


def surrogate(series: Series, random: np.random.Generator) -> np.ndarray:
    """The same values in another order that has nearly the same spectrum (iterated AAFT)."""
    values = series.values[series.known]
    ordered, sizes = np.sort(values), np.abs(np.fft.rfft(values))
    shuffled = random.permutation(values)
    for _ in range(12):
        shuffled[
            np.argsort(
                np.fft.irfft(sizes * np.exp(1j * np.angle(np.fft.rfft(shuffled))), len(values))
            )
        ] = ordered
    result = np.zeros(len(series.values))
    result[series.known] = shuffled
    return result
