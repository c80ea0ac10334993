"""A dielectric log to density and conductivity."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.feedback import warn
from . import core
from .core.declaration import workflow
from .core.inputs import Number, Table
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.report import Report, with_error


class Decomposed(Outcome):
    decomposed: core.Layer
    slope: float | None
    chi_squared: float | None


@workflow(
    "DECOMP: density and ice conductivity",
    group="cores",
    keywords="decomp, dep, dielectric, permittivity, conductivity, density, core, wilhelms",
    INPUT=Table("log", "Dielectric log").means(
        "Depth, permittivity, and loss_factor or conductivity."
    ),
    DENSITY=Table("density", "Density log", takes="log model profile").means(
        "Chooses between the two solutions. Without it, the log's own neighbouring samples do."
    ),
    FREQUENCY=Number("frequency_khz", "Frequency of the log (kHz)", (0.1, 1e4)).means(
        "At which it was measured."
    ),
    BIN_SIZE=Number("bin_size_m", "Bin size (m)", (0, 100)).means(
        "Averages the samples first. 0 keeps them all."
    ),
    ICE_PERMITTIVITY=Number(
        "ice_permittivity", "Permittivity of ice", (2.8, 3.6), advanced=True
    ).means("The real part, at that frequency."),
    MEASUREMENT_SD=Number(
        "measurement_sd_percent", "Error of the measurements (%)", (0, 50), advanced=True
    ).means("For samples with no permittivity_sd and loss_factor_sd."),
    DENSITY_SD=Number(
        "density_sd_kg_m3", "Error of the density log (kg/m³)", (0, 200), advanced=True
    ).means("Of each of its samples."),
    OUTPUT=LayerOutput("decomposed", "Decomposed log", schemas.DECOMPOSED),
    REPORT=ReportOutput(),
    SLOPE=Result("slope", "Slope of the density against the density log"),
    CHI_SQUARED=Result("chi_squared", "χ² of the density against the density log"),
)
def decomp(
    log: core.TableLike,
    *,
    density: core.TableLike | None = None,
    frequency_khz: float = 250,
    bin_size_m: float = 0,
    ice_permittivity: float = 3.12,
    measurement_sd_percent: float = 1,
    density_sd_kg_m3: float = 10,
) -> Decomposed:
    """Separates a dielectric (DEP) log into the firn's density and the conductivity of its ice.

    Volcanic peaks that density variations hide in firn show in the ice phase. With conductivity
    alone, it needs a density log. With permittivity too, a density log checks the result.

    Examples
    --------
    >>> core = firnline.decomp("survey/core/dep.csv", density="survey/density.csv")
    >>> round(core.slope, 2)
    1.0

    Sources
    -------
    Wilhelms 2005.
    """
    import numpy as np

    from ..figures.cores import decomp_figure
    from ..formats.columns.dielectric import DepLog
    from ..geophysics.cores.decomp import ICE_KG_M3, compare_densities, conductivity_of

    log = core.as_table(log, "log")
    density = core.maybe_table(density, "density")
    report = Report()
    slope = chi_squared = None
    dep = DepLog.of(log, density, frequency_khz, measurement_sd_percent / 100, bin_size_m)
    found, measured = dep.decomposed(ice_permittivity, density_sd_kg_m3), dep.measured_kg_m3
    real = dep.ice_permittivity()
    conductivity = conductivity_of(found.ice_loss_factor, frequency_khz)
    conductivity_sd = conductivity_of(found.ice_loss_factor_sd, frequency_khz)
    columns = {"depth_m": dep.depth_m, **vars(found), "ice_permittivity": real}
    columns |= {"ice_conductivity_us_m": conductivity, "ice_conductivity_sd_us_m": conductivity_sd}
    decomposed = core.Layer.of(schemas.DECOMPOSED, columns)

    for flag, count in zip(*np.unique(found.flag[found.flag != ""], return_counts=True)):
        warn("{} of {} samples are flagged '{}'.", [count, len(found.flag), flag])
    numbers = {
        "Samples": str(len(found.flag)),
        "Ambiguous": str(found.ambiguous.sum()),
        "Usual error of the density (kg/m³)": np.nanmedian(found.density_sd_kg_m3),
    }
    if np.isfinite(real).any():
        slope, slope_sd, chi_squared, count = compare_densities(found, measured, density_sd_kg_m3)
        numbers["Slope against the density log"] = with_error(slope, slope_sd)
        numbers["χ² against the density log"] = f"{chi_squared:.0f} for {count} samples"
        numbers["Permittivity of the ice, mean and scatter"] = with_error(
            np.nanmean(real), np.nanstd(real)
        )
    report.numbers("Result", numbers)
    caption = "Density, and the loss before and after taking out the air."
    report.figure(caption, decomp_figure, dep.depth_m, -dep.firn.imag, found, measured)
    report.assume(
        f"Looyenga's law holds for complex permittivity, and ice has {ICE_KG_M3} ± 3 kg/m³ "
        "and a permittivity known to ± 0.04.",
        "A sample is ambiguous if the other solution is within odds of 20 to 1 under the "
        "density prior.",
    )
    return Decomposed(report, decomposed, slope, chi_squared)
