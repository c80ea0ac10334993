from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity, mixing_law
from ..core.inputs import Choice, Crs, File, Files, Location, MaybeNumber, Number, Text
from ..core.layer_inputs import MaybeTable, columns_of
from ..core.outputs import LayerOutput, ReportOutput, Result


class CdpVelocity(Algorithm):
    """Makes a velocity model, and the firn correction, from a common-midpoint or WARR gather.

    No core and no picking by hand are needed. Offsets and time zero are checked against the air
    wave. To overrule the automatic picks, edit the output 'Reflections' and run again with it as
    'Edited reflections'. A table of picked times can stand in for the traces. Several gathers give
    a site each.
    """

    title = "CDP velocity"
    keywords = "cdp, cmp, warr, velocity, semblance, dix, firn, gather, moveout"

    INPUT = File(
        "Gather",
        "A radar file recorded with the antennas moving apart. Or a table of picked times, with "
        "the columns event, offset and time, and optionally gather, longitude and latitude. The "
        "direct waves are the events 'air' and 'surface'.",
    )
    MORE_GATHERS = Files("Further gathers", "Each becomes a site of its own.", optional=True)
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
    ).taking("reflections")
    INPUT_COLUMNS = columns_of("Table of picked times")
    CRS = Crs(
        "Coordinate reference system", "Of x and y in a table of picked times.", advanced=True
    )
    SITE = Text("Site name", "By default the file's name.", advanced=True)
    OUTPUT = LayerOutput("Velocity model", schemas.VELOCITY_MODEL)
    PICKS = LayerOutput("Reflections", schemas.REFLECTIONS, optional=True)
    STACK = LayerOutput("Stacked trace", schemas.STACK, optional=True, advanced=True)
    SITES = LayerOutput("Summary of each site", schemas.GATHER_SITES, optional=True, advanced=True)
    REPORT = ReportOutput()
    DIRECT_VELOCITY = Result("Velocity of the surface wave (m/µs)")
    ICE_VELOCITY = Result("Velocity in ice (m/µs)")
    ICE_VELOCITY_SD = Result("Error of the velocity in ice (m/µs)")
    FIRN_CORRECTION = Result("Firn correction (m)")
    FIRN_CORRECTION_SD = Result("Error of the firn correction (m)")
    WATER_CONTENT = Result("Water content (% by volume)")
    WATER_CONTENT_SD = Result("Error of the water content (% by volume)")

    def execute(self) -> None:
        from ...workflows.cdp_velocity import cdp_velocity

        found = cdp_velocity(
            [*self.INPUT, *self.MORE_GATHERS],
            medium=self.MEDIUM,
            first_offset_m=self.FIRST_OFFSET,
            offset_step_m=self.OFFSET_STEP,
            mixing=self.MIXING,
            location=self.LOCATION,
            prior=self.PRIOR_VELOCITY,
            time_zero_ns=self.TIME_ZERO_AT,
            spectrum=self.SPECTRUM,
            stretch_mute_percent=self.STRETCH_MUTE,
            edited_picks=self.EDITED_PICKS,
            site=self.SITE,
            columns=self.INPUT_COLUMNS,
            crs=self.CRS,
        )
        self.OUTPUT.write(found.model)
        self.PICKS.write(found.reflections)
        self.STACK.write(found.stack)
        self.SITES.write(found.sites)
        self.DIRECT_VELOCITY = found.direct_velocity_m_us
        self.ICE_VELOCITY = found.ice_velocity_m_us
        self.ICE_VELOCITY_SD = found.ice_velocity_sd_m_us
        self.FIRN_CORRECTION = found.firn_correction_m
        self.FIRN_CORRECTION_SD = found.firn_correction_sd_m
        self.WATER_CONTENT = found.water_content_percent
        self.WATER_CONTENT_SD = found.water_content_sd_percent
        self.REPORT.write(found.report)
