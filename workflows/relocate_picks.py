"""Picks to the points that their echoes came from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..figures.results import points_figure
from ..formats.crs import first_projected, ground_steps, transform
from ..formats.raster import Raster
from ..formats.shapes import Shapes
from ..formats.tables import quantities as q
from ..formats.tables.contents import air_times_ns, confidences, horizons_of, located, points_of
from ..formats.tables.table import Table
from ..geophysics.constants import BED, CONFIDENT, LIGHT_M_NS
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, steps, warn
from ..geophysics.geodesy import path_length_m
from ..geophysics.numerics import members
from ..geophysics.seismic.flags import NO_CROSS_DIP
from ..geophysics.surfaces.mapping import closed_margin
from ..geophysics.surfaces.relocation import Echoes, Reflections, relocate
from ..geophysics.surfaces.soundings import Soundings
from .core import schemas
from .core.given import RasterLike, ShapesLike, TableLike, as_table, maybe_raster, maybe_shapes
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow
from .core.soundings import Placement

# The slopes that are usual across a line: 17° for a glacier's bed, and 3° for a layer.
_BED_SLOPE, _LAYER_SLOPE = 0.3, 0.05
_MARGIN_POINTS, _MARGIN_ERROR = 300, 0.1  # that error is a share of the usual thickness
_SURFACE_POINTS, _SURFACE_NEIGHBOURS = 2000, 60
_STALE = {*schemas.DATED_PICKS.fields.split(), *schemas.CONVERTED_PICKS.fields.split()} - {
    *schemas.DEPTH_PICKS.fields.split()
}
_MUCH_BLIND = 0.05  # of the picks: the ends of lines make up less


@dataclass(frozen=True, repr=False, eq=False)
class Relocated(Outcome):
    picks: Layer


@workflow(migrated="auto yes no")
def relocate_picks(
    picks: TableLike,
    *,
    dem: RasterLike | None = None,
    outline: ShapesLike | None = None,
    migrated: str = "auto",
) -> Relocated:
    """Move each pick to the point that its echo came from, which may lie beside the line.

    The dip across each line comes from the other lines. Where nothing shows it, the pick stays, its
    error grows, and it is flagged.

    Parameters
    ----------
    picks : Picks with a depth_m in metres, from `depth_convert`.
    dem : Surface elevation. Without it, the picks' own surface heights are used.
    outline : The glacier's outline. Its margin tells the dip under the outermost lines.
    migrated : Whether the lines were migrated: "yes", "no", or "auto" to go by the picks' field
        `migrated`, and to take picks without one as migrated.

    Returns
    -------
    picks : At their reflection points, with dip_deg, dip_direction_deg and moved_m.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> moved = firnline.relocate_picks(picks)
    >>> bool(30 < moved["moved_m"].max() < 80)
    True

    Sources
    -------
    Röthlisberger 1955, whose point about seismic echoes holds for radar too.
    """
    table, raster, rim = located(as_table(picks)), maybe_raster(dem), maybe_shapes(outline)
    if "moved_m" in table.names:
        raise FirnlineError(
            "{} has been relocated before. Use the picks as converted.", [table.source]
        )
    depth_m, points = table.numbers(q.THICKNESS, np.nan), points_of(table)[:, :2].copy()
    usable = (depth_m > 0) & np.isfinite(points).all(axis=1)
    if not usable.any():
        raise FirnlineError(
            "{}: no pick has both a position and a depth. Run {depth_convert} first, on lines "
            "with GPS.",
            [table.source],
        )
    crs = first_projected([table.crs], points[usable], table.crs)
    (to_ground,) = ground_steps(
        np.median(transform(points[usable], table.crs, crs), axis=0)[None], crs
    )
    place = Placement(crs, float(np.sqrt(abs(np.linalg.det(to_ground)))))
    echoes, has_heights = _echoes(table, place, raster, migrated, usable)

    report, summary = Report("Relocate picks"), []
    # What followed from the old depths no longer holds.
    fields = {name: own for name, own in table.fields().items() if name not in _STALE}
    names = ("depth_m", "depth_sd_m", "elevation_m", "surface_elevation_m")
    new = {name: table.numbers(q.exactly(name), np.nan) for name in names}
    new |= {
        name: np.full(len(table), np.nan) for name in ("dip_deg", "dip_direction_deg", "moved_m")
    }
    new["depth_m"], flag = depth_m.copy(), table.text(q.exactly("flag"), "")
    for name, rows in steps(members(horizons_of(table)).items()):
        if not len(rows := rows[usable[rows]]):
            continue
        own = Echoes(*(column[rows] for column in vars(echoes).values()))
        margin = _margin(own, rim, place, raster) if rim and name == BED else None
        found = relocate(own, _BED_SLOPE if name == BED else _LAYER_SLOPE, margin)
        for field, values in _fields(own, found, place, raster, has_heights).items():
            new[field][rows] = values
        points[rows] = transform(found.points_m / place.unit_m, crs, table.crs)
        flag[rows[~found.dip_known & (flag[rows] == "")]] = NO_CROSS_DIP
        moved_m, blind = new["moved_m"][rows], float(np.mean(~found.dip_known))
        summary.append((name, len(rows), np.median(moved_m), moved_m.max(), round(100 * blind)))
        if blind > _MUCH_BLIND and name == BED:
            warn(
                "Nothing shows the dip across the line at {:.0%} of the bed's picks. Their errors "
                "were widened, and they are flagged '{}'.",
                [blind, NO_CROSS_DIP],
            )
    flag[flag == ""] = None
    report.table(
        "Moves", ("Horizon", "Picks", "Usual (m)", "Greatest (m)", "With no cross dip (%)"), summary
    )
    report.figure(
        "The reflection points, and how far they moved.",
        points_figure,
        points,
        new["moved_m"],
        "moved_m",
    )
    report.assume(
        "Each echo comes from one smooth horizon. A valley narrower than it is deep gives several.",
        "Rays are straight in the firn. From the air they bend at a level surface.",
    )
    return Relocated(
        report,
        Layer.of(schemas.RELOCATED_PICKS, {**fields, **new, "flag": flag}, points, table.crs),
    )


def _echoes(
    table: Table, place: Placement, dem: Raster | None, migrated: str, usable: np.ndarray
) -> tuple[Echoes, bool]:
    """All the picks, and whether they have heights. Without any, the surface is level."""
    points_m, depth_m = place.points_m(table), table.numbers(q.THICKNESS)
    stated_m, bed_m, sd_m, done = (
        table.numbers(q.exactly(name), np.nan)
        for name in ("surface_elevation_m", "elevation_m", "depth_sd_m", "migrated")
    )
    surface_m = dem.sample(points_m / place.unit_m, place.crs) if dem else stated_m
    for other_m in (stated_m, bed_m + depth_m):
        surface_m = np.where(np.isnan(surface_m), other_m, surface_m)
    known = usable & np.isfinite(surface_m)
    if not known.any():
        note("With no surface heights, the surface is taken as level.")
        surface_m = np.zeros(len(table))
    elif (usable & ~known).any():
        nearest = cKDTree(points_m[known]).query(points_m[usable & ~known])[1]
        surface_m[usable & ~known] = surface_m[known][nearest]
    if migrated == "auto" and np.isnan(done[usable]).any():
        note("Picks that do not say are taken as migrated along their lines. {MIGRATED} sets that.")
    line = np.zeros(len(table), dtype=int)
    for number, rows in enumerate(members(table.text(q.LINE, "")).values()):
        line[rows] = number
    was_migrated = done != 0 if migrated == "auto" else np.full(len(table), migrated == "yes")
    air_m, trusted = air_times_ns(table) * LIGHT_M_NS / 2, confidences(table) >= CONFIDENT
    return Echoes(
        points_m, surface_m, depth_m, np.nan_to_num(sd_m), air_m, line, was_migrated, trusted
    ), bool(known.any())


def _surface_at(
    points_m: np.ndarray, start: np.ndarray, echoes: Echoes, place: Placement, dem: Raster | None
) -> np.ndarray:
    """From the DEM; or else from the picks `start`, along the surface's slope around each."""
    heights = Soundings.of_values(echoes.points_m, echoes.surface_m)
    heights = heights.thinned(np.median(echoes.range_m) / 2, _SURFACE_POINTS)
    tree = cKDTree(heights.points_m)
    near = heights.take(
        tree.query(heights.points_m, range(1, min(_SURFACE_NEIGHBOURS, len(heights)) + 1))[1]
    )
    offset_m = near.points_m - near.points_m.mean(axis=1, keepdims=True)
    rise = np.einsum(
        "nak,nk->na",
        np.linalg.pinv(offset_m, rcond=0.1),
        near.value - near.value.mean(axis=1, keepdims=True),
    )
    from_m = echoes.points_m[start]
    planar_m = echoes.surface_m[start] + np.sum(
        rise[tree.query(from_m)[1]] * (points_m - from_m), axis=1
    )
    sampled_m = dem.sample(points_m / place.unit_m, place.crs) if dem else planar_m
    return np.where(np.isnan(sampled_m), planar_m, sampled_m)


