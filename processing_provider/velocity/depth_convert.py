from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import IceVelocity
from ..core.inputs import MaybeNumber, Number
from ..core.layer_inputs import RasterInput, TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput


class DepthConvert(Algorithm):
    """Turns the travel times of picks into depths and elevations, each with its error.

    Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in
    snow one velocity or density. Depths count from the surface, also on a flown line. The error of
    a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water
    equivalent above it. Picks that were converted before keep their model, unless you give another.
    """

    title = "Convert picks to depth"
    keywords = "depth, thickness, elevation, travel time, velocity, firn"

    INPUT = TableInput(
        "Picks", "From 'Track horizons' or 'Import picks', or any table with twtt_ns."
    ).taking("picks")
    VELOCITY_MODEL = VelocityModels(
        "From 'Firn correction' or 'CDP velocity'. Merge the layers of several sites to "
        "interpolate between them."
    )
    ICE_VELOCITY = IceVelocity("Velocity in ice, without a model (m/µs)", or_snow=True)
    SNOW_DENSITY = MaybeNumber(
        "Density of snow or firn, without a model (kg/m³)",
        "One mean density for dry snow or firn, from which the velocity follows.",
        (50, 917),
    )
    SNOW_DENSITY_SD = Number(
        "Error of that density (kg/m³)", "One standard deviation.", 30, (0, 300), advanced=True
    )
    DEM = RasterInput(
        "Surface elevation (DEM)", "Used instead of the GPS heights wherever it has a value."
    )
    ANTENNA_SEPARATION = MaybeNumber(
        "Antenna separation (m)", "Replaces the picks' own.", (0, 1000), advanced=True
    )
    OUTPUT = LayerOutput("Picks with depth", schemas.CONVERTED_PICKS)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...workflows.depth_convert import depth_convert

        found = depth_convert(
            self.INPUT,
            velocity_model=self.VELOCITY_MODEL,
            ice=self.ICE_VELOCITY,
            snow_density_kg_m3=self.SNOW_DENSITY,
            snow_density_sd_kg_m3=self.SNOW_DENSITY_SD,
            dem=self.DEM,
            antenna_separation_m=self.ANTENNA_SEPARATION,
        )
        self.OUTPUT.write(found.depths)
        self.REPORT.write(found.report)
