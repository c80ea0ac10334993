"""A gather to a velocity model."""

from __future__ import annotations

from dataclasses import dataclass

from ..figures.cdp import gather_figure, spectra_figure, velocity_figure
from ..formats.crs import suitable_crs
from ..formats.radar.any_format import read_radar
from ..formats.tables.reflections import dix_fields, reflection_fields, reflections_from
from ..geophysics.cdp.analysis import analyse
from ..geophysics.cdp.gather import prepare_gather
from ..geophysics.errors import concerning
from ..geophysics.feedback import note, warn
from ..geophysics.firn.ice import Ice, water_percent
from ..geophysics.geodesy import LocalFrame
from .core import schemas
from .core.given import (
    PathLike,
    TableLike,
    as_paths,
    maybe_table,
)
from .core.places import Place, as_place
from .core.report import Report, with_error
from .core.results import Layer, Outcome
from .core.running import workflow

_PRIOR = Ice(velocity_sd_m_us=0.8)


@dataclass(frozen=True, repr=False, eq=False)
class CdpVelocity(Outcome):
    model: Layer
    reflections: Layer
    stack: Layer
    direct_velocity_m_us: float
    ice_velocity_m_us: float | None
    ice_velocity_sd_m_us: float | None
    firn_correction_m: float | None
    firn_correction_sd_m: float | None
    water_content_percent: float | None
    water_content_sd_percent: float | None


