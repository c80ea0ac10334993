"""The depth of any age, between dated layers."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import PchipInterpolator

_NEIGHBOURS = 2  # so many layers to either side tell how well layers follow from each other
_LEAST_SHARE, _UNGUIDED_SHARE = 0.01, 0.1  # of the gap, with a core's scale and with none
_STRAIN_SHARE = 0.2  # of a gap's departure from the usual may lie in one half of it


def _between(guide: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The layer below each wanted value, and the share of the way to it from the one above."""
    below = np.clip(np.searchsorted(guide, wanted), 1, len(guide) - 1)
    return below, (wanted - guide[below - 1]) / (guide[below] - guide[below - 1])


def _roughness_m(guide: np.ndarray, depth_m: np.ndarray) -> np.ndarray:
    """For each layer, its squared miss when it is left out, for a metre of a Brownian bridge."""
    found = np.zeros(len(guide))
    for layer in range(1, len(guide) - 1):
        near = [n for n in range(layer - 2, layer + 3) if n != layer and 0 <= n < len(guide)]
        whole_m = depth_m[:, np.isfinite(depth_m[[*near, layer]]).all(axis=0)]
        if whole_m.size:
            miss_m = PchipInterpolator(guide[near], whole_m[near])(guide[layer]) - whole_m[layer]
            upper_m, lower_m = np.diff(whole_m[layer - 1 : layer + 2], axis=0)
            found[layer] = np.mean(miss_m**2 * (1 / upper_m + 1 / lower_m))
    return found


def in_order(depth_m: np.ndarray) -> np.ndarray:
    """Without the picks, by layer and place, that lie above a younger or below an older one."""
    edge = np.full((1, depth_m.shape[1]), np.inf)
    above = np.fmax.accumulate(np.vstack([0 * np.sign(edge), depth_m[:-1]]))
    below = np.fmin.accumulate(np.vstack([edge, depth_m[:0:-1]]))[::-1]
    return np.where((depth_m > above) & (depth_m < below), depth_m, np.nan)


def isochrones(
    guide: np.ndarray, depth_m: np.ndarray, wanted: np.ndarray, is_guided: bool, *others: np.ndarray
) -> np.ndarray:
    """Depths at `wanted` values of `guide`, from layers' depths by layer and place.

    The guide is each layer's depth in a core if `is_guided`, and else its age. At each place a
    monotone cubic (Fritsch and Carlson 1980) runs from the surface through the layers that are
    there. Its error is a Brownian bridge's, as rough as nearby layers are when each is left out.

    Returns the depths, their errors, and each of `others` interpolated linearly, by wanted value
    and place. They are NaN below the deepest layer.
    """
    guide = np.r_[0, guide]
    depth_m = np.vstack([np.zeros(depth_m.shape[1]), depth_m])
    values = np.reshape([np.vstack([each[:1], each]) for each in others], (-1, *depth_m.shape))
    roughness_m = _roughness_m(guide, depth_m)
    found = np.full((2 + len(others), len(wanted), depth_m.shape[1]), np.nan)
    patterns, pattern = np.unique(np.isfinite(depth_m), axis=1, return_inverse=True)
    for number, there in enumerate(map(np.flatnonzero, patterns.T)):
        places, inside = np.flatnonzero(pattern.ravel() == number), wanted <= guide[there[-1]]
        if len(there) < 2 or not inside.any():
            continue
        below, share = _between(guide[there], wanted[inside])
        upper, lower, share = there[below - 1], there[below], share[:, None]
        gap_m = depth_m[lower][:, places] - depth_m[upper][:, places]
        usual_m = np.c_[guide[lower] - guide[upper]] if is_guided else gap_m
        around = zip(np.maximum(upper - _NEIGHBOURS + 1, 0), lower + _NEIGHBOURS)
        rough_m = np.c_[[roughness_m[first:last].max() for first, last in around]]
        least = _LEAST_SHARE if is_guided else _UNGUIDED_SHARE
        bridge_m2 = (
            rough_m * gap_m + (least * gap_m) ** 2 + (_STRAIN_SHARE * (gap_m - usual_m)) ** 2
        )
        curve = PchipInterpolator(guide[there], depth_m[there][:, places])
        rows, columns = np.ix_(inside, places)
        found[0, rows, columns] = curve(wanted[inside])
        found[1, rows, columns] = np.sqrt(share * (1 - share) * bridge_m2)
        top, bottom = (
            values[:, layers][..., places] for layers in (np.where(upper, upper, lower), lower)
        )
        found[2:, rows, columns] = top + share * (bottom - top)
    return found
