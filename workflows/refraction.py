"""First breaks to a firn profile and the bed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..figures.seismic import refraction_figure
from ..formats.tables.arrivals import refraction_line
from ..formats.tables.quantities import exactly
from ..geophysics.errors import concerning
from ..geophysics.feedback import note, warn
from ..geophysics.seismic.flags import SMEARED
from ..geophysics.seismic.medium import COLD_ICE_M_S, ICE_M_S, kohnen_density
from ..geophysics.seismic.refraction import hidden_layer_m, interpret
from .core import schemas
from .core.given import (
    TableLike,
    as_table,
    maybe_table,
)
from .core.report import Report, with_error
from .core.results import Layer, Outcome
from .core.running import workflow

_COLD_FROM_M_S = 3650  # Kohnen's relation is for cold ice, which is faster than this


@dataclass(frozen=True, repr=False, eq=False)
class Refracted(Outcome):
    profile: Layer
    bed_depth_m: float | None
    bed_depth_sd_m: float | None
    bed_dip_deg: float | None
    bed_dip_sd_deg: float | None
    bed_velocity_m_s: float | None
    bed_velocity_sd_m_s: float | None


@workflow(
    known_bed_velocity_m_s=(500, 8000),
    hidden_velocity_m_s=(500, 8000),
    shot_depth_m=(0, 200),
    trigger_delay_ms=(-1000, 1000),
)
def refraction(
    first_breaks: TableLike,
    *,
    shots: TableLike | None = None,
    known_bed_velocity_m_s: float | None = None,
    hidden_velocity_m_s: float = 4800,
    shot_depth_m: float = 0,
    trigger_delay_ms: float | None = None,
) -> Refracted:
    """Find the velocity and density of firn against depth, and the bed, from first breaks.

    The bed needs offsets of over four times its depth. Its dip and true velocity need shots from
    both ends, or a spread of shots into a spread of geophones.

    Parameters
    ----------
    first_breaks : First breaks. Arrivals along one line, or a table of offset_m and direct_ms. For
        reversed shots, give points, or the places along the line as shot_m and geophone_m.
    shots : Shots. Their positions. Without them, each shot is placed by its offsets.
    known_bed_velocity_m_s : Known velocity of the bed (m/s). With it, a line shot one way only
        gives the dip.
    hidden_velocity_m_s : Velocity of a hidden layer (m/s). Of frozen sediment that could lie on the
        rock and give no first break.
    shot_depth_m : Shot depth (m). Of the charge below the surface, for shots that do not give their
        own.
    trigger_delay_ms : Trigger delay (ms). When the shot went off, on the record's clock. By default
        from the first breaks.

    Returns
    -------
    profile : Firn profile.
    bed_depth_m : Depth of the bed under the middle of the line (m).
    bed_depth_sd_m : Error of the bed's depth (m).
    bed_dip_deg : Dip of the bed along the line (°).
    bed_dip_sd_deg : Error of the bed's dip (°).
    bed_velocity_m_s : Velocity of the bed (m/s).
    bed_velocity_sd_m_s : Error of the bed's velocity (m/s).
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picked = firnline.pick_arrivals("survey/seismic/refraction", reflection=False)
    >>> firn = firnline.refraction(picked.arrivals, shots=picked.shots)
    >>> round(firn.bed_depth_m, -2)
    300.0

    Sources
    -------
    Röthlisberger 1955, with the inversion of Herglotz and Wiechert and Kohnen's relation for
    density.
    """
    first_breaks = as_table(first_breaks)
    shots = maybe_table(shots)
    report = Report("Seismic refraction")
    line = refraction_line(first_breaks, shots, shot_depth_m)
    if trigger_delay_ms is not None:
        line = replace(line, delay_s=trigger_delay_ms / 1000, delay_sd_s=0.0)
    if any(SMEARED in own for own in set(first_breaks.text(exactly("flag"), ""))):
        warn(
            "The first breaks are from filtered records, and may be a cycle early. That is not in "
            "the errors. Pick the records as they were recorded."
        )
    with concerning(first_breaks.source):
        result = interpret(line, known_bed_velocity_m_s)
    bed, last_m_s = result.bed, result.velocity_m_s[-1]
    # Diving waves alone end in the firn, short of the ice's velocity.
    reached_ice = (
        result.refractors or last_m_s > COLD_ICE_M_S or result.velocity_m_s[0] > ICE_M_S[0]
    )
    ice_m_s = last_m_s if reached_ice and _COLD_FROM_M_S < last_m_s < ICE_M_S[1] else COLD_ICE_M_S
    columns = {
        "depth_m": result.depth_m,
        "velocity_m_s": result.velocity_m_s,
        "velocity_sd_m_s": result.velocity_sd_m_s,
    }
    profile = Layer.of(
        schemas.FIRN_PROFILE,
        {**columns, "density_kg_m3": kohnen_density(result.velocity_m_s, ice_m_s)},
    )

    report.numbers(
        "Diving waves",
        {
            "Deepest velocity": with_error(last_m_s, result.velocity_sd_m_s[-1], "m/s"),
            "Depth that they reach": f"{result.sounded_m:.0f} m",
            "Scatter of the first breaks": f"{1000 * result.scatter_s[0]:.2f} ms",
        },
    )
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
            "Bed" if refractor is bed else "Ice layer" if refractor.is_ice else "Refractor",
            numbers,
        )
    report.figure(
        "First breaks, their misfits, and velocity against depth.", refraction_figure, result
    )
    report.assume(
        "Velocity does not fall with depth, and the firn is the same all along the line. "
        "Refractors are plane.",
        f"Density follows Kohnen's (1972) relation for dry firn, with {ice_m_s:.0f} m/s in ice.",
    )
    if bed is None:
        note("No first break comes from the bed. That needs offsets of over four times its depth.")
        return Refracted(report, profile, *[None] * 6)
    if not bed.dip_known:
        warn(
            "The line was shot one way only, so the bed is assumed to be parallel to the "
            "surface. Each degree of dip would change its velocity by 2 %."
        )
    dip_deg, sd_deg = (abs(bed.dip_deg), bed.dip_sd_deg) if bed.dip_known else (None, None)
    return Refracted(
        report,
        profile,
        bed.depth_m,
        bed.depth_sd_m,
        dip_deg,
        sd_deg,
        bed.velocity_m_s,
        bed.velocity_sd_m_s,
    )
