"""The released `formats.tables.soundings`: the first margin of zeros."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..formats.raster import Raster
from ..geophysics.feedback import note
from ..geophysics.geodesy import path_length_m
from ..geophysics.surfaces.mapping import closed_margin
from ..geophysics.surfaces.soundings import Soundings
from ..workflows.steps.soundings import Placement


def margin_soundings(
    rings: Sequence[np.ndarray],
    data: Soundings,
    place: Placement,
    dem: Raster | None,
    is_open: Callable[[np.ndarray, float], np.ndarray] | None,
) -> Soundings:
    """Zero thickness along an outline. With a `dem`, the data and the result are elevations.

    `is_open(points, distance)` tells which map points are that near a divide or front.
    """
    thickness = data
    if dem:
        thickness = Soundings.of_values(
            data.points_m,
            np.where(
                data.is_slope,
                np.nan,
                dem.sample(data.points_m / place.unit_m, place.crs) - data.value,
            ),
            data.sd,
        )
    rings_m = [ring[:, :2] * place.unit_m for ring in rings]
    spacing_m = sum(path_length_m(ring)[-1] for ring in rings_m) / 800
    points_m, share = closed_margin(rings_m, thickness, spacing_m)
    if is_open:
        points_m = points_m[~is_open(points_m / place.unit_m, 3 * spacing_m / place.unit_m)]
    note(
        "Soundings show thick ice along {:.0%} of the outline, where it was not set to zero.",
        [1 - share],
    )
    value = dem.sample(points_m / place.unit_m, place.crs) if dem else np.zeros(len(points_m))
    return Soundings.of_values(points_m, value)
