"""A dielectric log from one table or from a file a section, and the report of its parts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import cast

import numpy as np

from ...figures.cores import decomp_figure
from ...formats.columns.bench import bench_log, is_bench
from ...formats.columns.dielectric import DepLog
from ...formats.columns.table import Table
from ...formats.files import find_files
from ...geophysics.budget import with_rest
from ...geophysics.cores.decomp import ICE_KG_M3, Decomposition
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import steps
from ..core.given import PathsLike, TableLike, as_paths, as_table
from ..core.report import Report, with_error

_SECTION_FILES = (".dat", ".txt", ".csv", ".tsv")


def log_table(
    log: TableLike | None,
    sections: PathsLike | None,
    frequency_khz: float,
    empty: tuple[float, float] | None,
    margin_m: float,
) -> Table:
    """Permittivity or conductivity, as it is or from a bench's readings."""
    tables: list[Table] = []
    for name, given in (("log", log), ("sections", sections)):
        is_folder = isinstance(given, (str, PathLike)) and Path(given).is_dir()
        if is_folder or (isinstance(given, (list, tuple)) and given):
            files = find_files(as_paths(cast(PathsLike, given)), _SECTION_FILES)
            tables += [as_table(file, name) for file in steps(files)]
        elif given is not None and not isinstance(given, (list, tuple)):
            tables.append(as_table(cast(TableLike, given), name))
    if not tables:
        raise FirnlineError("There is no log. Give one as {INPUT}, or a bench's {SECTIONS}.")
    if len(tables) == 1 and not is_bench(tables[0]):
        return tables[0]
    return bench_log(tables, frequency_khz, empty, margin_m)


def decomp_report(
    dep: DepLog,
    found: Decomposition,
    errors_kg_m3: Mapping[str, np.ndarray],
    comparison: Sequence[float] | None,
) -> Report:
    """`comparison` is that of `compare_densities`."""
    report, usual_sd = Report(), float(np.nanmedian(found.density_sd_kg_m3))
    numbers = {
        "Samples": str(len(found.flag)),
        "Ambiguous": str(found.ambiguous.sum()),
        "Usual error of the density": f"{usual_sd:.0f} kg/m³",
    }
    if comparison:
        slope, slope_sd, chi_squared, count = comparison
        real = dep.ice_permittivity()
        numbers["Slope against the density log"] = with_error(slope, slope_sd)
        numbers["χ² against the density log"] = f"{chi_squared:.0f} for {count} samples"
        ice = with_error(np.nanmean(real), np.nanstd(real))
        numbers["Permittivity of the ice, mean and scatter"] = ice
    report.numbers("Result", numbers)
    if errors_kg_m3:
        usual = {cause: float(np.nanmedian(sd)) for cause, sd in errors_kg_m3.items()}
        rest = "the readings, and the permittivity and density of ice"
        report.budget("a usual density", with_rest(usual, rest, usual_sd), "kg/m³")
    caption = "Density, and the loss before and after taking out the air."
    report.figure(caption, decomp_figure, dep.depth_m, -dep.firn.imag, found, dep.measured_kg_m3)
    report.assume(
        f"Looyenga's law holds for complex permittivity, and ice has {ICE_KG_M3} ± 3 kg/m³ "
        "and a permittivity known to ± 0.04.",
        "A sample is ambiguous if the other solution is within odds of 20 to 1 under the "
        "density prior.",
        "The slope and χ² test the calibration and the core's fit, so leave out their errors.",
    )
    return report
