from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Number
from ..core.layer_inputs import MaybeTable, TableInput
from ..core.outputs import LayerOutput, ReportOutput, Result


class Decomp(Algorithm):
    """Separates a dielectric (DEP) log into the firn's density and the conductivity of its ice.

    Volcanic peaks that density variations hide in firn show in the ice phase. With conductivity
    alone, it needs a density log. With permittivity too, a density log checks the result.
    """

    title = "DECOMP: density and ice conductivity"
    keywords = "decomp, dep, dielectric, permittivity, conductivity, density, core, wilhelms"

    INPUT = TableInput("Dielectric log", "Depth, permittivity, and loss_factor or conductivity.")
    DENSITY = MaybeTable(
        "Density log",
        "Chooses between the two solutions. Without it, the log's own neighbouring samples do.",
    ).taking("log model profile")
    FREQUENCY = Number("Frequency of the log (kHz)", "At which it was measured.", 250, (0.1, 1e4))
    BIN_SIZE = Number("Bin size (m)", "Averages the samples first. 0 keeps them all.", 0, (0, 100))
    ICE_PERMITTIVITY = Number(
        "Permittivity of ice", "The real part, at that frequency.", 3.12, (2.8, 3.6), advanced=True
    )
    MEASUREMENT_SD = Number(
        "Error of the measurements (%)",
        "For samples with no permittivity_sd and loss_factor_sd.",
        1,
        (0, 50),
        advanced=True,
    )
    DENSITY_SD = Number(
        "Error of the density log (kg/m³)", "Of each of its samples.", 10, (0, 200), advanced=True
    )
    OUTPUT = LayerOutput("Decomposed log", schemas.DECOMPOSED)
    REPORT = ReportOutput()
    SLOPE = Result("Slope of the density against the density log")
    CHI_SQUARED = Result("χ² of the density against the density log")

    def execute(self) -> None:
        from ...workflows.decomp import decomp

        found = decomp(
            self.INPUT,
            density=self.DENSITY,
            frequency_khz=self.FREQUENCY,
            bin_size_m=self.BIN_SIZE,
            ice_permittivity=self.ICE_PERMITTIVITY,
            measurement_sd_percent=self.MEASUREMENT_SD,
            density_sd_kg_m3=self.DENSITY_SD,
        )
        self.OUTPUT.write(found.decomposed)
        self.SLOPE = found.slope
        self.CHI_SQUARED = found.chi_squared
        self.REPORT.write(found.report)
