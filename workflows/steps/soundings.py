"""Tables of picks, thicknesses and bed points as soundings to grid."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import distance_transform_edt

from ...formats.columns import quantities as q
from ...formats.columns.conversion import zeros_m
from ...formats.columns.coordinates import points_of
from ...formats.columns.pick_table import PickTable, horizons_of, warn_of_missing_depths
from ...formats.columns.single_core import downwards
from ...formats.columns.table import Table
from ...formats.crs import ground_steps, transform
from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.numerics import members
from ...geophysics.seismic.flags import NO_CROSS_DIP
from ...geophysics.surfaces.mapping import MIN_PLACES, MapArea, map_surface
from ...geophysics.surfaces.soundings import Soundings

_PATCH_M = 50.0  # about the width of the patch of bed that a reflection comes from
_DEM_SOUNDINGS = 1500
_ELEVATIONS = r"elev|altitude|^z$|^z_?bed|bed_?z|^alt$|^bed(rock)?(_m)?$"
_FROM_DEPTH = r"accum|water_equiv"
_USUALLY_SHARED = (
    0.02  # of a depth whose table does not say: about the error of an assumed velocity
)
_NO_LENGTHS = r"(_ns|_a|_db|_db_km|_deg|_m3|_m_us|_m_s)$|accum|water_equiv|confidence|twt|^swe"


def value_field(table: Table, chosen: str) -> str:
    """The field that the user chose; or else the depth or thickness, or picks' elevations."""
    if not chosen and {"depth_m", "elevation_m"} <= set(table.names):
        has_depths, has_heights = (
            np.isfinite(table.numbers(q.exactly(name))).any() for name in ("depth_m", "elevation_m")
        )
        chosen = "elevation_m" if has_heights and not has_depths else ""
    if not chosen and len(table.candidates(q.THICKNESS)) != 1:
        raise FirnlineError(
            "{}: it is not clear what to use. Set {FIELD} to one of {}.",
            [table.source, ", ".join(table.names)],
        )
    return table.names[table.find_as(q.THICKNESS, chosen)]


def guess_kind(field: str) -> str:
    """Whether a field is a "depth" below the surface, an "elevation", or some "other" quantity."""
    name = field.lower()
    if re.search(_ELEVATIONS, name):
        return "elevation"
    if re.search(_NO_LENGTHS, name):
        return "other"
    if not re.search(r"thick|depth|mächtig", name):
        warn(
            "The name '{}' does not say what it is, and it was taken as a depth. If it is not, "
            "set {QUANTITY}.",
            [field],
        )
    return "depth"


def error_field(table: Table, field: str) -> str:
    """The field that holds the error of another: age_sd_a for age_a, and so on. "" if none does."""
    guesses = [
        f"{field[: part.end()]}_sd{field[part.end() :]}" for part in re.finditer("[^_]+", field)
    ]
    guesses += ["depth_sd_m"] * (field == "elevation_m")
    return next((name for name in guesses if name in table.names), "")


def horizon_rows(table: Table, wanted: str) -> dict[str, np.ndarray]:
    """The rows of each horizon, or of the one wanted. Without the field, all rows are the bed."""
    rows = members(horizons_of(table, wanted or BED))
    if wanted and wanted not in rows:
        raise FirnlineError(
            "{} has no horizon '{}'. Set {HORIZON} to one of: {}.",
            [table.source, wanted, ", ".join(rows)],
        )
    return {wanted: rows[wanted]} if wanted else rows


def _shared_error(
    table: Table,
    field: str,
    sd_field: str,
    kind: str,
    value: np.ndarray,
    sd: np.ndarray,
    stated_share: float | None,
) -> np.ndarray:
    """The part of each value's error that the whole survey shares, and no map may average away."""
    depth_m, depth_sd_m, shared_m = (
        table.numbers(q.exactly(name), np.nan) for name in ("depth_m", "depth_sd_m", "shared_sd_m")
    )
    size = np.abs(np.nan_to_num(depth_m) if kind == "elevation" else value)
    if stated_share is not None:
        return stated_share * size
    if field.lower().startswith("age_"):
        return sd
    if re.search(_FROM_DEPTH, field.lower()):  # only the pick's own error is the row's own
        own_m2 = np.maximum(depth_sd_m**2 - np.nan_to_num(shared_m) ** 2, 0)
        own_share2 = np.nan_to_num(own_m2 / np.maximum(depth_m, 1e-3) ** 2)
        return np.sqrt(np.maximum(sd**2 - own_share2 * value**2, 0))
    shared_m = shared_m if sd_field in ("depth_sd_m", "local_sd_m") else np.nan * sd
    usual = _USUALLY_SHARED * size * (kind != "other")
    return np.fmin(np.where(np.isnan(shared_m), usual, shared_m), sd)


