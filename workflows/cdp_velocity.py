"""Gathers to velocity models."""

from __future__ import annotations

import math

from ..formats import schemas
from ..geophysics.errors import FirnlineError
from ..geophysics.firn.ice import Ice
from . import core
from .core.declaration import workflow
from .core.inputs import (
    Choice,
    Columns,
    Crs,
    File,
    Files,
    IceVelocity,
    Location,
    Number,
    Table,
    Text,
    clock_sd,
    mixing_law,
    tape_sd,
)
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.places import Place, as_place
from .core.report import Report

_PRIOR = Ice(velocity_sd_m_us=0.8)


class CdpVelocity(Outcome):
    model: core.Layer
    reflections: core.Layer
    stack: core.Layer
    direct_velocity_m_us: float
    ice_velocity_m_us: float | None
    ice_velocity_sd_m_us: float | None
    firn_correction_m: float | None
    firn_correction_sd_m: float | None
    water_content_percent: float | None
    water_content_sd_percent: float | None
    sites: core.Layer


@workflow(
    "CDP velocity",
    group="velocity",
    keywords="cdp, cmp, warr, velocity, semblance, dix, firn, gather, moveout",
    INPUT=File("path", "Gather").means(
        "A radar file recorded with the antennas moving apart. Or a table of picked times, with "
        "the columns event, offset and time, and optionally gather, longitude and latitude. The "
        "direct waves are the events 'air' and 'surface'."
    ),
    MORE_GATHERS=Files("", "Further gathers", python="`path`").means(
        "Each becomes a site of its own."
    ),
    MEDIUM=Choice(
        "medium", "Medium", {"firn": "Firn over ice", "ice": "Ice", "any": "Any ground"}
    ).means(
        "firn: firn over ice, by ray tracing. ice: one velocity, and its water content. any: Dix's "
        "layers alone."
    ),
    FIRST_OFFSET=Number("first_offset_m", "First offset (m)", (0, 1e4)).means(
        "Between the antennas on the nearest trace. By default from the header and the direct "
        "waves."
    ),
    OFFSET_STEP=Number("offset_step_m", "Offset step (m)", (1e-3, 1e3)).means(
        "How much the distance between the antennas grows each trace."
    ),
    GATHER_KIND=Choice(
        "gather_kind",
        "Kind of gather",
        {"fixed": "One antenna fixed (WARR), or not known", "midpoint": "Common midpoint"},
    ).means("With one antenna fixed, the layers' dip changes the velocity, and is in its error."),
    DIP=Number("dip_deg", "Dip along the gather (°)", (-10, 10), advanced=True).means(
        "Of the layers against the surface, from a line along the gather. Positive if they deepen "
        "from the fixed antenna towards the moving one."
    ),
    DIP_SD=Number("dip_sd_deg", "Error of the dip (°)", (0, 10), advanced=True).means(
        "By default 0.1 if the dip is given, and otherwise 0.4."
    ),
    TAPE_SD=tape_sd(),
    CLOCK_SD=clock_sd(),
    MIXING=mixing_law(),
    LOCATION=Location("location", "Location").means(
        "Of the midpoint. By default from the gather's GPS, if it has one."
    ),
    PRIOR_VELOCITY=IceVelocity("prior", "Expected velocity in dry ice (m/µs)"),
    TIME_ZERO_AT=Number("time_zero_ns", "Time zero at (ns)", (-1e5, 1e5), advanced=True).means(
        "When the pulse left, on the file's time axis. Replaces the direct wave's."
    ),
    SPECTRUM=Choice(
        "spectrum",
        "Spectrum to pick on",
        {
            "semblance": "Semblance",
            "ab_semblance": "AB semblance",
            "stacked_amplitude": "Stacked amplitude",
        },
        advanced=True,
    ).means("ab_semblance lets every echo change in strength and sign with offset."),
    STRETCH_MUTE=Number("stretch_mute_percent", "Stretch mute (%)", (5, 200), advanced=True).means(
        "Samples that the moveout correction would stretch by more are left out."
    ),
    EDITED_PICKS=Table(
        "edited_picks", "Edited reflections", takes="reflections", advanced=True
    ).means("Used instead of automatic picks. A row needs twtt_ns and velocity_m_us."),
    INPUT_COLUMNS=Columns("columns", "Table of picked times"),
    CRS=Crs(advanced=True).means("Of x and y in a table of picked times."),
    SITE=Text("site", "Site name", advanced=True).means("By default the file's name."),
    OUTPUT=LayerOutput("model", "Velocity model", schemas.VELOCITY_MODEL),
    PICKS=LayerOutput("reflections", "Reflections", schemas.REFLECTIONS, optional=True),
    STACK=LayerOutput("stack", "Stacked trace", schemas.STACK, optional=True, advanced=True),
    SITES=LayerOutput(
        "sites", "Summary of each site", schemas.GATHER_SITES, optional=True, advanced=True
    ),
    REPORT=ReportOutput(),
    DIRECT_VELOCITY=Result("direct_velocity_m_us", "Velocity of the surface wave (m/µs)"),
    ICE_VELOCITY=Result("ice_velocity_m_us", "Velocity in ice (m/µs)"),
    ICE_VELOCITY_SD=Result("ice_velocity_sd_m_us", "Error of the velocity in ice (m/µs)"),
    FIRN_CORRECTION=Result("firn_correction_m", "Firn correction (m)"),
    FIRN_CORRECTION_SD=Result("firn_correction_sd_m", "Error of the firn correction (m)"),
    WATER_CONTENT=Result("water_content_percent", "Water content (% by volume)"),
    WATER_CONTENT_SD=Result("water_content_sd_percent", "Error of the water content (% by volume)"),
)
def cdp_velocity(
    path: core.PathsLike | core.TableLike,
    *,
    medium: str = "firn",
    first_offset_m: float | None = None,
    offset_step_m: float | None = None,
    mixing: str = "looyenga",
    location: tuple[float, float] | Place | None = None,
    prior: Ice = _PRIOR,
    time_zero_ns: float | None = None,
    spectrum: str = "semblance",
    stretch_mute_percent: float = 50,
    edited_picks: core.TableLike | None = None,
    site: str = "",
    columns: str = "",
    crs: str = "",
    gather_kind: str = "fixed",
    dip_deg: float | None = None,
    dip_sd_deg: float | None = None,
    tape_sd_percent: float = 0.2,
    clock_sd_percent: float = 0.1,
) -> CdpVelocity:
    """Makes a velocity model, and the firn correction, from a common-midpoint or WARR gather.

    No core and no picking by hand are needed. Offsets and time zero are checked against the air
    wave. To overrule the automatic picks, edit the output {PICKS} and run again with it as
    {EDITED_PICKS}. A table of picked times can stand in for the traces. Several gathers give a site
    each.

    Notes
    -----
    With several gathers, the numbers returned are the medians of the sites.

    Examples
    --------
    >>> gather = firnline.cdp_velocity("survey/cdp/cdp.DT1")
    >>> round(gather.ice_velocity_m_us)
    168

    Sources
    -------
    Hempel et al. 2000, for the velocity and the firn correction; Travassos et al. 2022, for the
    semblance.
    """
    from .steps import gathers
    from .steps.gather_sites import report_sites, site_layers

    place, edited = as_place(location), core.maybe_table(edited_picks, "edited_picks")
    geometry, stretch = (first_offset_m, offset_step_m), stretch_mute_percent / 100
    setup = gathers.setup_of(gather_kind, dip_deg, dip_sd_deg, tape_sd_percent, clock_sd_percent)
    settings = gathers.Settings(
        medium, prior, mixing, geometry, time_zero_ns, spectrum, stretch, edited, setup
    )
    jobs = gathers.analyses(path, settings, columns, crs)
    if len(jobs) > 1 and (site or place.crs):
        raise FirnlineError(
            "{SITE} and {LOCATION} are for one gather, and there are {}. Leave them empty.",
            [len(jobs)],
        )
    sites = gathers.analysed({site or name: job for name, job in jobs.items()})
    sites, crs = gathers.placed(sites, place, crs)

    model, reflections, stack, summary = site_layers(sites, crs, mixing, prior)
    surface_m_us = gathers.usual(summary["surface_velocity_m_us"]) or math.nan
    ice, ice_sd = (gathers.usual(summary[f"ice_velocity{end}_m_us"]) for end in ("", "_sd"))
    firn, firn_sd = (gathers.usual(summary[f"firn_correction{end}_m"]) for end in ("", "_sd"))
    water = (
        gathers.water_content(Ice(ice, ice_sd), prior) if ice and ice_sd and not firn_sd else None
    )
    report_sites(report := Report(), sites, summary, water)
    layers, (wet, wet_sd) = (model, reflections, stack), water or (None, None)
    return CdpVelocity(
        report, *layers, surface_m_us, ice, ice_sd, firn, firn_sd, wet, wet_sd, summary
    )
