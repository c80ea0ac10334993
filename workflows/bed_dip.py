"""Seismic reflections to points of the bed."""

from __future__ import annotations

from dataclasses import dataclass

from ..figures.seismic import dips_figure
from ..formats.tables.bed_points import along_lines, bed_point_fields, ray_paths, shots_from
from ..formats.tables.contents import located
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import warn
from ..geophysics.seismic import flags
from .core import schemas
from .core.bed_survey import Found, checked_by_moveout, solved, timed_in_medium, with_time_errors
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

_FLAGGED = {
    flags.NOT_PLANE: "The reflector is not plane under shot {}. A few geophones are then solved in "
    "triangles, and many with wider errors.",
    flags.NO_CROSS_DIP: "The geophones of shot {} are in a line. That gives the distance to the "
    "bed and the dip along the line; the dip across it needs a crossing or parallel spread.",
    flags.DOUBTFUL_ECHO: "The echo of shot {} may be another wave. Look at its record.",
    flags.SMEARED: "The record of shot {} has no sharp onsets, as after a zero-phase filter.",
}


@dataclass(frozen=True, repr=False, eq=False)
class BedPoints(Outcome):
    points: Layer
    rays: Layer
    ice_velocity_m_s: float
    ice_velocity_sd_m_s: float
    moveout_velocity_m_s: float | None


def _warn_of_flags(found: Found, method: str) -> None:
    for flag, text in _FLAGGED.items():
        if names := dict.fromkeys(shot.name for shot, bed in found if flag in bed.flag):
            warn("{} The points are flagged '{}'.", [text.format(", ".join(names)), flag])
    if others := dict.fromkeys(shot.name for shot, bed in found if bed.method != method):
        warn(
            "{} does not suit the geophones of shot {}. The field 'method' says what was used.",
            [method, ", ".join(others)],
        )


@workflow(
    velocity_m_s=(1000, 7000),
    method="exact four_geophones three_geophones",
    shot_depth_m=(0, 500),
    time_sd_ms=(1e-6, 100),
    position_sd_m=(0, 100),
    velocity_sd_m_s=(0, 1000),
    trigger_delay_ms=(-1000, 1000),
)
def bed_dip(
    arrivals: TableLike,
    shots: TableLike | None = None,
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
    trigger_delay_ms: float | None = None,
) -> BedPoints:
    """Find where each seismic reflection came from, and the bed's dip and strike there.

    It needs the reflection on three or more geophones. In a line they give the distance to the bed
    and the dip along the line; crossing or parallel spreads add the dip across it. A shot that
    cannot be solved is reported with the reason, and the others go on.

    Parameters
    ----------
    arrivals : Arrivals. From `pick_arrivals`, or a table with shot, x, y, z and reflected_ms. For
        one line, signed offsets and times are enough.
    shots : Shots. Points on the surface with their elevation, a field 'shot', and optionally
        shot_depth_m. Not needed with offsets.
    velocity_m_s : P velocity in ice (m/s). By default from the firn profile or the direct waves, if
        they reach the ice; or else from the moveout of long spreads.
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
    trigger_delay_ms : Trigger delay (ms). When the shot went off, on the record's clock. By default
        from the first breaks.

    Returns
    -------
    points : Bed points.
    rays : Ray paths.
    ice_velocity_m_s : Velocity in ice that was used (m/s).
    ice_velocity_sd_m_s : Error of the velocity in ice (m/s).
    moveout_velocity_m_s : Velocity in ice by the moveout of long spreads (m/s).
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
    arrivals, firn, dem = as_table(arrivals), maybe_table(firn), maybe_raster(dem)
    arrivals, shots = along_lines(arrivals) if shots is None else (arrivals, as_table(shots))
    report = Report("Bed position and dip")
    crs = located(arrivals).crs or crs or located(shots).crs
    placed, failed = shots_from(arrivals, shots, crs, dem, shot_depth_m, position_sd_m)
    placed, medium = timed_in_medium(placed, firn, velocity_m_s, velocity_sd_m_s, trigger_delay_ms)
    placed = with_time_errors(placed, medium, time_sd_ms)
    medium, moveout = checked_by_moveout(placed, medium)
    found, unsolved = solved(placed, medium, method)
    failed |= unsolved
    for name, reason in failed.items():
        warn("Shot {} was left out: {}.", [name, reason])
    if not found:
        raise FirnlineError(
            "No shot could be solved. "
            + " ".join(f"Shot {name}: {reason}." for name, reason in list(failed.items())[:5])
        )
    _warn_of_flags(found, method)

    columns, places = bed_point_fields(found, dem)
    points = Layer.of(schemas.BED_POINTS, columns, places, crs)
    rays = Layer.of(schemas.RAYS, {"shot": columns["shot"]}, ray_paths(found), crs)
    numbers = {
        "Shots solved": f"{len(set(columns['shot']))}, and {len(failed)} left out",
        "Velocity in ice": with_error(medium.velocity_m_s, medium.velocity_sd_m_s, "m/s"),
        "Velocity by the moveout": with_error(*moveout, "m/s") if moveout else "not resolved",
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
    return BedPoints(
        report,
        points,
        rays,
        medium.velocity_m_s,
        medium.velocity_sd_m_s,
        moveout[0] if moveout else None,
    )
