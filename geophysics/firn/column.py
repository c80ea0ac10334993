"""A whole firn column, surface to solid ice, from a density log or from climate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import median_filter

from ..constants import ICE_DENSITY_KG_M3
from ..errors import FirnlineError
from ..feedback import note, warn
from ..logs import Log
from ..numerics import robust_sd, running_integral
from .densification import Climate, fit_shape, herron_langway, shape_prior, staged_density

SURFACE_DENSITY_KG_M3 = 350.0
SCALE_ERROR = 0.01  # of weighed densities; mostly the error of the core's diameter
_DRAWS = 400
_STEP_M = 0.25
_SOLID_POROSITY = 2e-4
_DEEPEST_FIRN_M = 600.0
_MELTS_C = -15  # a mean temperature above which summers melt the surface
_LIGHTEST_KG_M3 = 20  # of new snow
_WEIGHING_KG_M3 = 15  # a careful log of ice scatters no further above its density
_THICKEST_M = 5000  # of any ice sheet
_NOTED_AIR_M = 0.05  # less air than this changes no correction by 3 cm
_SCATTER_BIN_M = 2.0  # enough samples for the scatter of weighing to average out
_SLAB_KG_M3 = 150.0  # the layers of dry firn differ by less
_ALL_ICE_M, _STILL_FIRN_KG_M3 = 300.0, 700.0  # no known firn is this light so far down
_DENSEST = 1.25  # of ice's density: more is no error of weighing
_FOOT_M, _FOOT_SHARE = 5.0, 0.1  # the part of a log that its extension must meet
_ABOVE_SD, _BELOW_SD = 0.05, 0.15  # of the air in an extension: real firn leaves the curve


@dataclass(frozen=True)
class FirnColumn:
    """`errors` has, for each source, rows of density errors whose effects add in quadrature."""

    depth_m: np.ndarray
    density_kg_m3: np.ndarray
    errors: dict[str, np.ndarray]
    log: Log | None = None

    @property
    def air_content_m(self) -> float:
        """∫ (1 − ρ / ρ_ice) dz: how much thinner the column would be as solid ice."""
        return float(running_integral(1 - self.density_kg_m3 / ICE_DENSITY_KG_M3, self.depth_m)[-1])

    def depth_of(self, density_kg_m3: float) -> float:
        """Where this density is first reached."""
        densest = np.maximum.accumulate(self.density_kg_m3)
        return float(np.interp(density_kg_m3, densest, self.depth_m))


def _depths_to_solid(shape: np.ndarray, at_least_m: float) -> np.ndarray:
    depth_m = np.arange(0, max(_DEEPEST_FIRN_M, at_least_m + 2), _STEP_M)
    porous = staged_density(depth_m, shape) < ICE_DENSITY_KG_M3 * (1 - _SOLID_POROSITY)
    return depth_m[porous | (depth_m <= at_least_m + 1)]


def _spread(depth_m: np.ndarray, shape: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """Departures of likely profiles from the best one, scaled to add in quadrature."""
    normal = np.random.default_rng(0).standard_normal((_DRAWS, len(shape)))
    draws = shape + normal @ np.linalg.cholesky(covariance).T
    return (staged_density(depth_m, draws) - staged_density(depth_m, shape)) / np.sqrt(_DRAWS)


def column_from_climate(
    climate: Climate, surface_density_kg_m3: float = SURFACE_DENSITY_KG_M3
) -> FirnColumn:
    """Herron and Langway's column, with the error of predicting firn from climate alone."""
    if climate.temperature_c > _MELTS_C:
        warn(
            "Herron–Langway describes dry firn. Above about −15 °C, refrozen melt makes real firn "
            "denser, and the correction smaller, than it predicts."
        )
    shape, sd = shape_prior(climate, surface_density_kg_m3)
    shape[-1] = 0
    depth_m = _depths_to_solid(shape, 0)
    density = herron_langway(depth_m, climate, surface_density_kg_m3)
    density[-1] = ICE_DENSITY_KG_M3
    return FirnColumn(
        depth_m, density, {"densification model": _spread(depth_m, shape, np.diag(sd**2))}
    )


