"""The velocity in snow, from depths that were probed beside a radar line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..errors import FirnlineError
from ..numerics import robust_sd

MIN_PROBES = 3
_STRAY_SDS = 3.5  # a probe that stopped on an ice layer, or went into the ground
_LEAST_SCATTER_M = 0.01  # probes are read to a centimetre


@dataclass(frozen=True)
class ProbeFit:
    """`left_out_m` is the radar's depth at each probe by the velocity that the others give.

    Of the velocity's error, `scatter_sd_m_us` comes from the probes' scatter.
    """

    velocity_m_us: float
    velocity_sd_m_us: float
    scatter_sd_m_us: float
    probed_m: np.ndarray
    left_out_m: np.ndarray
    is_stray: np.ndarray

    @property
    def miss_m(self) -> np.ndarray:
        return self.left_out_m - self.probed_m

    @property
    def rmse_m(self) -> float:
        return float(np.sqrt(np.mean(self.miss_m[~self.is_stray] ** 2)))


def fit_probes(
    twtt_ns: np.ndarray, probed_m: np.ndarray, separation_m: np.ndarray, bias_sd_m: float
) -> ProbeFit:
    """v = Σ 2 √(d² + s² / 4) / Σ t, with the error by the jackknife.

    A probe and its pick are not at quite the same place, so both scatter. That would flatten a
    regression's slope, and does not bias this ratio. `bias_sd_m` is what all probes or all picks
    may be off by, as when the tip enters the soil or the sledge sinks in.
    """
    if len(probed_m) < MIN_PROBES:
        raise FirnlineError(
            "{} probes are beside a pick, and {} are needed. Check each layer's CRS, {HORIZON} and "
            "{MAX_DISTANCE}.",
            [len(probed_m), MIN_PROBES],
        )
    path_m = 2 * np.hypot(probed_m, separation_m / 2)
    miss_m = (path_m - np.median(path_m / twtt_ns) * twtt_ns) / 2
    count = len(path_m)
    strays = stats.t.isf(
        stats.norm.sf(_STRAY_SDS), count - 1
    )  # few probes tell their scatter badly
    kept = np.abs(miss_m) <= strays * max(robust_sd(miss_m), _LEAST_SCATTER_M)
    total_m, total_ns, count = path_m[kept].sum(), twtt_ns[kept].sum(), int(kept.sum())
    others_m_ns = (total_m - kept * path_m) / (total_ns - kept * twtt_ns)
    student = stats.t.ppf(stats.norm.cdf(2), count - 1) / 2
    scatter_m_us = 1000 * student * np.sqrt(count - 1) * np.std(others_m_ns[kept])
    bias_m_us = 1000 * bias_sd_m * np.sum(4 * probed_m[kept] / path_m[kept]) / total_ns
    left_out_m = np.sqrt(np.maximum((others_m_ns * twtt_ns) ** 2 - separation_m**2, 0)) / 2
    sd_m_us = float(np.hypot(scatter_m_us, bias_m_us))
    return ProbeFit(1000 * total_m / total_ns, sd_m_us, scatter_m_us, probed_m, left_out_m, ~kept)