@workflow(
    medium="firn ice any",
    first_offset_m=(0, 10000),
    offset_step_m=(0.001, 1000),
    mixing="looyenga linear kovacs maxwell_garnett air_in_ice ice_in_air",
    prior=(130, 200),
    time_zero_ns=(-100000, 100000),
    spectrum="semblance ab_semblance stacked_amplitude",
    stretch_mute_percent=(5, 200),
)
def cdp_velocity(
    path: PathLike,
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
    edited_picks: TableLike | None = None,
    site: str = "",
) -> CdpVelocity:
    """Make a velocity model, and the firn correction, from a common-midpoint or WARR gather.

    Offsets and time zero are checked against the air wave. To overrule the automatic picks, edit
    `reflections` and run again with them as `edited_picks`.

    Parameters
    ----------
    path : Gather. A radar file recorded with the antennas moving apart.
    medium : Medium. firn: firn over ice, by ray tracing. ice: one velocity, and its water content.
        any: Dix's layers alone. One of "firn", "ice", "any".
    first_offset_m : First offset (m). Between the antennas on the nearest trace. By default from
        the header and the direct waves.
    offset_step_m : Offset step (m). How much the distance between the antennas grows each trace.
    mixing : Mixing law. How velocity follows density. air_in_ice and ice_in_air are the two limits
        of maxwell_garnett. One of "looyenga", "linear", "kovacs", "maxwell_garnett", "air_in_ice",
        "ice_in_air".
    location : Location, as longitude and latitude. Of the midpoint. By default from the gather's
        GPS, if it has one.
    prior : Expected velocity in dry ice (m/µs), as `Ice(velocity, error)`. The default was measured
        at −32 °C in central Greenland.
    time_zero_ns : Time zero at (ns). When the pulse left, on the file's time axis. Replaces the
        direct wave's.
    spectrum : Spectrum to pick on. ab_semblance also finds echoes that change sign with offset. One
        of "semblance", "ab_semblance", "stacked_amplitude".
    stretch_mute_percent : Stretch mute (%). Samples that the moveout correction would stretch by
        more are left out.
    edited_picks : Edited reflections. Used instead of automatic picks. A row needs twtt_ns and
        velocity_m_us.
    site : Site name. By default the file's name.

    Returns
    -------
    model : Velocity model.
    reflections : Reflections.
    stack : Stacked trace.
    direct_velocity_m_us : Velocity of the surface wave (m/µs).
    ice_velocity_m_us : Velocity in ice (m/µs).
    ice_velocity_sd_m_us : Error of the velocity in ice (m/µs).
    firn_correction_m : Firn correction (m).
    firn_correction_sd_m : Error of the firn correction (m).
    water_content_percent : Water content (% by volume).
    water_content_sd_percent : Error of the water content (% by volume).
    report : What was found, assumed and warned of.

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
    (file,) = as_paths(path)
    location = as_place(location)
    edited_picks = maybe_table(edited_picks)
    report = Report("CDP velocity")
    ice_velocity_m_us = ice_velocity_sd_m_us = firn_correction_m = firn_correction_sd_m = (
        water_content_percent
    ) = water_content_sd_percent = None
    line, *others = read_radar(file)
    if others:
        warn(
            f"{file.name} holds several lines; {line.name} was analysed. For "
            "another, import the file and choose its .nc."
        )
    stretch = stretch_mute_percent / 100
    with concerning(file.name):
        gather = prepare_gather(line, first_offset_m, offset_step_m, time_zero_ns)
        edited = reflections_from(edited_picks, gather, stretch) if edited_picks else None
        result = analyse(gather, medium, prior, mixing, spectrum, stretch, edited)

    longitude, latitude, crs = location
    if not crs and line.located.any():
        note("The site is the middle of the gather's GPS positions.")
        centre = LocalFrame.around(line.longitude, line.latitude)
        longitude, latitude, crs = (
            centre.longitude,
            centre.latitude,
            suitable_crs(line.longitude, line.latitude),
        )
    law = mixing, (result.ice or prior).velocity_m_us
    model = Layer.of_model(
        result.model.at_site(site or line.name, longitude, latitude),
        crs,
        **dix_fields(result, *law),
    )
    reflections = Layer.of(schemas.REFLECTIONS, reflection_fields(result, *law))
    late, stacked = gather.twtt_ns >= 0, result.corrected()[1]
    stack = Layer.of(
        schemas.STACK,
        {
            "twtt_ns": gather.twtt_ns[late],
            "depth_m": result.model.depth_at(gather.twtt_ns[late]),
            "amplitude": stacked[late],
        },
    )

    direct_velocity_m_us = gather.velocity_of(gather.surface)[0]
    numbers = {
        "Offsets": f"{gather.offset_m[0]:.2f} to {gather.offset_m[-1]:.2f} m, "
        f"{len(gather.offset_m)} traces",
        "Air wave": with_error(*gather.velocity_of(gather.air), "m/µs"),
        "Surface wave": with_error(*gather.velocity_of(gather.surface), "m/µs"),
        "Reflections": str(len(result.picks)),
    }
    if result.ice:
        ice_velocity_m_us, ice_velocity_sd_m_us = (
            result.ice.velocity_m_us,
            result.ice.velocity_sd_m_us,
        )
        numbers["Velocity in ice"] = with_error(ice_velocity_m_us, ice_velocity_sd_m_us, "m/µs")
    if result.firn:
        firn_correction_m, firn_correction_sd_m = (
            result.model.firn_correction_m,
            result.firn.correction_sd_m,
        )
        numbers["Firn correction"] = with_error(firn_correction_m, firn_correction_sd_m, "m")
        numbers["Misfit over the picks' own errors"] = (
            f"{result.firn.error_scale:.1f} (errors are scaled by it)"
        )
    elif result.ice:
        water_content_percent, water_content_sd_percent = water_percent(result.ice, prior)
        numbers["Water content"] = with_error(
            water_content_percent, water_content_sd_percent, "% by volume"
        )
        report.assume(
            "Water content takes the ice to hold no air, which would hide some. Set "
            "ICE_TEMPERATURE to 0 for temperate ice."
        )
    report.numbers(line.name, numbers)
    report.figure(
        "The gather with the fitted curves, and corrected for moveout.", gather_figure, result
    )
    report.figure(
        "Velocity spectra with the picks and the path through them.", spectra_figure, result
    )
    report.figure(
        "RMS and interval velocity against depth. In firn, the best hyperbola is faster than "
        "the RMS velocity.",
        velocity_figure,
        result,
    )
    report.assume(
        "Layers are flat, and the medium is isotropic. In a common-source gather even a "
        "slight dip biases the velocity."
    )
    return CdpVelocity(
        report,
        model,
        reflections,
        stack,
        direct_velocity_m_us,
        ice_velocity_m_us,
        ice_velocity_sd_m_us,
        firn_correction_m,
        firn_correction_sd_m,
        water_content_percent,
        water_content_sd_percent,
    )