def _possible(log: Log) -> Log:
    """Leave out gross errors. Scatter about the density of ice stays, or the mean would be low."""
    keep = (
        (log.values > _LIGHTEST_KG_M3)
        & (log.values < _DENSEST * ICE_DENSITY_KG_M3)
        & (log.depth_m >= 0)
    )
    if not keep.all():
        warn(
            "{} of {} densities are impossible and were left out; the first is {:g} kg/m³ at {:g} "
            "m.",
            [(~keep).sum(), len(keep), log.values[~keep][0], log.depth_m[~keep][0]],
        )
    heavy = int(np.sum(keep & (log.values > ICE_DENSITY_KG_M3 + _WEIGHING_KG_M3)))
    if heavy:
        warn(
            "{} densities exceed that of ice. They were taken as scatter: averaged over {:g} m "
            "with their neighbours, then limited to {:g} kg/m³.",
            [heavy, _SCATTER_BIN_M, ICE_DENSITY_KG_M3],
        )
    log = Log.tidy(log.depth_m[keep], log.values[keep])
    if heavy and np.ptp(log.depth_m) > 2 * _SCATTER_BIN_M:
        return log.binned(_SCATTER_BIN_M)
    return log.binned(_STEP_M) if log.spacing_m < _STEP_M < np.ptp(log.depth_m) else log


def _in_slabs(log: Log) -> np.ndarray:
    """Which samples are refrozen melt: far denser than the firn below them."""
    coarse = log.binned(_SCATTER_BIN_M)
    smooth = median_filter(coarse.values, 3, mode="nearest")
    lightest_below = np.minimum.accumulate(smooth[::-1])[::-1]
    return log.values > np.interp(log.depth_m, coarse.depth_m, lightest_below) + _SLAB_KG_M3


def column_from_log(
    log: Log, climate: Climate | None = None, surface_density_kg_m3: float = SURFACE_DENSITY_KG_M3
) -> FirnColumn:
    """A whole firn column: the log where there is one, and a fitted curve above and below it.

    The curve is `staged_density`, so the extensions hold for dry firn. Slabs of ice are kept in the
    column, but left out of the fit.

    Parameters
    ----------
    log : density in kg/m³ against depth in m
    climate : if known, it narrows the curve's prior
    surface_density_kg_m3 : the prior's, in kg/m³

    Sources
    -------
    The curve has the stages of Herron and Langway 1980.
    """
    log = _possible(log)
    top_m, bottom_m = log.depth_m[[0, -1]]
    if bottom_m > _THICKEST_M or np.any(log.values[log.depth_m > _ALL_ICE_M] < _STILL_FIRN_KG_M3):
        raise FirnlineError(
            "the log has firn down to {:g} m, which no glacier has. Are its depths in cm? Name "
            "the unit of the depth column.",
            [bottom_m],
        )
    prior = shape_prior(climate, surface_density_kg_m3)
    is_firn = ~_in_slabs(log)
    shape, covariance = fit_shape(log.depth_m[is_firn], log.values[is_firn], prior)
    depth_m = _depths_to_solid(shape, bottom_m)
    above, below = depth_m < top_m, depth_m > bottom_m
    measured = ~(above | below)

    # Interpolating what the curve leaves over carries the curve's bend through gaps in the log.
    curve = staged_density(depth_m, shape)
    leftover = Log(log.depth_m, log.values - staged_density(log.depth_m, shape))
    density = curve + leftover.at(depth_m) * measured
    last = log.depth_m > bottom_m - max(_FOOT_M, _FOOT_SHARE * (bottom_m - top_m))
    pores_left = np.mean(ICE_DENSITY_KG_M3 - log.values[last]) / max(
        np.mean(ICE_DENSITY_KG_M3 - staged_density(log.depth_m[last], shape)), 1e-6
    )
    density[below] = ICE_DENSITY_KG_M3 - (ICE_DENSITY_KG_M3 - curve[below]) * np.clip(
        pores_left, 0, 2
    )
    density = np.clip(density, _LIGHTEST_KG_M3, ICE_DENSITY_KG_M3)
    density[-1] = ICE_DENSITY_KG_M3

    pores = ICE_DENSITY_KG_M3 - density
    spread = _spread(depth_m, shape, covariance)
    # Sample scatter averages out as 1/√n; one row of that size stands for all the samples.
    scatter = robust_sd(np.diff(leftover.values)) / np.sqrt(2 * len(log.depth_m))
    errors = {
        "measured densities": np.stack(
            [np.minimum(SCALE_ERROR * density, pores), np.minimum(scatter, pores)]
        )
        * measured,
        "extension up to the surface": np.vstack([spread, _ABOVE_SD * pores]) * above,
        "extension down to solid ice": np.vstack([spread, _BELOW_SD * pores]) * below,
    }
    for side, where, end_m in (("above", above, top_m), ("below", below, bottom_m)):
        air_m = running_integral(pores * where / ICE_DENSITY_KG_M3, depth_m)[-1]
        if air_m > _NOTED_AIR_M:
            (warn if air_m > 1 else note)(
                "The log was extended {} {:.1f} m with a densification curve fitted to it. That "
                "part holds {:.1f} m of air, and adds to the uncertainty.",
                [side, end_m, air_m],
            )
    return FirnColumn(depth_m, density, errors, log)
