"""The readings of a DEP bench, and the errors that they all share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import median_filter

_DIP_SHARE, _AROUND_M = 0.2, 0.25  # of the density around: layers differ by less, and a gap by more
# Below its first stage of densification, snow crumbles, and a core no longer fills the electrodes.
_FIRM_KG_M3, _LOOSE_KG_M3, _LOOSE_FIT = 550.0, 350.0, 5.0


def bench_permittivity(
    capacitance_pf: np.ndarray,
    conductance_ns: np.ndarray,
    empty_pf: float,
    empty_ns: float,
    frequency_khz: float,
) -> np.ndarray:
    """ε′ − i ε″ = (C − i (G − G₀) / ω) / C₀, for a guarded capacitor that the core fills."""
    return (
        capacitance_pf - 1j * (conductance_ns - empty_ns) / (2 * np.pi * frequency_khz)
    ) / empty_pf


def at_breaks(
    depth_m: np.ndarray, permittivity: np.ndarray, marks_m: Sequence[float], margin_m: float
) -> np.ndarray:
    """Which readings are within `margin_m` of a marked break, or of a dip that shows one."""
    rows = np.flatnonzero(np.isfinite(depth_m + permittivity))
    rows = rows[np.argsort(depth_m[rows])]
    step_m = np.median(np.diff(depth_m[rows])) if len(rows) > 1 else np.inf
    step_m = max(step_m, 1e-4)
    pieces = np.split(permittivity[rows], np.flatnonzero(np.diff(depth_m[rows]) > _AROUND_M) + 1)
    usual = np.concatenate(
        [median_filter(p, min(int(_AROUND_M / step_m), len(p)) | 1, mode="mirror") for p in pieces]
    )
    dips = permittivity[rows] - 1 < (1 - _DIP_SHARE) * (usual - 1)
    breaks_m = np.sort(np.r_[-np.inf, marks_m, depth_m[rows[dips]], np.inf])
    after = np.searchsorted(breaks_m, np.nan_to_num(depth_m))
    return np.minimum(depth_m - breaks_m[after - 1], breaks_m[after] - depth_m) < margin_m


def fit_error(density_kg_m3: np.ndarray, firm_share: float) -> np.ndarray:
    """The share of the electrodes that a core may leave empty. It is greater in loose snow."""
    return firm_share * np.interp(density_kg_m3, [_LOOSE_KG_M3, _FIRM_KG_M3], [_LOOSE_FIT, 1])
