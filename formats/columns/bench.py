"""What a DEP bench writes, capacitance and conductance, as a log of permittivity and loss."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geophysics.cores.bench import at_breaks, bench_permittivity
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.numerics import stacked
from . import quantities as q
from .core_logs import LOSS_FACTOR, PERMITTIVITY
from .single_core import depths_from
from .table import Table

_PF, _NS = {"pf": 1.0, "ff": 1e-3, "nf": 1e3, "f": 1e12}, {"ns": 1.0, "us": 1e3, "s": 1e9}
CAPACITANCE = q.Quantity("capacitance", "capacitance_pf", "capacit|kapazit|^cp?$", _PF, (0.005, 5))
CONDUCTANCE = q.Quantity(
    "conductance", "conductance_ns", "conductance|leitwert|^gp?$", _NS, (0.5, 500.0)
)
_AT_FREQUENCY = re.compile(r"([cg])(\d+(?:\.\d+)?)(k?)", re.I)  # as in c250k and g250k
# A protocol's line, with the millimetres from the section's top, and a remark.
_MARK = re.compile(r"PROT: *\w+: *(\d+)\b[^#]*#(?!PROT)[^#]*(?:break|crack|end of)", re.I)
_TOP = re.compile(r"PROT: *T: *([\d.]+)")
_SAME_BENCH = 0.01  # a usual calibration's error
_LEAST_REAL, _MOST_REAL = 1.0, 6.0  # of a core's usual permittivity: air, and twice ice


def is_bench(table: Table) -> bool:
    is_tagged = any(map(_AT_FREQUENCY.fullmatch, table.names))
    return not table.has(PERMITTIVITY) and (is_tagged or table.has(CAPACITANCE))


def _readings(table: Table, frequency_khz: float) -> tuple[np.ndarray, np.ndarray]:
    """In pF and nS. Where the columns are named by their frequencies, those of this one."""
    tagged = {
        (found[1].lower(), float(found[2]) / (1 if found[3] else 1000)): index
        for index, name in enumerate(table.names)
        if (found := _AT_FREQUENCY.fullmatch(name))
    }
    if not tagged or CAPACITANCE.key in table.choices:
        return table.numbers(CAPACITANCE), table.numbers(CONDUCTANCE)
    if not {("c", frequency_khz), ("g", frequency_khz)} <= set(tagged):
        raise FirnlineError(
            "{} has no readings at {:g} kHz. Set {FREQUENCY} to one of {}.",
            [table.source, frequency_khz, ", ".join(dict.fromkeys(f"{f:g}" for _, f in tagged))],
        )
    capacitance, conductance = (table.measurements(tagged[kind, frequency_khz]) for kind in "cg")
    return capacitance, conductance


def empty_bench(
    run: Table | None, capacitance_pf: float | None, frequency_khz: float
) -> tuple[float, float] | None:
    """The capacitance and conductance with no core. The stated capacitance beats the run's."""
    if run is None:
        return (capacitance_pf, 0.0) if capacitance_pf else None
    found_pf, found_ns = map(np.nanmedian, _readings(run, frequency_khz))
    note("{}: the empty bench reads {:.4g} pF and {:.2g} nS.", [run.source, found_pf, found_ns])
    if capacitance_pf and abs(capacitance_pf / found_pf - 1) > _SAME_BENCH:
        warn(
            "{EMPTY_CAPACITANCE} is {:g} pF and was used, but {} reads {:.4g} pF. To go by the "
            "run, leave it empty.",
            [capacitance_pf, run.source, found_pf],
        )
    return capacitance_pf or float(found_pf), float(found_ns)


def _marks_m(table: Table, depth_m: np.ndarray, is_section: bool) -> list[float]:
    """The breaks that the file lists, and its ends if it is one section of a core."""
    top = _TOP.search(table.remarks)
    top_m = float(top[1]) if top else float(np.nanmin(depth_m))
    marks_m = [top_m + float(mm) / 1000 for mm in _MARK.findall(table.remarks)]
    return marks_m + [top_m, float(np.nanmax(depth_m))] * bool(top or is_section)


def _section(
    table: Table,
    frequency_khz: float,
    empty: tuple[float, float],
    margin_m: float,
    is_section: bool,
) -> dict[str, np.ndarray]:
    depth_m = depths_from(table)
    firn = bench_permittivity(*_readings(table, frequency_khz), *empty, frequency_khz)
    if not (np.isfinite(depth_m).any() and np.isfinite(firn).any()):
        raise FirnlineError("{} has no readings with a depth. Check its columns.", [table.source])
    if not _LEAST_REAL < (usual := np.nanmedian(firn.real)) < _MOST_REAL:
        raise FirnlineError(
            "{}: its permittivity would be {:.3g}, which no snow or ice has. Check "
            "{EMPTY_CAPACITANCE} and the units; an empty run goes in {EMPTY_RUN}.",
            [table.source, usual],
        )
    broken = at_breaks(depth_m, firn.real, _marks_m(table, depth_m, is_section), margin_m)
    return {"depth_m": depth_m, "firn": firn, "broken": broken}


def _tell_of_gaps(sections_m: Sequence[np.ndarray]) -> None:
    top_m, bottom_m = np.array(sorted((np.nanmin(z), np.nanmax(z)) for z in sections_m)).T
    gaps = np.flatnonzero(top_m[1:] - bottom_m[:-1] > np.median(bottom_m - top_m) / 2)
    if len(gaps):
        warn(
            "No section covers {:.2f} to {:.2f} m (gaps in all: {}). Check that all {SECTIONS} "
            "were given.",
            [bottom_m[gaps[0]], top_m[gaps[0] + 1], len(gaps)],
        )


def bench_log(
    tables: Sequence[Table],
    frequency_khz: float,
    empty: tuple[float, float] | None,
    margin_m: float,
) -> Table:
    """One log from a table for each section, without the readings at breaks and ends."""
    source = tables[0].source
    if empty is None:
        raise FirnlineError(
            "{} holds capacitances. Give the bench's {EMPTY_CAPACITANCE}, or an {EMPTY_RUN}.",
            [source],
        )
    parts = [_section(t, frequency_khz, empty, margin_m, len(tables) > 1) for t in tables]
    found = stacked(parts)
    rows = np.argsort(found["depth_m"], kind="stable")
    if found["broken"].all():
        warn("{}: every reading is at a break or an end, so all densities are too low.", [source])
    elif count := found["broken"].sum():
        note("{} of {} readings are at breaks or ends, and were left out.", [count, len(rows)])
        rows = rows[~found["broken"][rows]]
    _tell_of_gaps([part["depth_m"] for part in parts])
    firn = found["firn"][rows]
    parts_of_firn = {PERMITTIVITY.field: firn.real, LOSS_FACTOR.field: -firn.imag}
    return Table.of_columns(source, {"depth_m": found["depth_m"][rows], **parts_of_firn})
