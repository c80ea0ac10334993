"""The report of a refraction line."""

from __future__ import annotations

import numpy as np

from ...figures.seismic import refraction_figure
from ...geophysics.seismic.refraction import Line, Refraction, hidden_layer_m
from ..core.report import Report, with_error

_BUDGET_AT_M = 10.0


def refraction_report(result: Refraction, line: Line, hidden_velocity_m_s: float) -> Report:
    report, bed, last_m_s = Report(), result.bed, result.velocity_m_s[-1]
    report.numbers(
        "Diving waves",
        {
            "Deepest velocity": with_error(last_m_s, result.velocity_sd_m_s[-1], "m/s"),
            "Depth that they reach": f"{result.sounded_m:.0f} m",
            "Scatter of the first breaks": f"{1000 * result.scatter_s[0]:.2f} ms",
        },
    )
    row = int(np.searchsorted(result.depth_m, min(_BUDGET_AT_M, result.depth_m[-1])))
    errors = {cause: float(sd[row]) for cause, sd in result.velocity_errors_m_s.items()}
    report.budget(f"the velocity at {result.depth_m[row]:.0f} m", errors, "m/s")
    for refractor in result.refractors:
        falls = f", falling {'along' if refractor.dip_deg > 0 else 'against'} the line's direction"
        numbers = {
            "Depth under the middle of the line": with_error(
                refractor.depth_m, refractor.depth_sd_m, "m"
            ),
            "Dip": with_error(abs(refractor.dip_deg), refractor.dip_sd_deg, "°") + falls
            if refractor.dip_known
            else "assumed parallel to the surface",
            "Velocity": with_error(refractor.velocity_m_s, refractor.velocity_sd_m_s, "m/s"),
        }
        for end_m in (line.shot_m.min(), line.shot_m.max()) if refractor.dip_known else ():
            depth_m = refractor.depth_m + (end_m - line.middle_m) * np.tan(
                np.radians(refractor.dip_deg + line.slope_deg)
            )
            numbers[f"Depth under the shot at {end_m:.0f} m"] = f"{depth_m:.1f} m"
        if refractor is bed and last_m_s < hidden_velocity_m_s < refractor.velocity_m_s:
            above_m, layer_m = hidden_layer_m(
                refractor.depth_m, last_m_s, hidden_velocity_m_s, refractor.velocity_m_s
            )
            numbers["Hidden-layer bound"] = (
                f"{above_m:.0f} m of ice on {layer_m:.0f} m at {hidden_velocity_m_s:g} m/s "
                "would give the same first breaks"
            )
        report.numbers(
            "Bed" if refractor is bed else "Ice layer" if refractor.is_ice else "Refractor", numbers
        )
        report.budget("its depth", refractor.depth_errors_m, "m")
    report.figure(
        "First breaks, their misfits, and velocity against depth.", refraction_figure, result
    )
    report.assume(
        "Velocity does not fall with depth, and the firn is the same all along the line. "
        "Refractors are plane.",
        f"Density follows Kohnen's (1972) relation for dry firn, with {result.ice_m_s:.0f} m/s "
        "in ice.",
    )
    return report