@dataclass(frozen=True)
class Placement:
    """Where a table's rows lie on a map: in its CRS, scaled so that a unit is a metre.

    `shared_share` is the relative error that all values share, if the user has stated it.
    """

    crs: str
    unit_m: float
    shared_share: float | None = None

    def points_m(self, table: Table | PickTable) -> np.ndarray:
        """To the centimetre. Evenly spaced picks tie for nearest neighbour, and the last bits of
        a projection, which differ from run to run, must not decide between them.
        """
        points = table.points if isinstance(table, PickTable) else points_of(table)
        return np.round(transform(points, table.crs, self.crs) * self.unit_m, 2)

    def parts_m(self, shapes: Shapes) -> list[np.ndarray]:
        """x, y of the vertices of each ring or line."""
        return [part[:, :2] * self.unit_m for _, part in shapes.parts(self.crs)]

    def values(self, table: Table, field: str, kind: str, sd_field: str = "") -> Soundings:
        """Depths and elevations are turned into metres; other quantities stay as they are."""
        scale = {} if kind == "other" else q.THICKNESS.units
        sd_field = sd_field or error_field(table, field)
        value = table.convert(
            table.find_as(q.exactly("FIELD"), field), replace(q.THICKNESS, field=field, units=scale)
        )
        if kind == "depth":
            value = downwards(value, table.source)
        if (
            field == "depth_m"
            and (zero_m := zeros_m(table.text(q.exactly("conversion"), ""))).any()
        ):
            note(
                "Depths are mapped from the surface, {:.1f} m above the core's zero.",
                [np.median(zero_m)],
            )
            value = value + zero_m
        sd = (
            table.convert(
                table.find_as(q.exactly("SD_FIELD"), sd_field), q.exactly(sd_field, scale)
            )
            if sd_field
            else np.nan * value
        )
        shared = _shared_error(table, field, sd_field, kind, value, sd, self.shared_share)
        own_sd = np.sqrt(np.maximum(sd**2 - shared**2, 0))
        return Soundings.of_values(self.points_m(table), value, own_sd, shared)

    def surface_heights(self, table: Table) -> Soundings:
        """The ice surface, from the points that know it."""
        height_m = table.numbers(q.exactly("surface_elevation_m"), np.nan)
        implied_m = table.numbers(q.exactly("elevation_m"), np.nan) + table.numbers(
            q.exactly("depth_m"), np.nan
        )
        return Soundings.of_values(
            self.points_m(table), np.where(np.isnan(height_m), implied_m, height_m)
        )

    def thickness(self, bed: Soundings, dem: Raster, area: MapArea, top: np.ndarray) -> Soundings:
        """Elevations and slopes as the thickness below the DEM, or in its holes below `top`."""

        def surface_m(points_m: np.ndarray) -> np.ndarray:
            sampled_m = dem.sample(points_m / self.unit_m, self.crs)
            return np.where(
                np.isnan(sampled_m), area.grid.between(top, points_m / self.unit_m), sampled_m
            )

        ahead_m, behind_m = (
            surface_m(bed.points_m + way * _PATCH_M * bed.direction) for way in (1, -1)
        )
        above = np.where(bed.is_slope, (ahead_m - behind_m) / (2 * _PATCH_M), ahead_m)
        return replace(bed, value=above - bed.value)

    def bed_points(self, table: Table, kind: str, dem: Raster | None) -> Soundings:
        """Seismic bed points as values and slopes, of the bed's elevation or of the thickness."""
        local = "local_sd_m" * table.has(q.exactly("local_sd_m"))
        values = self.values(table, f"{kind}_m", kind, local)
        points_m = self.points_m(table)
        placed = np.isfinite(points_m).all(axis=1)
        table, points_m = table.take(placed), points_m[placed]
        dip, direction = (
            np.radians(table.numbers(q.exactly(name))) for name in ("dip_deg", "dip_direction_deg")
        )
        downhill = np.column_stack([np.sin(direction), np.cos(direction)])
        # From east and north to the map's axes, which grid convergence turns.
        steps = ground_steps(points_m / self.unit_m, self.crs) / self.unit_m
        gradient = -np.einsum("n,ni,nij->nj", np.tan(dip), downhill, steps)
        sd = np.radians(table.numbers(q.exactly("dip_sd_deg"), 1.0)) / np.cos(dip) ** 2
        if kind == "depth":
            gradient = self._surface_gradient(table, points_m, dem) - gradient
        note(
            "{}: {} depths and {} dips were used.",
            [table.source, len(values), np.isfinite(gradient).all(axis=1).sum()],
        )
        inline = np.array(
            [NO_CROSS_DIP in flag for flag in table.text(q.exactly("flag"), "")], bool
        )
        whole = Soundings.of_gradients(points_m[~inline], gradient[~inline], sd[~inline])
        # A line of geophones shows the slope along itself alone.
        along = np.einsum("ni,nij->nj", downhill, steps)
        along *= np.where(along[:, :1] < 0, -1, 1) / np.linalg.norm(along, axis=1, keepdims=True)
        slopes = np.sum(gradient * along, axis=1)
        parts = Soundings(points_m, along, slopes, sd, 0 * sd).take(
            inline & np.isfinite(slopes + sd)
        )
        return Soundings.joined(values, whole, parts)

    def _surface_gradient(
        self, table: Table, points_m: np.ndarray, dem: Raster | None
    ) -> np.ndarray:
        """The ice surface's slope: from the DEM, or from a plane through the points' surface."""
        heights = self.surface_heights(table)
        gradient = np.zeros_like(points_m)
        if len(heights) >= 3:
            offset_m = heights.points_m - heights.points_m.mean(axis=0)
            gradient += np.linalg.lstsq(offset_m, heights.value - heights.value.mean(), rcond=1e-2)[
                0
            ]
        if dem is None:
            return gradient
        rises = [
            dem.sample((points_m + step) / self.unit_m, self.crs)
            - dem.sample((points_m - step) / self.unit_m, self.crs)
            for step in _PATCH_M * np.eye(2)
        ]
        sampled = np.column_stack(rises) / (2 * _PATCH_M)
        return np.where(np.isnan(sampled), gradient, sampled)


