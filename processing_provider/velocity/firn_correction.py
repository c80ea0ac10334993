from __future__ import annotations

from ...workflows.core import schemas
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
    ).taking("log profile model")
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

    def execute(self) -> None:
        from ...workflows.firn_correction import firn_correction

        found = firn_correction(
            self.INPUT,
            temperature_c=self.TEMPERATURE,
            accumulation_m_we_a=self.ACCUMULATION,
            surface_density_kg_m3=self.SURFACE_DENSITY,
            mixing=self.MIXING,
            ice=self.ICE_VELOCITY,
            location=self.LOCATION,
            site=self.SITE,
            bare_ice=self.BARE_ICE,
        )
        self.OUTPUT.write(found.model)
        self.FIRN_CORRECTION = found.firn_correction_m
        self.FIRN_CORRECTION_SD = found.firn_correction_sd_m
        self.FIRN_AIR_CONTENT = found.firn_air_content_m
        self.REPORT.write(found.report)
