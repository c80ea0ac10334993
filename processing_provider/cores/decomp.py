from __future__ import annotations

from ...geophysics.feedback import warn
from ..core import schemas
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
    )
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
        import numpy as np

        from ...figures.cores import decomp_figure
        from ...formats.tables.dielectric import DepLog
        from ...geophysics.cores.decomp import ICE_KG_M3, compare_densities, loss_factor, unmix
        from ..core.report import with_error

        log = DepLog.of(
            self.INPUT, self.DENSITY, self.FREQUENCY, self.MEASUREMENT_SD / 100, self.BIN_SIZE
        )
        found, measured = log.decomposed(self.ICE_PERMITTIVITY, self.DENSITY_SD), log.measured_kg_m3
        per_us_m = loss_factor(1.0, self.FREQUENCY)
        ice_permittivity = unmix(log.firn, measured / ICE_KG_M3).real * (
            1 if log.has_permittivity else np.nan
        )
        conductivity = {
            "ice_conductivity_us_m": found.ice_loss_factor / per_us_m,
            "ice_conductivity_sd_us_m": found.ice_loss_factor_sd / per_us_m,
        }
        self.OUTPUT.write(
            {
                "depth_m": log.depth_m,
                **vars(found),
                **conductivity,
                "ice_permittivity": ice_permittivity,
            }
        )

        for flag, count in zip(*np.unique(found.flag[found.flag != ""], return_counts=True)):
            warn(f"{count} of {len(found.flag)} samples are flagged '{flag}'.")
        numbers = {
            "Samples": str(len(found.flag)),
            "Ambiguous": str(found.ambiguous.sum()),
            "Usual error of the density (kg/m³)": np.nanmedian(found.density_sd_kg_m3),
        }
        if np.isfinite(ice_permittivity).any():
            slope, slope_sd, chi2, count = compare_densities(found, measured, self.DENSITY_SD)
            self.SLOPE, self.CHI_SQUARED = slope, chi2
            numbers["Slope against the density log"] = with_error(slope, slope_sd)
            numbers["χ² against the density log"] = f"{chi2:.0f} for {count} samples"
            numbers["Permittivity of the ice, mean and scatter"] = with_error(
                np.nanmean(ice_permittivity), np.nanstd(ice_permittivity)
            )
        self.REPORT.numbers("Result", numbers)
        self.REPORT.figure(
            "Density, and the loss before and after taking out the air.",
            decomp_figure,
            log.depth_m,
            -log.firn.imag,
            found,
            measured,
        )
        self.REPORT.assume(
            f"Looyenga's law holds for complex permittivity, and ice has {ICE_KG_M3} ± 3 kg/m³ "
            "and a permittivity known to ± 0.04.",
            "A sample is ambiguous if the other solution is within odds of 20 to 1 under the "
            "density prior.",
        )
