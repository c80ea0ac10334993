"""The report of a survey's seismic bed points."""

from __future__ import annotations

import numpy as np

from ...figures.seismic import dips_figure, plan_figure
from ...formats.columns.arrivals import Ground
from ...formats.columns.coordinates import points_of
from ...geophysics.budget import Budget, with_rest
from ...geophysics.seismic.medium import Medium
from ..core.report import Report, with_error
from ..core.results import Layer
from .bed_survey import Found


def _usual_budget_m(found: Found, medium: Medium) -> Budget:
    shot, bed = sorted(found, key=lambda point: point[1].depth_sd_m)[len(found) // 2]
    per_s = medium.velocity_m_s / 2 * np.cos(np.radians(bed.dip_deg))
    known = {
        "the velocity in ice": bed.depth_m * medium.velocity_sd_m_s / medium.velocity_m_s,
        "the firn": per_s * medium.firn_sd_s,
        "the trigger, and the echo's onset": per_s * shot.sounding.common_sd_s,
    }
    return with_rest(known, "each geophone's time and place, and a wrong echo", bed.depth_sd_m)


def bed_report(
    found: Found,
    failed: int,
    medium: Medium,
    moveout: tuple[float, float] | None,
    method: str,
    points: Layer,
) -> Report:
    report, columns = Report(), points.columns
    numbers = {
        "Shots solved": f"{len(set(columns['shot']))}, and {failed} left out",
        "Velocity in ice": with_error(medium.velocity_m_s, medium.velocity_sd_m_s, "m/s"),
        "Velocity by the moveout": with_error(*moveout, "m/s") if moveout else "not resolved",
    }
    if method != "exact":
        numbers["Greatest difference from exact"] = (
            f"{max(bed.from_exact_m for _, bed in found):.2f} m, and "
            f"{max(bed.from_exact_deg for _, bed in found):.3f}°"
        )
    report.numbers("Result", numbers)
    report.budget("a usual depth", _usual_budget_m(found, medium), "m")
    caption = "Depth against dip with their errors, and the direction in which the bed falls."
    report.figure(caption, dips_figure, columns)
    caption = "The reflection points from above, with the bed's strike and dip."
    places = points_of(points.table)
    places_m = Ground.around(places, points.crs).to_metres(places)
    report.figure(caption, plan_figure, places_m[:, :2], columns)
    measured = (
        map(with_error, columns[f"{name}_{unit}"], columns[f"{name}_sd_{unit}"])
        for name, unit in (("depth", "m"), ("dip", "deg"), ("dip_direction", "deg"))
    )
    header = "Shot", "Depth (m)", "Dip (°)", "Towards (°)", "Diagonals differ by (ms)", ""
    rows = zip(columns["shot"], *measured, columns["diagonal_ms"].round(2), columns["flag"])
    report.table("Bed points", header, rows)
    report.assume(
        "The bed is plane over the patch that one spread sees. A curved bed biases the point "
        "along the ray.",
        "Without a DEM, depth is from the plane through the shot and the geophones. Strike "
        "follows the right-hand rule.",
    )
    return report