def _margin(
    echoes: Echoes, outline: Shapes, place: Placement, dem: Raster | None
) -> Soundings | None:
    """Where the bed meets the surface."""
    rings_m = place.parts_m(outline)
    if not rings_m or not np.ptp(echoes.points_m, axis=0).any():
        return None
    spacing_m = sum(path_length_m(ring)[-1] for ring in rings_m) / _MARGIN_POINTS
    points_m = closed_margin(
        rings_m, Soundings.of_values(echoes.points_m, echoes.range_m), spacing_m
    )[0]
    if not len(points_m):
        return None
    surface_m = _surface_at(
        points_m, cKDTree(echoes.points_m).query(points_m)[1], echoes, place, dem
    )
    return Soundings.of_values(
        points_m, surface_m, _MARGIN_ERROR * float(np.median(echoes.range_m))
    )


def _fields(
    echoes: Echoes, found: Reflections, place: Placement, dem: Raster | None, has_heights: bool
) -> dict[str, np.ndarray]:
    surface_m = _surface_at(found.points_m, np.arange(len(echoes.line)), echoes, place, dem)
    slope, heights = np.linalg.norm(found.gradient, axis=1), 1 if has_heights else np.nan
    # Grid north turns along a wide survey, so each direction takes a nearby point's.
    some = found.points_m[:: len(slope) // 200 + 1]
    turn = ground_steps(some / place.unit_m, place.crs)[cKDTree(some).query(found.points_m)[1]]
    east, north = np.einsum("nij,nj->in", turn, -found.gradient)
    return {
        "depth_m": np.maximum(surface_m - found.elevation_m, 0),
        "depth_sd_m": np.hypot(echoes.range_sd_m * np.hypot(1, slope), found.doubt_m),
        "elevation_m": found.elevation_m * heights,
        "surface_elevation_m": surface_m * heights,
        "dip_deg": np.degrees(np.arctan(slope)),
        "dip_direction_deg": np.degrees(np.arctan2(east, north)) % 360,
        "moved_m": np.linalg.norm(found.points_m - echoes.points_m, axis=1),
    }
