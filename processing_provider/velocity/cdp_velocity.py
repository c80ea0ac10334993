from __future__ import annotations

from ...geophysics.errors import concerning
from ...geophysics.feedback import note, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity, mixing_law
from ..core.inputs import Choice, File, Location, MaybeNumber, Number, Text
from ..core.layer_inputs import MaybeTable
from ..core.outputs import LayerOutput, ReportOutput, Result


class CdpVelocity(Algorithm):
    """Makes a velocity model, and the firn correction, from a common-midpoint or WARR gather.

    No core and no picking by hand are needed. Offsets and time zero are checked against the air
    wave. To overrule the automatic picks, edit the output 'Reflections' and run again with it as
    'Edited reflections'.
    """

    title = "CDP velocity"
    keywords = "cdp, cmp, warr, velocity, semblance, dix, firn, gather, moveout"

    INPUT = File("Gather", "A radar file recorded with the antennas moving apart.")
    MEDIUM = Choice(
        "Medium",
        "firn: firn over ice, by ray tracing. ice: one velocity, and its water content. any: "
        "Dix's layers alone.",
        "firn ice any",
    )
    FIRST_OFFSET = MaybeNumber(
        "First offset (m)",
        "Between the antennas on the nearest trace. By default from the header and the "
        "direct waves.",
        (0, 1e4),
    )
    OFFSET_STEP = MaybeNumber(
        "Offset step (m)",
        "How much the distance between the antennas grows each trace.",
        (1e-3, 1e3),
    )
    MIXING = mixing_law()
    LOCATION = Location(
        "Location", "Of the midpoint. By default from the gather's GPS, if it has one."
    )
    PRIOR_VELOCITY = IceVelocity("Expected velocity in dry ice (m/µs)", sd_m_us=0.8)
    TIME_ZERO_AT = MaybeNumber(
        "Time zero at (ns)",
        "When the pulse left, on the file's time axis. Replaces the direct wave's.",
        (-1e5, 1e5),
        advanced=True,
    )
    SPECTRUM = Choice(
        "Spectrum to pick on",
        "ab_semblance also finds echoes that change sign with offset.",
        "semblance ab_semblance stacked_amplitude",
        advanced=True,
    )
    STRETCH_MUTE = Number(
        "Stretch mute (%)",
        "Samples that the moveout correction would stretch by more are left out.",
        50,
        (5, 200),
        advanced=True,
    )
    EDITED_PICKS = MaybeTable(
        "Edited reflections",
        "Used instead of automatic picks. A row needs twtt_ns and velocity_m_us.",
        advanced=True,
    )
    SITE = Text("Site name", "By default the file's name.", advanced=True)
    OUTPUT = LayerOutput("Velocity model", schemas.VELOCITY_MODEL)
    PICKS = LayerOutput("Reflections", schemas.REFLECTIONS, optional=True)
    STACK = LayerOutput("Stacked trace", schemas.STACK, optional=True, advanced=True)
    REPORT = ReportOutput()
    DIRECT_VELOCITY = Result("Velocity of the surface wave (m/µs)")
    ICE_VELOCITY = Result("Velocity in ice (m/µs)")
    ICE_VELOCITY_SD = Result("Error of the velocity in ice (m/µs)")
    FIRN_CORRECTION = Result("Firn correction (m)")
    FIRN_CORRECTION_SD = Result("Error of the firn correction (m)")
    WATER_CONTENT = Result("Water content (% by volume)")
    WATER_CONTENT_SD = Result("Error of the water content (% by volume)")

    def execute(self) -> None:
        from ...figures.cdp import gather_figure, spectra_figure, velocity_figure
        from ...formats.crs import suitable_crs
        from ...formats.radar.any_format import read_radar
        from ...formats.tables.reflections import dix_fields, reflection_fields, reflections_from
        from ...geophysics.cdp.analysis import analyse
        from ...geophysics.cdp.gather import prepare_gather
        from ...geophysics.firn.ice import water_percent
        from ...geophysics.geodesy import LocalFrame
        from ..core.report import with_error

        line, *others = read_radar(self.INPUT[0])
        if others:
            warn(
                f"{self.INPUT[0].name} holds several lines; {line.name} was analysed. For "
                "another, import the file and choose its .nc."
            )
        prior, stretch = self.PRIOR_VELOCITY, self.STRETCH_MUTE / 100
        with concerning(self.INPUT[0].name):
            gather = prepare_gather(line, self.FIRST_OFFSET, self.OFFSET_STEP, self.TIME_ZERO_AT)
            edited = (
                reflections_from(self.EDITED_PICKS, gather, stretch) if self.EDITED_PICKS else None
            )
            result = analyse(
                gather, self.MEDIUM, prior, self.MIXING, self.SPECTRUM, stretch, edited
            )

        longitude, latitude, crs = self.LOCATION
        if not crs and line.located.any():
            note("The site is the middle of the gather's GPS positions.")
            centre = LocalFrame.around(line.longitude, line.latitude)
            longitude, latitude, crs = (
                centre.longitude,
                centre.latitude,
                suitable_crs(line.longitude, line.latitude),
            )
        mixing = self.MIXING, (result.ice or prior).velocity_m_us
        self.OUTPUT.write_velocity_model(
            result.model.at_site(self.SITE or line.name, longitude, latitude),
            crs,
            **dix_fields(result, *mixing),
        )
        self.PICKS.write(reflection_fields(result, *mixing))
        if self.STACK.wanted:
            late, stack = gather.twtt_ns >= 0, result.corrected()[1]
            self.STACK.write(
                {
                    "twtt_ns": gather.twtt_ns[late],
                    "depth_m": result.model.depth_at(gather.twtt_ns[late]),
                    "amplitude": stack[late],
                }
            )

        self.DIRECT_VELOCITY = gather.velocity_of(gather.surface)[0]
        numbers = {
            "Offsets": f"{gather.offset_m[0]:.2f} to {gather.offset_m[-1]:.2f} m, "
            f"{len(gather.offset_m)} traces",
            "Air wave": with_error(*gather.velocity_of(gather.air), "m/µs"),
            "Surface wave": with_error(*gather.velocity_of(gather.surface), "m/µs"),
            "Reflections": str(len(result.picks)),
        }
        if result.ice:
            self.ICE_VELOCITY, self.ICE_VELOCITY_SD = (
                result.ice.velocity_m_us,
                result.ice.velocity_sd_m_us,
            )
            numbers["Velocity in ice"] = with_error(self.ICE_VELOCITY, self.ICE_VELOCITY_SD, "m/µs")
        if result.firn:
            self.FIRN_CORRECTION, self.FIRN_CORRECTION_SD = (
                result.model.firn_correction_m,
                result.firn.correction_sd_m,
            )
            numbers["Firn correction"] = with_error(
                self.FIRN_CORRECTION, self.FIRN_CORRECTION_SD, "m"
            )
            numbers["Misfit over the picks' own errors"] = (
                f"{result.firn.error_scale:.1f} (errors are scaled by it)"
            )
        elif result.ice:
            self.WATER_CONTENT, self.WATER_CONTENT_SD = water_percent(result.ice, prior)
            numbers["Water content"] = with_error(
                self.WATER_CONTENT, self.WATER_CONTENT_SD, "% by volume"
            )
            self.REPORT.assume(
                "Water content takes the ice to hold no air, which would hide some. Set "
                "ICE_TEMPERATURE to 0 for temperate ice."
            )
        self.REPORT.numbers(line.name, numbers)
        self.REPORT.figure(
            "The gather with the fitted curves, and corrected for moveout.", gather_figure, result
        )
        self.REPORT.figure(
            "Velocity spectra with the picks and the path through them.", spectra_figure, result
        )
        self.REPORT.figure(
            "RMS and interval velocity against depth. In firn, the best hyperbola is faster than "
            "the RMS velocity.",
            velocity_figure,
            result,
        )
        self.REPORT.assume(
            "Layers are flat, and the medium is isotropic. In a common-source gather even a "
            "slight dip biases the velocity."
        )
