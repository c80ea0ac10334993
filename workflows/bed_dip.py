"""Seismic reflections to points of the bed."""

from __future__ import annotations

from ..formats import schemas
from . import core
from .core.declaration import workflow
from .core.inputs import Choice, Crs, Number, Table, dem, trigger_delay
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result


class BedPoints(Outcome):
    points: core.Layer
    rays: core.Layer
    ice_velocity_m_s: float
    ice_velocity_sd_m_s: float
    moveout_velocity_m_s: float | None


@workflow(
    "Bed position and dip",
    group="seismic",
    keywords="seismic, reflection, dip, strike, bed, geophone, röthlisberger",
    INPUT=Table("arrivals", "Arrivals", takes="arrivals").means(
        "From {pick_arrivals}, or a table with shot, x, y, z and reflected_ms. For one line, "
        "signed offsets and times are enough."
    ),
    SHOTS=Table("shots", "Shots", takes="shots").means(
        "Points on the surface with their elevation, a field 'shot', and optionally shot_depth_m. "
        "Not needed with offsets."
    ),
    VELOCITY=Number("velocity_m_s", "P velocity in ice (m/s)", (1000, 7000)).means(
        "By default from the firn profile or the direct waves, if they reach the ice; or else from "
        "the moveout of long spreads."
    ),
    FIRN=Table("firn", "Firn profile", takes="profile").means(
        "From {refraction}. Rays are bent through it."
    ),
    METHOD=Choice(
        "method",
        "Method",
        {
            "exact": "Exact, for any layout",
            "four_geophones": "Four geophones",
            "three_geophones": "Three geophones",
        },
    ).means(
        "exact takes any layout. The others are Röthlisberger's formulas, for squares and right "
        "triangles."
    ),
    DEM=dem().means("For depths below the surface, and for points that have no elevation."),
    SHOT_DEPTH=Number("shot_depth_m", "Shot depth (m)", (0, 500)).means(
        "Of the charge below the surface, for shots that do not give their own."
    ),
    TRIGGER_DELAY=trigger_delay(),
    TIME_SD=Number("time_sd_ms", "Error of the times (ms)", (1e-6, 100), advanced=True).means(
        "By default the picks' own; or else what spare geophones show; or else 0.5."
    ),
    POSITION_SD=Number(
        "position_sd_m", "Error of the positions (m)", (0, 100), advanced=True
    ).means("Of each coordinate of each geophone and shot."),
    VELOCITY_SD=Number(
        "velocity_sd_m_s", "Error of the velocity (m/s)", (0, 1000), advanced=True
    ).means("A fitted velocity's own error is added to it."),
    CRS=Crs(advanced=True).means(
        "Of coordinates in tables. Without one they are a local grid in metres."
    ),
    OUTPUT=LayerOutput("points", "Bed points", schemas.BED_POINTS),
    RAYS=LayerOutput("rays", "Ray paths", schemas.RAYS, optional=True, advanced=True),
    REPORT=ReportOutput(),
    ICE_VELOCITY=Result("ice_velocity_m_s", "Velocity in ice that was used (m/s)"),
    ICE_VELOCITY_SD=Result("ice_velocity_sd_m_s", "Error of the velocity in ice (m/s)"),
    MOVEOUT_VELOCITY=Result(
        "moveout_velocity_m_s", "Velocity in ice by the moveout of long spreads (m/s)"
    ),
)
def bed_dip(
    arrivals: core.TableLike,
    shots: core.TableLike | None = None,
    *,
    velocity_m_s: float | None = None,
    firn: core.TableLike | None = None,
    method: str = "exact",
    dem: core.RasterLike | None = None,
    shot_depth_m: float = 0,
    time_sd_ms: float | None = None,
    position_sd_m: float = 0.1,
    velocity_sd_m_s: float = 10,
    crs: str = "",
    trigger_delay_ms: float | None = None,
) -> BedPoints:
    """Finds where each seismic reflection came from, and the bed's dip and strike there.

    It needs the reflection on three or more geophones. In a line they give the distance to the bed
    and the dip along the line; crossing or parallel spreads add the dip across it. A shot that
    cannot be solved is reported with the reason, and the others go on.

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
    from ..formats.columns.bed_points import along_lines, bed_point_fields, ray_paths, shots_from
    from ..formats.columns.coordinates import located
    from .steps import bed_survey
    from .steps.bed_report import bed_report

    arrivals = core.as_table(arrivals, "arrivals")
    firn = core.maybe_table(firn, "firn")
    dem = core.maybe_dem(dem)
    arrivals, shots = (
        along_lines(arrivals) if shots is None else (arrivals, core.as_table(shots, "shots"))
    )
    crs = located(arrivals).crs or crs or located(shots).crs
    placed, failed = shots_from(arrivals, shots, crs, dem, shot_depth_m, position_sd_m)
    placed, medium = bed_survey.timed_in_medium(
        placed, firn, velocity_m_s, velocity_sd_m_s, trigger_delay_ms
    )
    placed = bed_survey.with_time_errors(placed, medium, time_sd_ms)
    medium, moveout = bed_survey.checked_by_moveout(placed, medium)
    found, unsolved = bed_survey.solved(placed, medium, method)
    bed_survey.warn_of_failed(failed := failed | unsolved, found)
    bed_survey.warn_of_flags(found, method)

    columns, places = bed_point_fields(found, dem)
    points = core.Layer.of(schemas.BED_POINTS, columns, places, crs)
    rays = core.Layer.of(schemas.RAYS, {"shot": columns["shot"]}, ray_paths(found), crs)
    report = bed_report(found, len(failed), medium, moveout, method, points)
    ice = medium.velocity_m_s, medium.velocity_sd_m_s
    return BedPoints(report, points, rays, *ice, moveout[0] if moveout else None)
