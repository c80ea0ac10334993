"""From the soundings of one horizon to its surface on a grid, with an error and a volume."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..errors import FirnlineError
from ..feedback import checkpoint, stage
from .covariance import Covariance
from .far_field import FarField
from .fitting import CrossValidation, fit_covariance
from .grid import Grid
from .kriging import Estimate, krige, sd_of_sum
from .margins import Margins, beside_thick_ice
from .outline import densified
from .soundings import Soundings

MAX_SOUNDINGS = 20_000  # more are thinned, which dense radar picks lose nothing by
MIN_PLACES = 4
_PLACES_ACROSS = 1000  # soundings are thinned to this many across the survey, whatever the cells
_IN_LINE = 0.012  # soundings this narrow for their length show nothing of either side
# Kriging counts for less beyond the gaps that it was tested on, and beyond a thickness, where it
# carries the slopes of lines into troughs that it cannot see.
_TESTED_GAPS = 1.5
_TAPER_DOUBT = 0.5  # of what the margin takes off a thickness: the outline may be wrong
_SHARPNESS = 1.5  # each estimate is weighted by its variance to minus this power
_REACH_GAPS, _REACH_SHARE = 3, 1 / 8  # of the survey's width: further out, kriging is only the mean


@dataclass(frozen=True)
class MapArea:
    """A grid, the length of its map unit, each cell's true area, and which cells are wanted.

    Volumes are summed over `for_volume`, whose cells do not depend on the map's.
    """

    grid: Grid
    unit_m: float
    cell_area_m2: np.ndarray
    outline: np.ndarray | None = None
    for_volume: MapArea | None = None

    def centres_m(self) -> np.ndarray:
        return self.grid.centres() * self.unit_m

    def image(self, cells: np.ndarray, values: np.ndarray) -> np.ndarray:
        full = np.full(self.grid.rows * self.grid.columns, np.nan, dtype=np.float32)
        full[cells] = values
        return full.reshape(self.grid.rows, self.grid.columns)


@dataclass(frozen=True)
class Surface:
    """`value` covers the whole outline. `far` marks its cells that no sounding is near.

    `coarse` is the same surface on the cells for the volume, with each one's `distance_m` from the
    soundings. A profile, whose soundings lie in one line, has no volume. Of the volume's error,
    `volume_shared_m3` comes from what all soundings share.
    """

    value: np.ndarray
    sd: np.ndarray
    far: np.ndarray
    data: Soundings
    model: Covariance
    validation: CrossValidation
    reach_m: float
    volume_sd_m3: float
    coarse: Surface | None = None
    distance_m: np.ndarray | None = None
    is_profile: bool = False
    volume_shared_m3: float = np.nan
    margins: Margins | None = None

    def shown(self, image: np.ndarray) -> np.ndarray:
        return np.where(self.far, np.nan, image)


def _distances_m(soundings: Soundings, points_m: np.ndarray) -> np.ndarray:
    tree, parts = cKDTree(soundings.thinned(soundings.span_m / 300, MAX_SOUNDINGS).points_m), []
    for part in np.array_split(points_m, len(points_m) // 2**18 + 1):
        checkpoint()
        parts.append(tree.query(part)[0].astype(np.float32))
    return np.concatenate(parts)


def is_profile(data: Soundings) -> bool:
    """Whether the soundings lie along one straight line, with no slope across it."""
    across, along = np.linalg.eigvalsh(np.cov(data.points_m.T))
    return bool(across < _IN_LINE**2 * along and not data.is_slope.any())


def map_surface(
    data: Soundings,
    area: MapArea,
    reach_m: float | None = None,
    margin: Soundings | None = None,
    far_field: FarField | None = None,
    margins: Margins | None = None,
) -> Surface:
    """Fit a covariance to the soundings, and krige them with those of the margin.

    A `far_field` takes over wherever it is the surer. Cells further than `reach_m` from a sounding
    are far. Zero leaves none out, which is the default with a `far_field`. Otherwise it is three
    times the gaps between the lines, or an eighth of the survey's width. A thickness goes to zero
    at closed `margins`.
    """
    spacing_m = data.span_m / _PLACES_ACROSS if len(data) else 0
    data = data.thinned(spacing_m, MAX_SOUNDINGS) if spacing_m else data
    values = data.take(~data.is_slope)
    if len(values) < MIN_PLACES or not spacing_m:
        raise FirnlineError(
            "a surface needs values at {} different places or more. Check {FIELD}, {HORIZON} and "
            "the positions.",
            [MIN_PLACES],
        )
    with stage(0, 0.4):
        model, validation = fit_covariance(data)
    gap_m, in_line = values.gap_m(), is_profile(data)
    if reach_m is None and in_line:
        reach_m = max(2 * gap_m, 1.5 * area.grid.cell * area.unit_m)
    elif reach_m is None:
        reach_m = 0 if far_field else max(_REACH_GAPS * gap_m, _REACH_SHARE * values.span_m)
    known = Soundings.joined(data, margin).thinned(spacing_m, 2 * MAX_SOUNDINGS) if margin else data

    near_m = min(_TESTED_GAPS * gap_m, max(float(values.value.mean()), 1e-3))

    def on(mapped: MapArea, with_volume: bool) -> Surface:
        centres_m = mapped.centres_m()
        distance_m = _distances_m(values, centres_m)
        far = distance_m > (reach_m or np.inf)
        cells = np.flatnonzero(~far if mapped.outline is None else mapped.outline)
        if far[cells].all():
            raise FirnlineError(
                "no cell of the grid is near a sounding. Check {EXTENT}, {OUTLINE}, {CELL_SIZE} "
                "and each layer's CRS."
            )
        centres_m, area_m2 = centres_m[cells], mapped.cell_area_m2.ravel()[cells].astype(float)
        near = krige(known, model, centres_m)
        value, sd, share = near.value, near.sd, np.zeros(len(cells))
        if far_field:
            value, sd, share = _joined(near, far_field.at(centres_m), distance_m[cells] / near_m)
        if margins:
            lost = value * (1 - margins.taper(centres_m, value, distance_m[cells]))
            value, sd = value - lost, np.hypot(sd, _TAPER_DOUBT * lost)
        volume_sd_m3 = shared_m3 = np.nan
        if with_volume and not in_line:
            parts = [sd_of_sum(known, model, centres_m, area_m2 * (1 - share) + 1e-9)]
            parts += [far_field.sd_of_sum(centres_m, area_m2 * share)] if far_field else []
            shared_m3 = float(area_m2 @ near.shared_sd)
            volume_sd_m3 = float(np.hypot(sum(parts), shared_m3))
        value, sd = mapped.image(cells, value), mapped.image(cells, sd)
        far, distance_m = far.reshape(value.shape), distance_m.reshape(value.shape)
        return Surface(
            value,
            sd,
            far,
            data,
            model,
            validation,
            reach_m or 0,
            volume_sd_m3,
            None,
            distance_m,
            in_line,
            shared_m3,
            margins,
        )

    with stage(0.4, 0.9):
        surface = on(area, area.for_volume is None)
    if area.for_volume is None or in_line:
        return surface
    with stage(0.9, 1):
        coarse = on(area.for_volume, True)
    return replace(surface, coarse=coarse, volume_sd_m3=coarse.volume_sd_m3)


def _joined(
    near: Estimate, far: tuple[np.ndarray, np.ndarray], away: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Value, error, and the far field's share. The two rest on the same soundings, so joining them
    does not make the error smaller than either's.
    """
    variance = near.sd**2 - near.shared_sd**2
    share = 1 / (1 + (far[1] ** 2 / (variance * (1 + away**2) + 1e-12)) ** _SHARPNESS)
    value = (1 - share) * np.maximum(near.value, 0) + share * far[0]
    apart = share * (1 - share) * (near.value - far[0]) ** 2
    variance = (1 - share) * np.minimum(variance, far[1] ** 2) + share * far[1] ** 2 + apart
    return value, np.sqrt(variance + near.shared_sd**2), share


def closed_margin(
    rings_m: Sequence[np.ndarray], thickness: Soundings, spacing_m: float
) -> tuple[np.ndarray, float]:
    """Points along an outline at which the ice can thin to nothing, and their share of it.

    An outline also runs along divides and calving fronts, where the ice is thick. Those show in
    the soundings: to reach zero there from one of them, the bed would rise at more than 45°.
    """
    points_m = densified(rings_m, spacing_m)
    is_open = beside_thick_ice(points_m, thickness, spacing_m)
    return points_m[~is_open], float(1 - is_open.mean())
