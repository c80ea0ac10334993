"""From the soundings of one horizon to its surface on a grid, with an error and a volume."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..errors import FirnlineError
from ..feedback import checkpoint, stage
from ..geodesy import interpolate_rows, path_length_m
from .covariance import Covariance
from .fitting import CrossValidation, fit_covariance
from .grid import Grid
from .kriging import krige, sd_of_sum
from .soundings import Soundings

MAX_SOUNDINGS = 20_000  # more are thinned, which dense radar picks lose nothing by
MIN_PLACES = 4


@dataclass(frozen=True)
class MapArea:
    """A grid, the length of its map unit, each cell's true area, and which cells are wanted."""

    grid: Grid
    unit_m: float
    cell_area_m2: np.ndarray
    outline: np.ndarray | None = None

    def image(self, cells: np.ndarray, values: np.ndarray) -> np.ndarray:
        full = np.full(self.grid.rows * self.grid.columns, np.nan, dtype=np.float32)
        full[cells] = values
        return full.reshape(self.grid.rows, self.grid.columns)


@dataclass(frozen=True)
class Surface:
    """`value` covers the whole outline. `far` marks its cells that no sounding is near."""

    value: np.ndarray
    sd: np.ndarray
    far: np.ndarray
    data: Soundings
    model: Covariance
    validation: CrossValidation
    reach_m: float
    volume_sd_m3: float

    def shown(self, image: np.ndarray) -> np.ndarray:
        return np.where(self.far, np.nan, image)


def map_surface(
    data: Soundings, area: MapArea, reach_m: float | None = None, margin: Soundings | None = None
) -> Surface:
    """Fit a covariance to the soundings, and krige them with those of the margin.

    Cells further than `reach_m` from a sounding are far: by default three times the gaps between
    the lines, or an eighth of the survey's width. Zero leaves none out.
    """
    spacing_m = min(area.grid.cell * area.unit_m / 2, data.span_m / 300) if len(data) else 0
    data = data.thinned(spacing_m, MAX_SOUNDINGS) if spacing_m else data
    values = data.take(~data.is_slope)
    if len(values) < MIN_PLACES or not spacing_m:
        raise FirnlineError(
            f"a surface needs values at {MIN_PLACES} different places or more. Check FIELD, "
            "HORIZON and the positions."
        )
    with stage(0, 0.4):
        model, validation = fit_covariance(data)
    if reach_m is None:
        reach_m = max(3 * values.gap_m(), values.span_m / 8)
    known = Soundings.joined(data, margin).thinned(spacing_m, 2 * MAX_SOUNDINGS) if margin else data

    centres_m = area.grid.centres() * area.unit_m
    far = np.zeros(len(centres_m), dtype=bool)
    if reach_m:
        tree = cKDTree(known.thinned(reach_m / 20, MAX_SOUNDINGS).points_m)
        for start in range(0, len(far), 2**18):
            checkpoint()
            part = slice(start, start + 2**18)
            far[part] = np.isinf(tree.query(centres_m[part], distance_upper_bound=reach_m)[0])
    cells = np.flatnonzero(~far if area.outline is None else area.outline)
    if far[cells].all():
        raise FirnlineError(
            "no cell of the grid is near a sounding. Check EXTENT, OUTLINE, CELL_SIZE and each "
            "layer's CRS."
        )
    centres_m = centres_m[cells]
    with stage(0.4, 1):
        estimate = krige(known, model, centres_m)
    area_m2 = area.cell_area_m2.ravel()[cells].astype(float)
    volume_sd_m3 = np.hypot(
        sd_of_sum(known, model, centres_m, area_m2), area_m2 @ estimate.shared_sd
    )
    value, sd = area.image(cells, estimate.value), area.image(cells, estimate.sd)
    return Surface(
        value, sd, far.reshape(value.shape), data, model, validation, reach_m, float(volume_sd_m3)
    )


def closed_margin(
    rings_m: Sequence[np.ndarray], thickness: Soundings, spacing_m: float
) -> tuple[np.ndarray, float]:
    """Points along an outline at which the ice can thin to nothing, and their share of it.

    An outline also runs along divides and calving fronts, where the ice is thick. Those show in
    the soundings: to reach zero there from one of them, the bed would rise at more than 45°.
    """
    lengths = [path_length_m(ring) for ring in rings_m]
    points_m = np.concatenate(
        [
            interpolate_rows(np.arange(0, s[-1], spacing_m), s, ring)
            for ring, s in zip(rings_m, lengths)
        ]
    )
    values = thickness.take(~thickness.is_slope).thinned(spacing_m / 2, MAX_SOUNDINGS)
    tree = cKDTree(points_m)
    # Each sounding too thick for its distance opens the margin for twice its thickness around.
    allowance_m = 0.1 * np.quantile(values.value, 0.9) + 2 * values.sd
    thick = values.value - allowance_m > tree.query(values.points_m)[0]
    is_open = np.zeros(len(points_m), dtype=bool)
    for near in tree.query_ball_point(values.points_m[thick], 2 * values.value[thick]):
        is_open[near] = True
    return points_m[~is_open], float(1 - is_open.mean())
