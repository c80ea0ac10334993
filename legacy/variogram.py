"""The variogram of pairs of soundings, which the model is not fitted to."""

from __future__ import annotations

import numpy as np

from ..geophysics.surfaces.soundings import Soundings


def empirical_variogram(data: Soundings, bins: int = 16) -> tuple[np.ndarray, np.ndarray]:
    """Lags, and half the mean squared difference of the pairs of values near each."""
    values = data.take(np.random.default_rng(0).permutation(np.flatnonzero(~data.is_slope))[:1500])
    first, second = np.triu_indices(len(values), 1)
    lag_m = np.linalg.norm(values.points_m[first] - values.points_m[second], axis=1)
    group = np.minimum((np.sqrt(lag_m / (values.span_m / 3)) * bins).astype(int), bins)
    pairs = np.bincount(group, minlength=bins + 1)[:bins]
    sums = [
        np.bincount(group, w, bins + 1)[:bins]
        for w in (lag_m, (values.value[first] - values.value[second]) ** 2 / 2)
    ]
    return sums[0][pairs > 0] / pairs[pairs > 0], sums[1][pairs > 0] / pairs[pairs > 0]
