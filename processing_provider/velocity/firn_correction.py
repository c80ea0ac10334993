from __future__ import annotations

from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity, mixing_law
from ..core.inputs import Location, MaybeNumber, Number, Switch, Text
from ..core.layer_inputs import MaybeTable
from ..core.outputs import LayerOutput, ReportOutput, Result


class FirnCorrection(Algorithm):
    """Makes a velocity model, and the firn correction, from a density log or from climate.

    Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says:
    by about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the
    uncertainty grows with that. With no log, give temperature and accumulation for the
    Herron–Langway model.
    """

    title = "Firn correction"
    keywords = "firn, density, velocity, core, looyenga, kovacs, herron, langway, air content"

    INPUT = MaybeTable(
        "Density log",
        "Depth and density, as a layer or as the file came: text, PANGAEA, NOAA or a workbook.",
    )
    TEMPERATURE = MaybeNumber(
        "Mean annual temperature (°C)",
        "Needed without a log. With one, it guides the extension.",
        (-70, 0),
    )
    ACCUMULATION = MaybeNumber(
        "Accumulation (m w.e./a)",
        "Needed without a log. With one, it guides the extension.",
        (0.005, 6),
    )
    SURFACE_DENSITY = Number(
        "Surface density (kg/m³)", "Of the top metre, where no log gives it.", 350, (100, 800)
    )
    MIXING = mixing_law()
    ICE_VELOCITY = IceVelocity()
    LOCATION = Location(
        "Location", "Where the log is from. Needed to interpolate between several sites."
    )
    SITE = Text("Site name", "By default the log's name.", advanced=True)
    BARE_ICE = Switch(
        "Bare ice, if neither log nor climate is given",
        "Then the model is solid ice from the surface down, and the correction is zero.",
        False,
        advanced=True,
    )
    OUTPUT = LayerOutput("Velocity model", schemas.VELOCITY_MODEL)
    REPORT = ReportOutput()
    FIRN_CORRECTION = Result("Firn correction (m)")
    FIRN_CORRECTION_SD = Result("Error of the firn correction (m)")
    FIRN_AIR_CONTENT = Result("Firn air content (m)")

    def _bare_ice(self) -> None:
        from ...geophysics.firn.velocity_model import VelocityModel

        warn(
            "With no density log the ice is taken as bare. Under firn, depths will be about 10 m "
            "too small."
        )
        site, place = self.SITE or "bare ice", self.LOCATION
        model = VelocityModel.uniform(self.ICE_VELOCITY)
        self.OUTPUT.write_velocity_model(
            model.at_site(site, place.longitude, place.latitude), place.crs
        )
        self.FIRN_CORRECTION = self.FIRN_CORRECTION_SD = self.FIRN_AIR_CONTENT = 0.0
        self.REPORT.numbers(site, {"Velocity in ice (m/µs)": self.ICE_VELOCITY.velocity_m_us})

    def execute(self) -> None:
        from ...figures.firn import firn_figure
        from ...formats.tables.contents import log_from
        from ...formats.tables.quantities import DENSITY
        from ...geophysics.firn.column import column_from_climate, column_from_log
        from ...geophysics.firn.correction import firn_correction
        from ...geophysics.firn.densification import Climate
        from ...geophysics.firn.mixing import COMPARED_LAWS
        from ..core.report import with_error

        climate = None
        if self.TEMPERATURE is not None and self.ACCUMULATION is not None:
            climate = Climate(self.TEMPERATURE, self.ACCUMULATION)
        if self.INPUT:
            with concerning(self.INPUT.source):
                column = column_from_log(
                    log_from(self.INPUT, DENSITY), climate, self.SURFACE_DENSITY
                )
        elif climate:
            column = column_from_climate(climate, self.SURFACE_DENSITY)
        elif self.BARE_ICE and self.TEMPERATURE is None and self.ACCUMULATION is None:
            self._bare_ice()
            return
        else:
            raise FirnlineError(
                "Give a density log as INPUT, or both TEMPERATURE and ACCUMULATION. Where there is "
                "no firn, tick BARE_ICE."
            )
        by_law = {
            law: firn_correction(column, self.ICE_VELOCITY, law)
            for law in (*COMPARED_LAWS, self.MIXING)
        }
        chosen = by_law[self.MIXING]

        site = self.SITE or (self.INPUT.source if self.INPUT else "Herron–Langway")
        self.OUTPUT.write_velocity_model(
            chosen.model.at_site(site, self.LOCATION.longitude, self.LOCATION.latitude),
            self.LOCATION.crs,
        )
        self.FIRN_CORRECTION, self.FIRN_CORRECTION_SD = chosen.correction_m, chosen.correction_sd_m
        self.FIRN_AIR_CONTENT = column.air_content_m

        self.REPORT.numbers(
            site,
            {
                f"Firn correction ({self.MIXING})": with_error(
                    chosen.correction_m, chosen.correction_sd_m, "m"
                ),
                "Firn air content": f"{column.air_content_m:.1f} m",
                "Depth of 550 and 830 kg/m³": f"{column.depth_of(550):.1f} m and "
                f"{column.depth_of(830):.1f} m",
                "Velocity in ice": with_error(
                    self.ICE_VELOCITY.velocity_m_us, self.ICE_VELOCITY.velocity_sd_m_us, "m/µs"
                ),
            },
        )
        self.REPORT.figure(
            "Density, velocity with its error, and the correction for an echo at each depth.",
            firn_figure,
            column,
            chosen,
            by_law,
        )
        self.REPORT.numbers(
            "Mixing laws compared",
            {law: f"{result.correction_m:.2f} m" for law, result in by_law.items()},
        )
        self.REPORT.numbers(
            "Where the error comes from",
            {source: f"{sd:.2f} m" for source, sd in chosen.budget_m.items()},
        )
        self.REPORT.assume(
            "The firn is dry, and ice has a density of 917 kg/m³.",
            "Below the firn, depth = ice velocity × time / 2 + correction. Inside it, use the "
            "velocity model.",
        )
