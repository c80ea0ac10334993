"""Seismic reflections to points of the bed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..figures.seismic import dips_figure
from ..formats.tables.arrivals import firn_profile
from ..formats.tables.bed_points import PlacedShot, bed_point_fields, ray_paths, shots_from
from ..formats.tables.contents import located
from ..formats.tables.table import Table
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, steps, warn
from ..geophysics.seismic.bed_dip import bed_points, timing_scatter_s
from ..geophysics.seismic.medium import Medium, choose_medium
from .core import schemas
from .core.given import (
    RasterLike,
    TableLike,
    as_table,
    maybe_raster,
    maybe_table,
)
from .core.report import Report, with_error
from .core.results import Layer, Outcome
from .core.running import workflow


@dataclass(frozen=True, repr=False, eq=False)
class BedPoints(Outcome):
    points: Layer
    rays: Layer


def _medium(
    shots: list[PlacedShot], firn: Table | None, velocity_m_s: float | None, sd_m_s: float
) -> Medium:
    direct = np.concatenate([np.empty((0, 2)), *(shot.direct for shot in shots)])
    profile, firn_sd_m_s = firn_profile(firn) if firn else (None, 0.0)
    return choose_medium(velocity_m_s, sd_m_s, profile, firn_sd_m_s, direct)


@workflow(
    velocity_m_s=(1000, 7000),
    method="exact four_geophones three_geophones",
    shot_depth_m=(0, 500),
    time_sd_ms=(1e-6, 100),
    position_sd_m=(0, 100),
    velocity_sd_m_s=(0, 1000),
)
def bed_dip(
    arrivals: TableLike,
    shots: TableLike,
    *,
    velocity_m_s: float | None = None,
    firn: TableLike | None = None,
    method: str = "exact",
    dem: RasterLike | None = None,
    shot_depth_m: float = 0,
    time_sd_ms: float | None = None,
    position_sd_m: float = 0.1,
    velocity_sd_m_s: float = 10,
    crs: str = "",
) -> BedPoints:
    """Find where each seismic reflection came from, and the bed's dip and strike there.

    It needs the reflection on three or more geophones that are not in a line. A shot that cannot be
    solved is reported with the reason, and the others go on.

    Parameters
    ----------
    arrivals : Arrivals. From `pick_arrivals`, or a table with shot, x, y, z and reflected_ms.
    shots : Shots. Points on the surface with their elevation, a field 'shot', and optionally
        shot_depth_m.
    velocity_m_s : P velocity in ice (m/s). By default the firn profile's deepest, or else fitted to
        the direct waves.
    firn : Firn profile. From `refraction`. Rays are bent through it.
    method : Method. exact takes any layout. The others are Röthlisberger's formulas, for squares
        and right triangles. One of "exact", "four_geophones", "three_geophones".
    dem : Surface elevation (DEM). For depths below the surface, and for points that have no
        elevation.
    shot_depth_m : Shot depth (m). Of the charge below the surface, for shots that do not give their
        own.
    time_sd_ms : Error of the times (ms). By default the picks' own; or else what spare geophones
        show; or else 0.5.
    position_sd_m : Error of the positions (m). Of each coordinate of each geophone and shot.
    velocity_sd_m_s : Error of the velocity (m/s). A fitted velocity's own error is added to it.
    crs : Coordinate reference system. Of coordinates in tables. Without one they are a local grid
        in metres.

    Returns
    -------
    points : Bed points.
    rays : Ray paths.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picked = firnline.pick_arrivals("survey/seismic/reflection", crs="EPSG:32620")
    >>> bed = firnline.bed_dip(picked.arrivals, picked.shots, velocity_m_s=3800)
    >>> len(set(bed["shot"])) > 70
    True

    Sources
    -------
    Röthlisberger 1955.
    """
    arrivals = as_table(arrivals)
    shots = as_table(shots)
    firn = maybe_table(firn)
    dem = maybe_raster(dem)
    report = Report("Bed position and dip")
    crs = located(arrivals).crs or crs or located(shots).crs
    placed, failed = shots_from(arrivals, shots, crs, dem, shot_depth_m, position_sd_m)
    medium, usual_s = _medium(placed, firn, velocity_m_s, velocity_sd_m_s), (time_sd_ms or 0) / 1000
    if not usual_s and not all(np.all(shot.sounding.time_sd_s > 0) for shot in placed):
        usual_s = max(timing_scatter_s([shot.sounding for shot in placed], medium) or 5e-4, 1e-5)
        note(f"Times with no error of their own were given {1000 * usual_s:.2g} ms.")
    found = []
    for shot in steps(placed):
        own_s = shot.sounding.time_sd_s
        sounding = replace(
            shot.sounding, time_sd_s=np.where((own_s > 0) & (not time_sd_ms), own_s, usual_s)
        )
        try:
            found += [(shot, bed) for bed in bed_points(sounding, medium, method)]
        except FirnlineError as error:
            failed[shot.name] = str(error)
    for name, reason in failed.items():
        warn(f"Shot {name} was left out: {reason}.")
    if not found:
        raise FirnlineError(
            "No shot could be solved. "
            + " ".join(f"Shot {name}: {reason}." for name, reason in list(failed.items())[:5])
        )
    if flagged := dict.fromkeys(shot.name for shot, bed in found if bed.flag):
        warn(
            f"The reflector is not plane under shot {', '.join(flagged)}. Each triangle of "
            "geophones was solved on its own, and flagged."
        )
    if others := dict.fromkeys(shot.name for shot, bed in found if bed.method != method):
        warn(
            f"{method} does not suit the geophones of shot {', '.join(others)}. The "
            "field 'method' says what was used."
        )

    columns, places = bed_point_fields(found, dem)
    points = Layer.of(schemas.BED_POINTS, columns, places, crs)
    rays = Layer.of(schemas.RAYS, {"shot": columns["shot"]}, ray_paths(found), crs)
    numbers = {
        "Shots solved": f"{len(set(columns['shot']))}, and {len(failed)} left out",
        "Velocity in ice": with_error(medium.velocity_m_s, medium.velocity_sd_m_s, "m/s"),
    }
    if method != "exact":
        numbers["Greatest difference from exact"] = (
            f"{max(bed.from_exact_m for _, bed in found):.2f} m, and "
            f"{max(bed.from_exact_deg for _, bed in found):.3f}°"
        )
    report.numbers("Result", numbers)
    report.figure(
        "Depth against dip with their errors, and the direction in which the bed falls.",
        dips_figure,
        columns,
    )
    shown = (
        "shot",
        "depth_m",
        "depth_sd_m",
        "dip_deg",
        "dip_sd_deg",
        "dip_direction_deg",
        "diagonal_ms",
        "flag",
    )
    report.table("Bed points", shown, zip(*(columns[name] for name in shown)))
    report.assume(
        "The bed is plane over the patch that one spread sees. A curved bed biases the point "
        "along the ray.",
        "Without a DEM, depth is from the plane through the shot and the geophones. Strike "
        "follows the right-hand rule.",
    )
    return BedPoints(report, points, rays)
