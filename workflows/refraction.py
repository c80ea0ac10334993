"""First breaks to a firn profile and the bed."""

from __future__ import annotations

import math
from dataclasses import replace

from ..formats import schemas
from ..geophysics.constants import BED
from ..geophysics.errors import concerning
from ..geophysics.feedback import note, warn
from . import core
from .core.declaration import workflow
from .core.inputs import Number, Table, clock_sd, tape_sd, trigger_delay
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result


class Refracted(Outcome):
    profile: core.Layer
    bed_depth_m: float | None
    bed_depth_sd_m: float | None
    bed_dip_deg: float | None
    bed_dip_sd_deg: float | None
    bed_velocity_m_s: float | None
    bed_velocity_sd_m_s: float | None
    bed: core.Layer | None = None


@workflow(
    "Seismic refraction",
    group="seismic",
    keywords="seismic, refraction, firn, herglotz, wiechert, head wave, bedrock, kohnen",
    INPUT=Table("first_breaks", "First breaks", takes="arrivals").means(
        "Arrivals along one line, or a table of offset_m and direct_ms. For reversed shots, give "
        "points, or the places along the line as shot_m and geophone_m."
    ),
    SHOTS=Table("shots", "Shots", takes="shots").means(
        "Their positions. Without them, each shot is placed by its offsets."
    ),
    SHOT_DEPTH=Number("shot_depth_m", "Shot depth (m)", (0, 200)).means(
        "Of the charge below the surface, for shots that do not give their own."
    ),
    TRIGGER_DELAY=trigger_delay(),
    KNOWN_BED_VELOCITY=Number(
        "known_bed_velocity_m_s", "Known velocity of the bed (m/s)", (500, 8000), advanced=True
    ).means("With it, a line shot one way only gives the dip."),
    HIDDEN_VELOCITY=Number(
        "hidden_velocity_m_s", "Velocity of a hidden layer (m/s)", (500, 8000), advanced=True
    ).means("Of frozen sediment that could lie on the rock and give no first break."),
    TAPE_SD=tape_sd(),
    CLOCK_SD=clock_sd(),
    SMOOTHING_SD=Number(
        "smoothing_sd_percent", "Error of the smooth profile (%)", (0, 50), advanced=True
    ).means("Of the velocity in the slowest firn. It falls to none in ice."),
    DIP_SD=Number("dip_sd_deg", "Error of the dip (°)", (0, 30), advanced=True).means(
        "Of a bed that is taken as parallel to the surface, on a line shot one way."
    ),
    OUTPUT=LayerOutput("profile", "Firn profile", schemas.FIRN_PROFILE),
    BED=LayerOutput("bed", "Bed point", schemas.REFRACTED_BED, optional=True).means(
        "Under the middle of the line, if a first break comes from the bed. The dip is along it."
    ),
    REPORT=ReportOutput(),
    BED_DEPTH=Result("bed_depth_m", "Depth of the bed under the middle of the line (m)"),
    BED_DEPTH_SD=Result("bed_depth_sd_m", "Error of the bed's depth (m)"),
    BED_DIP=Result("bed_dip_deg", "Dip of the bed along the line (°)"),
    BED_DIP_SD=Result("bed_dip_sd_deg", "Error of the bed's dip (°)"),
    BED_VELOCITY=Result("bed_velocity_m_s", "Velocity of the bed (m/s)"),
    BED_VELOCITY_SD=Result("bed_velocity_sd_m_s", "Error of the bed's velocity (m/s)"),
)
def refraction(
    first_breaks: core.TableLike,
    *,
    shots: core.TableLike | None = None,
    known_bed_velocity_m_s: float | None = None,
    hidden_velocity_m_s: float = 4800,
    shot_depth_m: float = 0,
    trigger_delay_ms: float | None = None,
    tape_sd_percent: float = 0.2,
    clock_sd_percent: float = 0.01,
    smoothing_sd_percent: float = 2.5,
    dip_sd_deg: float = 2,
) -> Refracted:
    """Finds the velocity and density of firn against depth, and the bed, from seismic first breaks.

    The bed needs offsets of over four times its depth. Its dip and true velocity need shots from
    both ends, or a spread of shots into a spread of geophones.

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
    import numpy as np

    from ..formats.columns.arrivals import mapped_refraction_line
    from ..formats.columns.quantities import exactly
    from ..geophysics.seismic.flags import SMEARED
    from ..geophysics.seismic.medium import kohnen_density
    from ..geophysics.seismic.refraction import interpret
    from ..geophysics.seismic.refraction_priors import Priors, with_priors
    from .steps.refraction_report import refraction_report

    first_breaks = core.as_table(first_breaks, "first_breaks")
    shots = core.maybe_table(shots, "shots")
    line, middle, crs = mapped_refraction_line(first_breaks, shots, shot_depth_m)
    if trigger_delay_ms is not None:
        line = replace(line, delay_s=trigger_delay_ms / 1000, delay_sd_s=0.0)
    if any(SMEARED in flag for flag in set(first_breaks.text(exactly("flag"), ""))):
        warn(
            "The first breaks are from filtered records, and may be a cycle early. That is not in "
            "the errors. Pick the records as they were recorded."
        )
    with concerning(first_breaks.source):
        result = interpret(line, known_bed_velocity_m_s)
    shares = tape_sd_percent / 100, clock_sd_percent / 100, smoothing_sd_percent / 100
    result = with_priors(result, Priors(*shares, math.radians(dip_sd_deg)))
    density = kohnen_density(result.velocity_m_s, result.ice_m_s)
    columns = {
        name: getattr(result, name) for name in ("depth_m", "velocity_m_s", "velocity_sd_m_s")
    }
    profile = core.Layer.of(schemas.FIRN_PROFILE, {**columns, "density_kg_m3": density})

    report, bed = refraction_report(result, line, hidden_velocity_m_s), result.bed
    if bed is None:
        note("No first break comes from the bed. That needs offsets of over four times its depth.")
        return Refracted(report, profile, *[None] * 6)
    if not bed.dip_known:
        warn(
            "The line was shot one way only, so the bed is assumed to be parallel to the "
            "surface. Its errors allow for a dip of {DIP_SD}."
        )
    dip_deg, its_sd_deg = (abs(bed.dip_deg), bed.dip_sd_deg) if bed.dip_known else (None, None)
    velocity = bed.velocity_m_s, bed.velocity_sd_m_s
    numbers = bed.depth_m, bed.depth_sd_m, dip_deg, its_sd_deg, *velocity
    fields = dict(zip(schemas.REFRACTED_BED.fields.split()[1:], np.array(numbers, float)[:, None]))
    point = middle[None] if np.isfinite(middle).all() else None
    sounding = core.Layer.of(schemas.REFRACTED_BED, {"horizon": BED, **fields}, point, crs)
    return Refracted(report, profile, *numbers, sounding)
