"""What a glacier's shape says of its thickness before anything is sounded.

Ice thickens as the root of the distance from its margin, and is thick where it is flat:
h ∝ √d · (sin α)^−0.6. How strongly either holds, and any drift with height, is left to the
soundings.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import binary_dilation, gaussian_filter
from scipy.spatial import cKDTree

from .grid import Grid

_DISTANCE_POWER, _SLOPE_POWER = 0.5, 0.6
# Standard deviations: of those two powers, of the drift over one sd of height, and of a constant.
_DOUBTS = {"distance": 0.15, "slope": 0.1, "height": 0.15, "constant": 0.15}
_NEAR_MARGIN = 0.02  # of the mean distance: outlines are no more exact than this
_COUPLING = 1.5  # thicknesses, over which the ice feels its slope
_FLATTEST = 0.05  # at a divide the slope vanishes, and the thickness does not grow without end
_THIN = 0.4  # of the mean thickness: thinner ice departs less from the guide
VAGUE = 10.0


@dataclass(frozen=True)
class Guide:
    """Images on `grid`, which is in metres. A thickness is a sum of the `terms`, each times a
    standard normal number, and a departure in proportion to `freedom`. Its unit is the mean's.
    """

    grid: Grid
    cells: np.ndarray
    terms: list[np.ndarray]
    freedom: np.ndarray

    @classmethod
    def none(cls, grid: Grid, cells: np.ndarray) -> Guide:
        even = np.ones(cells.shape)
        return cls(grid, cells, [VAGUE * even], even)


def _smoothed(image: np.ndarray, known: np.ndarray, cells: float) -> np.ndarray:
    """Over the known cells. Far from them it goes to their mean."""
    total, weight = (
        gaussian_filter(field, cells) for field in (np.where(known, image, 0), 1.0 * known)
    )
    return (total + 1e-4 * image[known].mean()) / (weight + 1e-4)


def _margin_distance_m(
    grid: Grid, inside: np.ndarray, wanted: np.ndarray, closed_m: np.ndarray, outline_m: np.ndarray
) -> np.ndarray:
    """To the closed margin. Beyond that it is zero, and beyond an open one it carries on."""
    centres_m, distance_m = grid.centres()[wanted.ravel()], np.zeros(inside.shape)
    closed, nearest = (cKDTree(points).query(centres_m)[0] for points in (closed_m, outline_m))
    distance_m[wanted] = np.maximum(closed - nearest * ~inside[wanted], 0)
    # Smoothing takes the crease off the middle of a valley, and must spare the margin.
    blurred_m = _smoothed(distance_m, wanted, max(0.25 * distance_m[inside].mean() / grid.cell, 1))
    return np.minimum(blurred_m, distance_m)


def glacier_guide(
    grid: Grid,
    inside: np.ndarray,
    closed_m: np.ndarray,
    outline_m: np.ndarray,
    surface_m: np.ndarray | None,
    thickness_m: float,
) -> Guide:
    """The shape of a glacier's thickness before anything is sounded: h ∝ √d · (sin α)^−0.6.

    Here d is the distance to the margin, and α the surface's slope. It holds for valley glaciers
    and ice caps. Soundings set the scale, and adjust both powers: see `far_field`.

    Parameters
    ----------
    grid, inside : cells in m, and which of them are ice
    closed_m, outline_m : points in m where the ice ends, and all along the outline
    surface_m : a DEM on the grid in m, which may have holes
    thickness_m : a usual one in m, over which the slope is smoothed

    Sources
    -------
    After the idea of GlaTE (Langhammer et al. 2019). The powers are Firnline's.
    """
    wanted = binary_dilation(inside, iterations=2)
    signs = dict.fromkeys(("distance", "slope", "height"), np.zeros(inside.shape))
    if len(closed_m):
        distance_m = _margin_distance_m(grid, inside, wanted, closed_m, outline_m)
        signs["distance"] = np.log(distance_m / distance_m[inside].mean() + _NEAR_MARGIN)
    if surface_m is not None and min(inside.shape) > 1:
        rises = np.gradient(surface_m, grid.cell)
        if (known := inside & np.isfinite(rises[0] + rises[1] + surface_m)).any():
            cells = np.clip(_COUPLING * thickness_m / grid.cell, 1, 30)
            slope = np.hypot(
                np.hypot(*(_smoothed(rise, known, cells) for rise in rises)), _FLATTEST
            )
            signs["slope"] = -np.log(slope / np.hypot(1, slope))
            signs["height"] = _smoothed(surface_m, known, cells) / (np.std(surface_m[known]) + 1)
    shape = np.exp(_DISTANCE_POWER * signs["distance"] + _SLOPE_POWER * signs["slope"])
    shape /= shape[inside].mean()
    freedom = np.tanh(shape / _THIN)
    terms = [_DOUBTS[name] * shape * (sign - sign[inside].mean()) for name, sign in signs.items()]
    return Guide(grid, wanted, [VAGUE * shape, *terms, _DOUBTS["constant"] * freedom], freedom)
