"""A dielectric log from one table or from a file a section, and the report of its parts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import cast

import numpy as np

from ...figures.cores import decomp_figure, peak_figure, phases_figure
from ...formats.columns.bench import bench_log, empty_bench, is_bench
from ...formats.columns.dielectric import DepLog
from ...formats.columns.table import Table
from ...formats.files import find_files
from ...geophysics.budget import with_rest
from ...geophysics.cores.decomp import ICE_KG_M3, Decomposition
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import steps, warn
from ...geophysics.firn.densification import CLOSE_OFF_KG_M3
from ..core.given import PathsLike, TableLike, as_paths, as_table
from ..core.report import Report, with_error

_SECTION_FILES = (".dat", ".txt", ".csv", ".tsv")
_DISAGREEING_SDS = 3  # more is no chance


def _tables(given: TableLike | PathsLike, name: str, run: Table | None) -> list[Table]:
    """A folder may also hold the empty run, and other tables."""
    is_folder = isinstance(given, (str, PathLike)) and Path(given).is_dir()
    if not (is_folder or isinstance(given, (list, tuple))):
        return [as_table(cast(TableLike, given), name)]
    files = find_files(as_paths(cast(PathsLike, given)), _SECTION_FILES)
    tables = [as_table(file, name) for file in steps(files)]
    sections, others = [], []
    for table in tables:
        if not is_bench(table):
            others.append(table.source)
        elif not (run and _is_same(table, run)):
            sections.append(table)
    if sections and others:
        warn("These hold no capacitances, and were left out: {}.", [", ".join(others)])
    return sections or tables


def _is_same(table: Table, other: Table) -> bool:
    return table.names == other.names and all(
        np.array_equal(table.raw_numbers(index), other.raw_numbers(index), equal_nan=True)
        for index in range(len(table.names))
    )


def log_table(
    log: TableLike | None,
    sections: PathsLike | None,
    frequency_khz: float,
    run: Table | None,
    empty_pf: float | None,
    margin_m: float,
) -> Table:
    """Permittivity or conductivity, as it is or from a bench's readings."""
    if log is not None and sections:
        raise FirnlineError("Give {INPUT} or a bench's {SECTIONS}, not both.")
    given, name = (sections, "sections") if sections else (log, "log")
    if given is None or not (tables := _tables(given, name, run)):
        raise FirnlineError("There is no log. Give one as {INPUT}, or a bench's {SECTIONS}.")
    if len(tables) == 1 and not is_bench(tables[0]):
        return tables[0]
    return bench_log(tables, frequency_khz, empty_bench(run, empty_pf, frequency_khz), margin_m)


def warn_of_slope(
    comparison: Sequence[float], found: Decomposition, errors_kg_m3: Mapping[str, np.ndarray]
) -> None:
    """Where the density log is further off than the bench's own errors can explain."""
    slope, slope_sd = comparison[:2]
    shared = [np.nanmedian(sd / np.maximum(found.density_kg_m3, 1)) for sd in errors_kg_m3.values()]
    if abs(slope - 1) > _DISAGREEING_SDS * np.linalg.norm([slope_sd, *shared]):
        warn(
            "The densities are {:+.0f} % from the density log's, which their errors do not "
            "explain. Check the calibration, any {EMPTY_CAPACITANCE}, and that both logs are of "
            "one core.",
            [100 * (slope - 1)],
        )


def decomp_report(
    dep: DepLog,
    found: Decomposition,
    errors_kg_m3: Mapping[str, np.ndarray],
    loss_errors: Mapping[str, np.ndarray],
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
    loss = np.nanmedian(np.abs(found.ice_loss_factor)) or np.nan
    shares = {cause: 100 * float(np.nanmedian(sd) / loss) for cause, sd in loss_errors.items()}
    report.budget("a usual conductivity of the ice", shares, "%")
    caption = "Density, and the loss before and after taking out the air."
    report.figure(caption, decomp_figure, dep.depth_m, -dep.firn.imag, found, dep.measured_kg_m3)
    if comparison:
        phase = dep.ice_permittivity() - 1j * found.ice_loss_factor
        caption = "The firn, and the ice in it by the density log, as in Fig. 1 of Wilhelms 2005."
        report.figure(caption, phases_figure, dep.depth_m, dep.firn, dep.measured_kg_m3, phase)
    in_firn = (found.density_kg_m3 < CLOSE_OFF_KG_M3) & np.isfinite(found.ice_loss_factor)
    if len(rows := np.flatnonzero(in_firn)[np.argsort(dep.depth_m[in_firn])]) > 1:
        losses = -dep.firn.imag[rows], found.ice_loss_factor[rows]
        caption = "The greatest peak in the firn, as in Fig. 3 of Wilhelms 2005."
        report.figure(caption, peak_figure, dep.depth_m[rows], *losses)
    report.assume(
        f"Looyenga's law holds for complex permittivity, and ice has {ICE_KG_M3} ± 3 kg/m³ "
        "and a permittivity known to ± 0.04.",
        "A sample is ambiguous if the other solution is within odds of 20 to 1 under the "
        "density prior.",
        "The slope and χ² test the calibration and the core's fit, so leave out their errors. "
        "The slope's error is that of the scatter alone.",
    )
    return report
