"""What must hold for a log of density: it stays under ice's, and rises with depth."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...geophysics.constants import ICE_DENSITY_KG_M3
from ...geophysics.feedback import silenced
from ...geophysics.wording import worded
from . import quantities as q
from .table import Table

# No firn is as light as this curve below its top metres: it is 100 kg/m³ under Vostok's.
_LIGHTEST_KG_M3, _SLOWEST_M, _BELOW_M = 250.0, 90.0, 10.0
_SOLID_SHARES = (0.94, 1.005)  # as g/cm³ these are denser than ice is ever weighed
_RELATIVE = r"(?i)\brel(ative)?[\W_]*(dens|rho)|dens\w*[\W_]rel|/ ?(rho|ρ)"
_FALLING_KG_M3 = 150.0  # from a log's upper third to its lower; slabs of ice make it less


def in_kg_m3(table: Table) -> Table:
    """A relative density is a share of ice's. Its name, its title or its ice may tell."""
    columns, units = list(table.columns), list(table.units)
    for index in table.candidates(q.DENSITY):
        share = table.raw_numbers(index, quiet=True)
        if table.stated_unit(index, q.DENSITY) or not np.nanmedian(share) <= 1:
            continue
        title = f"{table.names[index]} {table.remarks}"
        is_solid = _SOLID_SHARES[0] < np.nanquantile(share, 0.9) < _SOLID_SHARES[1]
        if is_solid or re.search(_RELATIVE, title):
            table.note("column {} is read as a share of ice's density.", [table.label(index)])
            columns[index], units[index] = ICE_DENSITY_KG_M3 * share, "kg/m3"
    return replace(table, columns=columns, units=units)


def check_depths(table: Table) -> None:
    """Snow at 100 m shows that the depths are not metres, and snow under ice that they go up."""
    with silenced():
        depth_m, density = np.abs(table.numbers(q.DEPTH)), table.numbers(q.DENSITY)
    known = np.flatnonzero(np.isfinite(depth_m + density))
    known = known[np.argsort(depth_m[known])]
    deep, third = known[depth_m[known] > _BELOW_M], len(known) // 3
    if len(deep) < 2:
        return
    fall = np.median(density[known[:third]]) - np.median(density[known[-third:]]) if third else 0
    pores = (ICE_DENSITY_KG_M3 - _LIGHTEST_KG_M3) * np.exp(-depth_m[deep] / _SLOWEST_M)
    if fall > _FALLING_KG_M3 and np.ptp(depth_m[known]) > 3 * _BELOW_M:
        raise table.error(
            "its density falls by {:.0f} kg/m³ with depth, which no firn does. The depths may be "
            "heights above the core's end, or another column's.",
            "depth=<column>; density=<column>",
            [fall],
        )
    if np.mean(density[deep] < ICE_DENSITY_KG_M3 - pores) <= 0.5:
        return
    cause = worded(
        "its densities are lighter than any firn at depths down to {:g} m.", [np.nanmax(depth_m)]
    )
    if not any(table.stated_unit(index, q.DEPTH) for index in table.candidates(q.DEPTH)):
        choice = "depth=[cm], [mm], [ft] or [m]"
        raise table.error("{} The depths may be in another unit.", choice, [cause])
    table.warn("{} Check the unit of the depths.", [cause])