def ice_surface(
    tables: Sequence[Table], dem: Raster | None, area: MapArea, place: Placement
) -> np.ndarray | None:
    """The surface elevation of each cell: the DEM's, and elsewhere kriged from the DEM and the
    points. None if neither knows it.
    """
    centres, top = area.grid.centres(), np.full(area.cell_area_m2.shape, np.nan, np.float32)
    if dem:
        top = dem.sample(centres, place.crs).reshape(top.shape).astype(np.float32)
    holes = np.isnan(top) & (True if area.outline is None else area.outline)
    if holes.any():
        some = np.flatnonzero(np.isfinite(top))
        some = np.random.default_rng(0).permutation(some)[:_DEM_SOUNDINGS]
        sampled = Soundings.of_values(centres[some] * place.unit_m, top.ravel()[some].astype(float))
        heights = Soundings.joined(sampled, *map(place.surface_heights, tables))
        if len(np.unique(heights.points_m, axis=0)) < MIN_PLACES:
            return top if len(some) else None
        if dem:
            share = holes.sum() / (holes.size if area.outline is None else area.outline.sum())
            warn(
                "The DEM has no value in {:.0%} of the map. The ice surface there was kriged, and "
                "its error is not included.",
                [share],
            )
        else:
            note("With no DEM, the ice surface was kriged from the points' own heights.")
        top[holes] = map_surface(heights, replace(area, outline=holes, for_volume=None), 0).value[
            holes
        ]
    # Cells on the outline's edge are interpolated with those just beyond it.
    nearest = distance_transform_edt(np.isnan(top), return_distances=False, return_indices=True)
    return top[tuple(nearest)]


def warn_of_unconverted(table: Table, field: str) -> None:
    if field in ("depth_m", "elevation_m") and {"depth_m", "twtt_ns"} <= set(table.names):
        columns = (table.numbers(q.exactly(name)) for name in ("depth_m", "twtt_ns"))
        warn_of_missing_depths(table.source, *columns)
