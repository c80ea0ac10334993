"""A dielectric log to density and conductivity."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.feedback import warn
from . import core
from .core.declaration import workflow
from .core.inputs import Files, Number, Table
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result


class Decomposed(Outcome):
    decomposed: core.Layer
    slope: float | None
    chi_squared: float | None


@workflow(
    "DECOMP: density and ice conductivity",
    group="cores",
    keywords="decomp, dep, dielectric, permittivity, conductivity, density, core, wilhelms",
    INPUT=Table("log", "Dielectric log").means(
        "Depth, permittivity, and loss_factor or conductivity. Or a bench's depth, capacitance "
        "and conductance."
    ),
    SECTIONS=Files("sections", "Files of a bench").means(
        "In place of the log: a file for each section of the core, or their folder."
    ),
    EMPTY_CAPACITANCE=Number(
        "empty_capacitance_pf", "Capacitance of the empty bench (pF)", (1e-4, 1e3)
    ).means("Turns a bench's readings into permittivity and loss."),
    EMPTY_RUN=Table("empty_run", "Empty run", advanced=True).means(
        "The bench's readings with no core, which give that capacitance."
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
    CALIBRATION_SD=Number(
        "calibration_sd_percent", "Error of the bench's calibration (%)", (0, 50), advanced=True
    ).means("All samples share it, so binning does not lessen it."),
    FIT_SD=Number(
        "fit_sd_percent", "Error of the core's fit in the electrodes (%)", (0, 20), advanced=True
    ).means(
        "The share that a firm core may leave empty. In loose snow it is up to five times that."
    ),
    BREAK_MARGIN=Number("break_margin_m", "Margin at breaks (m)", (0, 1), advanced=True).means(
        "A bench's readings this near a break or a section's end are left out."
    ),
    DENSITY_SD=Number(
        "density_sd_kg_m3", "Error of the density log (kg/m³)", (0, 200), advanced=True
    ).means("Of each of its samples."),
    OUTPUT=LayerOutput("decomposed", "Decomposed log", schemas.DECOMPOSED),
    REPORT=ReportOutput(),
    SLOPE=Result("slope", "Slope of the density against the density log"),
    CHI_SQUARED=Result("chi_squared", "χ² of the density against the density log"),
)
def decomp(
    log: core.TableLike | None = None,
    *,
    density: core.TableLike | None = None,
    frequency_khz: float = 250,
    bin_size_m: float = 0,
    ice_permittivity: float = 3.12,
    measurement_sd_percent: float = 1,
    density_sd_kg_m3: float = 10,
    sections: core.PathsLike | None = None,
    empty_capacitance_pf: float | None = None,
    empty_run: core.TableLike | None = None,
    calibration_sd_percent: float = 1,
    fit_sd_percent: float = 1,
    break_margin_m: float = 0.04,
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

    from ..formats.columns.dielectric import DepLog
    from ..geophysics.cores.decomp import compare_densities, conductivity_of, with_bench_errors
    from .steps.dielectric import decomp_report, log_table, warn_of_slope

    run, density = core.maybe_table(empty_run, "empty_run"), core.maybe_table(density, "density")
    table = log_table(log, sections, frequency_khz, run, empty_capacitance_pf, break_margin_m)
    dep = DepLog.of(table, density, frequency_khz, measurement_sd_percent / 100, bin_size_m)
    found, real = dep.decomposed(ice_permittivity, density_sd_kg_m3), dep.ice_permittivity()
    comparison = None
    if np.isfinite(real).any():
        comparison = compare_densities(found, dep.measured_kg_m3, density_sd_kg_m3)
    firn = dep.firn if dep.has_permittivity else None
    found, errors, loss_errors = with_bench_errors(
        found, firn, calibration_sd_percent / 100, fit_sd_percent / 100
    )

    columns = {
        "depth_m": dep.depth_m,
        **vars(found),
        "ice_permittivity": real,
        "ice_conductivity_us_m": conductivity_of(found.ice_loss_factor, frequency_khz),
        "ice_conductivity_sd_us_m": conductivity_of(found.ice_loss_factor_sd, frequency_khz),
    }
    for flag, count in zip(*np.unique(found.flag[found.flag != ""], return_counts=True)):
        warn("{} of {} samples are flagged '{}'.", [count, len(found.flag), flag])
    if comparison:
        warn_of_slope(comparison, found, errors)
    report = decomp_report(dep, found, errors, loss_errors, comparison)
    slope, chi_squared = comparison[::2] if comparison else (None, None)
    return Decomposed(report, core.Layer.of(schemas.DECOMPOSED, columns), slope, chi_squared)
