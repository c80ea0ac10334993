"""Logs of dielectric profiling (DEP), taken apart into density and the ice's own conductivity."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geophysics.constants import ICE_DENSITY_KG_M3
from ...geophysics.cores import decomp
from ...geophysics.cores.decomp import ICE_KG_M3, ICE_PERMITTIVITY, Decomposition, conductivity_of
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.firn.column import column_from_log
from ...geophysics.firn.correction import firn_correction
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.logs import Log
from ...geophysics.numerics import group_means
from . import quantities as q
from .core_logs import CONDUCTIVITY, ICE_CONDUCTIVITY, LOSS_FACTOR, PERMITTIVITY, firn_loss
from .single_core import depths_from, log_from
from .table import Table


@dataclass(frozen=True)
class DepLog:
    """`firn` is ε′ − i ε″ and `firn_sd` their errors. Without `has_permittivity`, ε′ is 0."""

    depth_m: np.ndarray
    firn: np.ndarray
    firn_sd: np.ndarray
    has_permittivity: bool
    density: Log | None

    @classmethod
    def of(
        cls,
        table: Table,
        density: Table | None,
        frequency_khz: float,
        relative_sd: float = 0.01,
        bin_m: float = 0.0,
    ) -> DepLog:
        """With no `density`, the table's own is used. Binning comes before the inversion."""
        depth_m, has_permittivity = depths_from(table), table.has(PERMITTIVITY)
        parts = [table.numbers(PERMITTIVITY, 0.0), firn_loss(table, frequency_khz)]
        for part, name in zip(list(parts), ("permittivity_sd", "loss_factor_sd")):
            stated = table.numbers(q.exactly(name), np.nan)
            parts.append(np.where(np.isnan(stated), relative_sd * np.abs(part), stated))
        placed = np.isfinite(depth_m)
        depth_m, parts = depth_m[placed], [part[placed] for part in parts]
        if not len(depth_m):
            raise FirnlineError("{} has no depths. Check its columns.", [table.source])
        if bin_m:
            group = np.unique(np.floor(depth_m / bin_m + 1e-9), return_inverse=True)[1]
            whole = np.where(np.isfinite(parts[0] + parts[1]), 0, np.nan)
            count = np.maximum(np.bincount(group, np.isfinite(whole)), 1)
            depth_m = group_means(group, depth_m)
            parts = [group_means(group, part + whole) for part in parts]
            parts[2:] = [sd / count**0.5 for sd in parts[2:]]
        firn, firn_sd = parts[0] - 1j * parts[1], parts[2] + 1j * parts[3]
        return cls(depth_m, firn, firn_sd, has_permittivity, _weighed(table, density))

    @property
    def measured_kg_m3(self) -> np.ndarray:
        """The density log at each sample; NaN beyond its ends."""
        if self.density is None:
            return np.full(len(self.depth_m), np.nan)
        ends_m = self.density.depth_m[[0, -1]] + self.density.spacing_m * np.array([-0.5, 0.5])
        is_inside = (self.depth_m >= ends_m[0]) & (self.depth_m <= ends_m[1])
        return np.where(is_inside, self.density.at(self.depth_m), np.nan)

    def ice_permittivity(self) -> np.ndarray:
        """What the density log leaves for the ice itself; NaN without one, or without ε′."""
        ice = decomp.unmix(self.firn, self.measured_kg_m3 / ICE_KG_M3)
        return ice.real * (1 if self.has_permittivity else np.nan)

    def decomposed(
        self, ice_permittivity: float, density_sd_kg_m3: float, beyond: Log | None = None
    ) -> Decomposition:
        """`beyond` gives the density where the density log does not reach."""
        density = self.measured_kg_m3
        if self.has_permittivity:
            known = density if self.density else None
            return decomp.decompose(self.depth_m, self.firn, self.firn_sd, known, ice_permittivity)
        if self.density is None and beyond is None:
            raise FirnlineError(
                "Conductivity alone cannot give the density. Give a {DENSITY} log, or a log that "
                "also has permittivity."
            )
        if beyond:
            density = np.where(np.isnan(density), beyond.at(self.depth_m), density)
        return decomp.decompose_with_density(
            -self.firn.imag, self.firn_sd.imag, density, density_sd_kg_m3, ice_permittivity
        )


def _weighed(table: Table, density: Table | None) -> Log | None:
    return log_from(density or table, q.DENSITY) if density or table.has(q.DENSITY) else None


def density_and_conductivity(
    table: Table, density: Table | None, frequency_khz: float, ice: Ice
) -> tuple[Log, np.ndarray, VelocityModel]:
    """From any core log: density, the ice's conductivity in µS/m at its depths, and velocity."""
    weighed = _weighed(table, density)
    column = column_from_log(weighed) if weighed else None
    solid = Log(np.arange(2.0), np.full(2, ICE_DENSITY_KG_M3))
    beyond = Log(column.depth_m, column.density_kg_m3) if column else solid
    if table.has(ICE_CONDUCTIVITY):
        conductivity = log_from(table, ICE_CONDUCTIVITY)
    elif table.has(CONDUCTIVITY) or table.has(LOSS_FACTOR):
        dep = DepLog.of(table, density, frequency_khz)
        found = dep.decomposed(ICE_PERMITTIVITY, 0.0, beyond)
        conductivity = Log.tidy(dep.depth_m, conductivity_of(found.ice_loss_factor, frequency_khz))
        is_as_fine = weighed and weighed.spacing_m <= 1.01 * conductivity.spacing_m
        if dep.has_permittivity and not is_as_fine:
            weighed = Log.tidy(dep.depth_m, found.density_kg_m3 * ICE_DENSITY_KG_M3 / ICE_KG_M3)
            column = column_from_log(weighed)
    else:
        weighed = weighed or log_from(table, q.DENSITY)
        column = column or column_from_log(weighed)
        conductivity = Log(weighed.depth_m, 0 * weighed.values)
    if weighed is None or column is None:
        warn(
            "There is no density, so the core was taken as solid ice from the surface. In firn, "
            "give a {DENSITY} log."
        )
        solid = Log(conductivity.depth_m, beyond.at(conductivity.depth_m))
        return solid, conductivity.values, VelocityModel.uniform(ice)
    depth_m = np.union1d(weighed.depth_m, conductivity.depth_m)
    # Beyond the density log's ends, the fitted curve carries on from its last value without a step.
    edge_m = np.clip(depth_m, *weighed.depth_m[[0, -1]])
    curve, at_edge = (np.interp(z, column.depth_m, column.density_kg_m3) for z in (depth_m, edge_m))
    values = weighed.at(depth_m) + curve - at_edge
    return Log(depth_m, values), conductivity.at(depth_m), firn_correction(column, ice).model
